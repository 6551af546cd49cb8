#pragma once

#include "core/planners/stall.h"
#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"

namespace relaylab::ui {

/// Why the run stalled: which of the optimum's legs the population holds, and what the gap is made of.
class StallPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        Playback& playback;
    };

    explicit StallPanel(const Parts& parts);

private:
    void refresh() override;
    [[nodiscard]] QString verdict() const;

    Parts parts_;
    QWidget* legs_;
    QLabel* verdict_;
    std::shared_ptr<const Champion> explained_;
    Stall stall_;
};

} // namespace relaylab::ui
