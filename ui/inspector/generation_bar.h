#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"

#include <QSlider>

namespace relaylab::ui {

/// The slider of the generation cursor.
class GenerationBar : public Panel {
    Q_OBJECT

public:
    explicit GenerationBar(Workspace& workspace);

private:
    void refresh() override;

    QLabel* label_;
    QSlider* slider_;
};

} // namespace relaylab::ui
