#pragma once

#include "core/planners/stall.h"
#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// Why the run stalled: which of the optimum's legs the population holds, and what the gap is made of.
class StallPanel : public Panel {
    Q_OBJECT

public:
    explicit StallPanel(Workspace& workspace);

private:
    void refresh() override;
    [[nodiscard]] QString verdict() const;

    QWidget* legs_;
    QLabel* verdict_;
    std::shared_ptr<const Champion> explained_;
    Stall stall_;
};

} // namespace relaylab::ui
