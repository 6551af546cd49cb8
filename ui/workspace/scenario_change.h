#pragma once

#include "core/model/scenario.h"

namespace relaylab::ui {

/// The difference between two scenarios, which can be applied either way. Every edit is undone through this
/// one class, so none can forget a side effect, and a step holds only the stretch of each list that changed.
class ScenarioChange {
public:
    ScenarioChange(const Scenario& before, const Scenario& after);

    void redo(Scenario& scenario) const { apply(scenario, before_, after_); }
    void undo(Scenario& scenario) const { apply(scenario, after_, before_); }

private:
    void apply(Scenario& scenario, const Scenario& removed, const Scenario& inserted) const;

    // Scenarios whose lists are cut down to the stretch that differs, which begins at `starts_`.
    Scenario before_;
    Scenario after_;
    std::vector<std::ptrdiff_t> starts_;
};

} // namespace relaylab::ui
