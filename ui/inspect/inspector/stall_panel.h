#pragma once

#include "core/planners/stall.h"
#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// Why the run stalled: which of the optimum's legs the population holds, and what the gap is made of.
class StallPanel : public Panel {
    Q_OBJECT

public:
    explicit StallPanel(const RunParts& parts);

private:
    void refresh() override;
    [[nodiscard]] QString verdict() const;

    RunParts parts_;

    QLabel* verdict_;
    std::shared_ptr<const Champion> explained_;
    Stall stall_;
};

} // namespace relaylab::ui
