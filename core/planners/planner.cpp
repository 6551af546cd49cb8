#include "core/planners/planner.h"

#include "core/model/parallel.h"
#include "core/planners/exact.h"
#include "core/planners/journey.h"
#include "core/planners/planner_table.h"
#include "core/planners/route_problem.h"

namespace relaylab {

std::span<const Planner> allPlanners() {
    static const std::vector<Planner> planners = [] {
        std::vector<Planner> listed;
        std::ranges::transform(plannerTable(), std::back_inserter(listed), &PlannerEntry::planner);
        std::ranges::sort(listed);
        return listed;
    }();
    return planners;
}

std::string_view nameOf(Planner planner) {
    return entryOf(planner).name;
}

std::optional<Planner> plannerNamed(std::string_view name) {
    const auto entry = std::ranges::find(plannerTable(), name, &PlannerEntry::name);
    return entry == plannerTable().end() ? std::nullopt : std::optional(entry->planner);
}

bool isGenetic(Planner planner) {
    return entryOf(planner).makeGa != nullptr;
}

PlanOptions withScript(PlanOptions options, std::shared_ptr<const Script> script) {
    if (script->isSearch()) {
        options.planner = Planner::Script;
    } else if (!isGenetic(options.planner)) {
        options.planner = Planner::Paper;
    }
    options.script = std::move(script);
    return options;
}

PlanOptions withBudget(PlanOptions options, std::int64_t evaluations) {
    options.ga.evaluations =
        static_cast<int>(std::min(evaluations, static_cast<std::int64_t>(rangeOf("evaluations").highest)));
    options.ga.generations = static_cast<int>(rangeOf("generations").highest);
    return options;
}

bool runsScript(const PlanOptions& options) {
    return options.script &&
           (options.script->isSearch() ? options.planner == Planner::Script : isGenetic(options.planner));
}

std::unique_ptr<GeneticAlgorithm> makeGa(const Network& network, const Trip& trip, std::string_view parcelId,
                                         const PlanOptions& options) {
    return entryOf(isGenetic(options.planner) ? options.planner : Planner::Paper)
        .makeGa({network, trip, parcelId, options});
}

SearchRequest searchOf(const PlanRequest& request) {
    return {std::make_shared<const RouteProblem>(request.network, request.trip),
            request.parcelId,
            request.options,
            request.stop,
            request.observer,
            request.onStep,
            request.survivors};
}

Plan searchProblem(const SearchRequest& request) {
    const PlannerEntry& entry = entryOf(request.options.planner);
    if (entry.search == nullptr) {
        throw std::invalid_argument(std::string(entry.name) + " works only on one parcel's route");
    }
    return entry.search(request);
}

Plan searchParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                  const std::stop_token& stop, GaObserver* observer, std::function<void(SearchStep)> onStep) {
    const auto trip = tripOf(network.scenario(), parcel);
    if (!trip) {
        const bool hasOrigin = network.scenario().pointOf(parcel.from).has_value();
        return {.status = Status::Unserved,
                .reason = hasOrigin ? Reason::DestinationUnserved : Reason::OriginUnserved};
    }
    if (trip->origin == trip->destination) {
        return {.status = Status::Delivered};
    }
    network.prepareRoads(stop);
    const PlannerEntry& entry = entryOf(options.planner);
    const PlanRequest request{network, *trip, parcel.id, options, stop, observer, std::move(onStep)};
    const bool isSurprised =
        options.policy != Policy::Hindsight && !announcementsFor(network.zones(), *trip).empty();
    Plan plan = isSurprised ? travel(request) : entry.plan(request);
    // Only for the explanation: it tells a planner's weakness from an impossible deadline.
    if (plan.status != Status::Delivered && options.findsFastest &&
        (isSurprised || entry.kind != PlannerEntry::Kind::Proof)) {
        plan.fastestReady.reset();
        if (const auto fastest = fastestRoute(network, *trip, stop)) {
            plan.fastestReady = fastest->readyAt(trip->release);
        }
    }
    return plan;
}

Plan planParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                const std::stop_token& stop, GaObserver* observer) {
    return searchParcel(network, parcel, options, stop, observer, {});
}

std::vector<Plan> planParcels(const Network& network, std::span<const Parcel> parcels,
                              const PlanOptions& options, int threads, const std::stop_token& stop) {
    std::vector<Plan> plans(parcels.size());
    detail::forEachInParallel(parcels.size(), threads, [&](std::size_t index) {
        plans[index] = planParcel(network, parcels[index], options, stop);
        // Thousands of populations would fill the memory.
        std::ranges::for_each(plans[index].outlooks,
                              [](Outlook& each) { each.carried = std::vector<Genes>(); });
    });
    return plans;
}

} // namespace relaylab
