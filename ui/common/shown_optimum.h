#pragma once

#include "ui/workspace/results.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// The optimum that the map and the day strip draw beside the shown route.
struct ShownOptimum {
    const Plan* plan = nullptr; ///< null while it is unknown or hidden
    bool isHindsight = false;   ///< it was planned with every surprise known
};

inline ShownOptimum shownOptimum(const Results& results, const View& view, bool isOnScreen) {
    // While a planning is on show, its own optimum is the measure, as in the plot. Otherwise hindsight is.
    const bool isAsKnown =
        isOnScreen && results.policy == Policy::Replan && results.outlook == results.planning;
    const bool isHindsight = results.isSurprising && !isAsKnown;
    const Plan* inHindsight = results.hindsight ? &*results.hindsight : nullptr;
    const Plan* plan = isHindsight ? inHindsight : results.planOf(Planner::Exact);
    // Whoever tries to beat the GA must not be shown the answer.
    const bool isWanted =
        view.tool != Tool::MyRoute && (view.showsOptimum || view.overlays.contains(Planner::Exact));
    return {isWanted && plan != nullptr && !plan->route.legs.empty() ? plan : nullptr, isHindsight};
}

} // namespace relaylab::ui
