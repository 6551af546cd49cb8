#include "ui/workspace/scenario_change.h"

#include <algorithm>

namespace relaylab::ui {
namespace {

template <class Visit>
void forEachList(Visit visit) {
    visit(&Scenario::points);
    visit(&Scenario::links);
    visit(&Scenario::zones);
    visit(&Scenario::parcels);
}

} // namespace

ScenarioChange::ScenarioChange(const Scenario& before, const Scenario& after)
    : before_(before), after_(after) {
    forEachList([&](auto list) {
        const auto& old = before.*list;
        const auto& next = after.*list;
        const auto [oldStart, nextStart] = std::mismatch(old.begin(), old.end(), next.begin(), next.end());
        const auto [oldEnd, nextEnd] = std::mismatch(old.rbegin(), std::make_reverse_iterator(oldStart),
                                                     next.rbegin(), std::make_reverse_iterator(nextStart));
        starts_.push_back(oldStart - old.begin());
        before_.*list = std::vector(oldStart, oldEnd.base());
        after_.*list = std::vector(nextStart, nextEnd.base());
    });
}

void ScenarioChange::apply(Scenario& scenario, const Scenario& removed, const Scenario& inserted) const {
    Scenario result = inserted;
    auto start = starts_.begin();
    forEachList([&](auto list) {
        auto items = std::move(scenario.*list);
        const auto first = items.begin() + *start++;
        items.insert(items.erase(first, first + std::ssize(removed.*list)), (inserted.*list).begin(),
                     (inserted.*list).end());
        result.*list = std::move(items);
    });
    scenario = std::move(result);
}

} // namespace relaylab::ui
