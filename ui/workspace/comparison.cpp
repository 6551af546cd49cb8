#include "ui/workspace/comparison.h"

#include <QElapsedTimer>

namespace relaylab::ui {

Comparison::Comparison(Jobs& jobs, const Planning& planning, const ViewState& view)
    : planning_(planning), view_(view), worker_(jobs) {
    clear();

    connect(&view, &ViewState::changed, this, &Comparison::startIfWanted);
    connect(&worker_, &Worker::delivered, this, &Comparison::changed);
}

std::optional<double> Comparison::commonCost(Planner planner) const {
    const std::vector<std::optional<double>>& own = of(planner).costs;
    double total = 0;
    int count = 0;
    for (std::size_t parcel = 0; parcel < own.size(); ++parcel) {
        const auto delivers = [&](Planner each) {
            return parcel < of(each).costs.size() && of(each).costs[parcel];
        };
        if (own[parcel] && std::ranges::all_of(started_.planners, delivers)) {
            total += own[parcel].value();
            ++count;
        }
    }
    return count > 0 ? std::optional(total / count) : std::nullopt;
}

void Comparison::stop() {
    isStopped_ = isWanted() && !isComplete_;
    worker_.cancel(); // it may have started on hearing of the stopped plans
    emit changed();
}

Comparison::Need Comparison::need() const {
    if (planning_.isHeld() || planning_.results().parcel() == nullptr) {
        return {};
    }
    const bool hasTables = view_->stage == Stage::Explore && view_->planPage == PlanPage::Compare;
    if (hasTables || view_->presents(Exhibit::Compare)) {
        const std::vector<Planner> all = comparedPlanners(planning_.results());
        return {{all.begin(), all.end()}, hasTables};
    }
    Need overlays{view_->overlays};
    if (!planning_.results().options.script) {
        overlays.planners.erase(Planner::Script);
    }
    return overlays;
}

bool Comparison::hasStarted() const {
    const Need wanted = need();
    return std::ranges::includes(started_.planners, wanted.planners) && (started_.scores || !wanted.scores);
}

void Comparison::clear() {
    worker_.cancel();
    started_ = {};
    isComplete_ = false;
    isStopped_ = false;
    for (const Planner planner : allPlanners()) {
        entries_[planner] = {};
    }
    entries_[Planner::Script] = {};
}

void Comparison::startIfWanted() {
    const Results& results = planning_.results();
    if (!isWanted() && (worker_.isBusy() || isStopped_)) {
        clear();
    }
    if (!isWanted() || hasStarted() || isStopped_ || !results.network) {
        return;
    }
    started_ = need();
    isComplete_ = false;
    for (const auto& [planner, plan] : results.plans) {
        if (plan.status == Status::Delivered && !isSearch(planner) && !results.isSurprising) {
            entries_[planner].plan = plan;
        }
    }
    worker_.start([this, network = results.wholeNetwork, parcel = *results.parcel(), live = results.options,
                   wanted = started_](Outbox& outbox) {
        std::vector<Planner> quickestFirst(wanted.planners.begin(), wanted.planners.end());
        std::ranges::stable_sort(quickestFirst, {}, [](Planner planner) { return entryOf(planner).kind; });
        for (const Planner planner : quickestFirst) {
            QElapsedTimer timer;
            timer.start();
            const Plan plan = planParcel(*network, parcel, comparedOptions(live, planner), outbox.stop());
            outbox.post(
                [this, planner, plan, milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6] {
                    entries_[planner].plan = plan;
                    entries_[planner].milliseconds = milliseconds;
                });
        }
        for (const Planner planner : wanted.scores ? quickestFirst : std::vector<Planner>()) {
            PlanOptions options = comparedOptions(live, planner);
            options.immigrants.clear();
            Score score;
            std::vector<std::optional<double>> costs;
            for (const Parcel& each : network->scenario().parcels) {
                const Plan plan = planParcel(*network, each, options, outbox.stop());
                score.add(plan);
                costs.push_back(plan.status == Status::Delivered ? std::optional(plan.route.cost())
                                                                 : std::nullopt);
            }
            outbox.post([this, planner, score, costs] {
                entries_[planner].score = score;
                entries_[planner].costs = costs;
            });
        }
        outbox.post([this] { isComplete_ = true; });
    });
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
