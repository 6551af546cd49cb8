#include "ui/workspace/comparison.h"

#include <QElapsedTimer>

namespace relaylab::ui {

Comparison::Comparison(Jobs& jobs, const Planning& planning, const ViewState& view)
    : planning_(planning), view_(view), worker_(jobs) {
    clear();

    connect(&view, &ViewState::changed, this, &Comparison::startIfWanted);
    connect(&worker_, &Worker::delivered, this, &Comparison::changed);
}

void Comparison::stop() {
    isStopped_ =
        isWanted() && std::ranges::any_of(entries_, [](const auto& entry) { return !entry.second.score; });
    worker_.cancel(); // it may have started on hearing of the stopped plans
    emit changed();
}

bool Comparison::isWanted() const {
    return ((view_->stage == Stage::Explore && view_->planPage == PlanPage::Compare) ||
            view_->presents(Exhibit::Compare) || !view_->overlays.empty()) &&
           !planning_.isHeld() && planning_.results().parcel() != nullptr;
}

void Comparison::clear() {
    worker_.cancel();
    hasStarted_ = false;
    isStopped_ = false;
    for (const Planner planner : allPlanners()) {
        entries_[planner] = {};
    }
}

void Comparison::startIfWanted() {
    const Results& results = planning_.results();
    if (!isWanted() && (worker_.isBusy() || isStopped_)) {
        clear();
    }
    if (!isWanted() || hasStarted_ || isStopped_ || !results.network) {
        return;
    }
    hasStarted_ = true;
    for (const auto& [planner, plan] : results.plans) {
        entries_[planner].plan = plan.status == Status::Delivered ? std::optional(plan) : std::nullopt;
    }
    worker_.start([this, network = results.network, parcel = *results.parcel(),
                   options = results.options](Outbox& outbox) mutable {
        std::vector<Planner> quickestFirst(allPlanners().begin(), allPlanners().end());
        std::ranges::stable_sort(quickestFirst, {}, [](Planner planner) { return entryOf(planner).kind; });
        for (const Planner planner : quickestFirst) {
            options.planner = planner;
            QElapsedTimer timer;
            timer.start();
            const Plan plan = planParcel(*network, parcel, options, outbox.stop());
            const Entry entry{plan, static_cast<double>(timer.nsecsElapsed()) / 1e6};
            outbox.post([this, planner, entry] { entries_[planner] = entry; });
        }
        options.immigrants.clear();
        for (const Planner planner : quickestFirst) {
            options.planner = planner;
            Score score;
            for (const Parcel& each : network->scenario().parcels) {
                score.add(planParcel(*network, each, options, outbox.stop()));
            }
            outbox.post([this, planner, score] { entries_[planner].score = score; });
        }
    });
}

std::vector<Planner> comparedPlanners() {
    std::vector<Planner> order(allPlanners().rbegin(), allPlanners().rend());
    std::stable_partition(order.begin(), order.end(), isSearch);
    std::stable_partition(order.begin(), order.end(),
                          [](Planner planner) { return planner == Planner::Exact; });
    return order;
}

} // namespace relaylab::ui
