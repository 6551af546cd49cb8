#include "ui/workspace/comparison.h"

namespace relaylab::ui {

Comparison::Comparison(Jobs& jobs, const Planning& planning, const ViewState& view)
    : planning_(planning), view_(view), runs_(jobs) {
    connect(&view, &ViewState::changed, this, &Comparison::follow);
    connect(&runs_, &Runs::changed, this, &Comparison::changed);
}

RunRequest Comparison::requestFor(Planner planner, bool isOfAllParcels) const {
    const Results& results = planning_.results();
    RunRequest request{{results.scenario}, comparedOptions(results.options, planner)};
    if (isOfAllParcels) {
        request.options.immigrants.clear();
    } else {
        request.subject.parcel = *results.parcel();
    }
    return request;
}

Comparison::Entry Comparison::of(Planner planner) const {
    const Results& results = planning_.results();
    Entry entry;
    if (results.parcel() == nullptr || (planner == Planner::Script && !results.options.script)) {
        return entry;
    }
    if (const auto run = runs_.finished(requestFor(planner, false))) {
        entry = {run->plan, 1000 * run->seconds};
    } else if (const Plan* known = results.planOf(planner); known != nullptr &&
                                                            known->status == Status::Delivered &&
                                                            !isSearch(planner) && !results.isSurprising) {
        entry.plan = *known; // so that a rule's route follows a drag without a flicker
    }
    if (const auto run = runs_.finished(requestFor(planner, true))) {
        Score& score = entry.score.emplace(Score{.parcels = static_cast<int>(run->parcelCosts.size())});
        for (const std::optional<double>& cost : run->parcelCosts) {
            score.delivered += cost ? 1 : 0;
            score.deliveredCost += cost.value_or(0);
        }
    }
    return entry;
}

std::optional<double> Comparison::commonCost(Planner planner) const {
    RunList all;
    for (const Planner each : comparedPlanners(planning_.results())) {
        if (!all.emplace_back(runs_.finished(requestFor(each, true)))) {
            return std::nullopt;
        }
    }
    const auto own = runs_.finished(requestFor(planner, true));
    double total = 0;
    int count = 0;
    for (std::size_t parcel = 0; parcel < own->parcelCosts.size(); ++parcel) {
        if (std::ranges::all_of(all,
                                [parcel](const auto& run) { return run->parcelCosts[parcel].has_value(); })) {
            total += own->parcelCosts[parcel].value();
            ++count;
        }
    }
    return count > 0 ? std::optional(total / count) : std::nullopt;
}

void Comparison::follow() {
    const Results& results = planning_.results();
    const bool hasTables = view_->stage == Stage::Explore && view_->planPage == PlanPage::Compare;
    std::vector<Planner> planners = comparedPlanners(results);
    std::erase_if(planners, [&](Planner planner) {
        return planning_.isHeld() || results.parcel() == nullptr ||
               !(hasTables || view_->presents(Exhibit::Compare) || view_->overlays.contains(planner));
    });
    std::ranges::stable_sort(planners, {},
                             [](Planner planner) { return entryOf(planner).kind; }); // quickest first
    std::vector<RunRequest> requests;
    for (const bool isOfAllParcels : {false, true}) {
        for (const Planner planner : planners) {
            if (hasTables || !isOfAllParcels) {
                requests.push_back(requestFor(planner, isOfAllParcels));
            }
        }
    }
    // Finished runs stay while their tab is hidden, so that they are there when the user comes back.
    if (!requests.empty() || !runs_.isComplete()) {
        runs_.want(requests, !results.network && planning_.isBusy()); // the chosen planner goes first
    }
}

std::vector<Planner> comparedPlanners(const Results& results) {
    std::vector<Planner> order(allPlanners().rbegin(), allPlanners().rend());
    std::stable_partition(order.begin(), order.end(), isSearch);
    std::stable_partition(order.begin(), order.end(), isGenetic);
    std::stable_partition(order.begin(), order.end(),
                          [](Planner planner) { return planner == Planner::Exact; });
    if (results.options.script) {
        order.insert(order.begin() + 1, Planner::Script);
    }
    return order;
}

PlanOptions comparedOptions(PlanOptions live, Planner planner) {
    if (planner == Planner::Script) {
        return withScript(live, live.script);
    }
    live.planner = planner;
    live.script.reset();
    return live;
}

} // namespace relaylab::ui
