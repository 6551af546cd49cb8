#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/controls.h"

#include <QSlider>

namespace relaylab::ui {

/// The slider of the generation cursor.
class GenerationBar : public Panel {
    Q_OBJECT

public:
    explicit GenerationBar(const RunParts& parts);

private:
    void refresh() override;

    RunParts parts_;
    QLabel* label_;
    QSlider* slider_;
};

} // namespace relaylab::ui
