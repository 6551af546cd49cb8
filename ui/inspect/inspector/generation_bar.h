#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"

#include <QSlider>

namespace relaylab::ui {

/// The slider of the generation cursor.
class GenerationBar : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        Playback& playback;
    };

    explicit GenerationBar(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    QLabel* label_;
    QSlider* slider_;
};

} // namespace relaylab::ui
