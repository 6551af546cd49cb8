#include "core/planners/planner_table.h"

#include "core/planners/annealing.h"
#include "core/planners/ants.h"
#include "core/planners/exact.h"
#include "core/planners/greedy.h"
#include "core/planners/memetic_ga.h"
#include "core/planners/random_search.h"
#include "core/planners/script_search.h"
#include "core/planners/two_stage_ga.h"

namespace relaylab {
namespace {

constexpr std::array stageLines{
    PseudocodeLine{
        CodeLine::StageOne, 1,
        translatable("PlannerTable", "Stage 1: drive it by vehicle, and drop it if late (Eq. 6, 9)")},
    PseudocodeLine{
        CodeLine::CaseOne, 1,
        translatable("PlannerTable", "Stage 2, case 1: keep the times, fly where cheaper (Fig. 4)")},
    PseudocodeLine{
        CodeLine::CaseTwo, 1,
        translatable("PlannerTable", "If that changed little (Eq. 15), case 2: leave when ready (Fig. 5)")}};
constexpr PseudocodeLine decodeLine{CodeLine::Decode, 1,
                                    translatable("PlannerTable", "Give it its best modes and waits")};

Plan planExactly(const PlanRequest& request) {
    // A parcel that replans may be past its deadline already.
    const bool hasTime = request.trip.release <= request.trip.deadline;
    if (auto route = hasTime ? cheapestRoute(request.network, request.trip, request.stop) : std::nullopt) {
        return {.status = Status::Delivered, .route = std::move(*route)};
    }
    Plan plan{.reason = Reason::NothingOnTime};
    if (auto route = fastestRoute(request.network, request.trip, request.stop)) {
        plan.status = Status::Late;
        plan.fastestReady = route->readyAt(request.trip.release);
        plan.route = std::move(*route);
    }
    return plan;
}

template <GreedyRule Rule>
Plan planGreedily(const PlanRequest& request) {
    const Trip& trip = request.trip;
    Route route = greedyRoute(request.network, trip, Rule, request.stop);
    const PointIndex end = route.legs.empty() ? trip.origin : route.legs.back().to;
    if (end != trip.destination) {
        return {.reason = Reason::DeadEnd, .deadEnd = end};
    }
    if (!trip.isOnTime(route)) {
        return {.status = Status::Late, .route = std::move(route), .reason = Reason::GreedyTooSlow};
    }
    return {.status = Status::Delivered, .route = std::move(route)};
}

/// `subject` is a problem, or a network and a trip.
template <class Ga, class... Subject>
std::unique_ptr<GeneticAlgorithm> startGaOn(std::string_view stream, const PlanOptions& options,
                                            const Subject&... subject) {
    std::vector<Immigrant> immigrants = options.immigrants;
    for (const Genes& genes : options.ga.carriesOver ? options.carried : std::vector<Genes>()) {
        immigrants.push_back({0, genes});
    }
    auto ga =
        std::make_unique<Ga>(subject..., options.ga, Random(options.seed, stream), std::move(immigrants));
    if (options.script) {
        ga->useScript(options.script, scriptSeed(options.seed, stream));
    }
    return ga;
}

template <class Ga>
std::unique_ptr<GeneticAlgorithm> startGa(const PlanRequest& request) {
    return startGaOn<Ga>(request.parcelId, request.options, request.network, request.trip);
}

Plan runToItsEnd(GeneticAlgorithm& ga, const SearchRequest& request) {
    Plan plan;
    std::shared_ptr<const Route> best;
    while (!ga.finished()) {
        ga.step(request.observer, request.stop);
        plan.history.push_back(ga.summary());
        if (request.onStep) {
            if (const auto& route = ga.best(); route && (!best || *best != *route)) {
                best = std::make_shared<const Route>(*route);
            }
            request.onStep({ga.evaluations(), best});
        }
    }
    if (request.survivors != nullptr) {
        std::ranges::transform(ga.population(), std::back_inserter(*request.survivors), &Individual::genes);
    }
    if (const auto& route = ga.best()) {
        plan.status = Status::Delivered;
        plan.route = *route;
    } else {
        plan.reason = Reason::NothingFound;
    }
    return plan;
}

template <class Ga>
Plan searchGenetically(const SearchRequest& request) {
    return runToItsEnd(*startGaOn<Ga>(request.stream, request.options, *request.problem), request);
}

template <class Ga, Reason FailureOfStages>
Plan planGenetically(const PlanRequest& request) {
    Plan plan = runToItsEnd(*startGa<Ga>(request), searchOf(request));
    if (plan.reason && timingOf(request.options) == Timing::TwoStage) {
        plan.reason = FailureOfStages;
    }
    return plan;
}

std::vector<PlannerEntry> describePlanners() {
    using Kind = PlannerEntry::Kind;
    using Hue = PlannerEntry::Hue;
    using Dashes = PlannerEntry::Dashes;
    const PseudocodeLine repeat{CodeLine::None, 0, translatable("PlannerTable", "For each generation:")};
    const PseudocodeLine select{CodeLine::Select, 1,
                                translatable("PlannerTable", "Pick two parents, each by a tournament")};
    const PseudocodeLine cross{
        CodeLine::Cross, 1,
        translatable("PlannerTable", "Cross them, in a way that suits how alike they are (Eq. 14)")};
    const PseudocodeLine mutate{CodeLine::Mutate, 1,
                                translatable("PlannerTable", "Sometimes mutate a child")};
    const PseudocodeLine each{CodeLine::None, 0, translatable("PlannerTable", "For each new chromosome:")};
    const PseudocodeLine best{CodeLine::Best, 1,
                              translatable("PlannerTable", "Remember the cheapest chromosome so far")};
    return {
        {.planner = Planner::Paper,
         .name = "paper",
         .title = translatable("PlannerTable", "Two-stage GA"),
         .kind = Kind::Search,
         .settings = {"population", "generations", "patience", "tournament", "elites", "crossover",
                      "mutation", "max_genes", "slow_leg_min", "ch_threshold", "fitness", "crossover_kind",
                      "evaluations", "carry_over", "timing", "mutated_genes"},
         .pseudocode = {repeat,
                        {CodeLine::Keep, 1, translatable("PlannerTable", "Keep the fittest chromosome")},
                        select,
                        cross,
                        mutate,
                        {CodeLine::Copy, 1,
                         translatable("PlannerTable", "Pass on a child that equals its parent")},
                        {CodeLine::Draw, 1,
                         translatable("PlannerTable", "Fill the free places with random chromosomes")},
                        each,
                        stageLines[0],
                        stageLines[1],
                        stageLines[2],
                        best},
         .plan = planGenetically<TwoStageGa, Reason::NoValidChromosome>,
         .makeGa = startGa<TwoStageGa>,
         .ownTiming = [](const GaSettings& /*settings*/) { return Timing::TwoStage; },
         .replacesParents = true,
         .search = searchGenetically<TwoStageGa>},
        {.planner = Planner::Memetic,
         .name = "memetic",
         .title = translatable("PlannerTable", "Memetic GA"),
         .kind = Kind::Search,
         .hue = Hue::Pink,
         .settings = {"population", "generations", "patience", "tournament", "crossover", "mutation",
                      "max_genes", "ch_threshold", "best_timing", "guided_draws", "local_search",
                      "diversity_control", "crossover_kind", "evaluations", "carry_over", "timing",
                      "mutated_genes"},
         .pseudocode =
             {repeat,
              select,
              cross,
              mutate,
              {CodeLine::Draw, 1, translatable("PlannerTable", "Draw a few random newcomers")},
              {CodeLine::Cull, 1,
               translatable("PlannerTable", "Keep the cheapest, but few near copies of the leaders")},
              each,
              {CodeLine::Search, 1, translatable("PlannerTable", "Sometimes improve it by local search")},
              {CodeLine::Copy, 1, translatable("PlannerTable", "Skip it if the population has it already")},
              decodeLine,
              best},
         .plan = planGenetically<MemeticGa, Reason::NothingFound>,
         .makeGa = startGa<MemeticGa>,
         .ownTiming =
             [](const GaSettings& settings) { return settings.bestTiming ? Timing::Best : Timing::TwoStage; },
         .keepsLate = true,
         .advantages =
             [](const GaSettings& settings) {
                 return Advantages{.usesBounds = settings.localSearch,
                                   .usesDistances = settings.guidedDraws || settings.localSearch};
             }},
        describeAnnealing(),
        describeAnts(),
        describeRandomSearch(),
        {.planner = Planner::Nearest,
         .name = "nearest",
         .title = translatable("PlannerTable", "Nearest next"),
         .hue = Hue::Amber,
         .dashes = Dashes::DashDotted,
         .plan = planGreedily<GreedyRule::NearestPoint>},
        {.planner = Planner::Cheapest,
         .name = "cheapest",
         .title = translatable("PlannerTable", "Cheapest next"),
         .hue = Hue::Violet,
         .dashes = Dashes::Dotted,
         .plan = planGreedily<GreedyRule::CheapestLeg>},
        {.planner = Planner::Exact,
         .name = "exact",
         .title = translatable("PlannerTable", "Proven optimum"),
         .kind = Kind::Proof,
         .hue = Hue::Green,
         .dashes = Dashes::Dashed,
         .plan = planExactly}};
}

} // namespace

std::span<const PlannerEntry> plannerTable() {
    static const std::vector<PlannerEntry> table = describePlanners();
    return table;
}

const PlannerEntry& entryOf(Planner planner) {
    if (planner == Planner::Script) {
        return scriptSearchEntry();
    }
    const auto entry = std::ranges::find(plannerTable(), planner, &PlannerEntry::planner);
    if (entry == plannerTable().end()) {
        throw std::invalid_argument("the planner is not in the table");
    }
    return *entry;
}

Timing timingOf(Planner planner, const GaSettings& settings) {
    return settings.timing == Timing::Own ? entryOf(planner).ownTiming(settings) : settings.timing;
}

std::vector<PseudocodeLine> pseudocodeOf(Planner planner, Timing timing) {
    std::vector<PseudocodeLine> lines;
    for (const PseudocodeLine& each : entryOf(planner).pseudocode) {
        const bool isStage = std::ranges::count(stageLines, each.line, &PseudocodeLine::line) > 0;
        if (timing == Timing::TwoStage && each.line == CodeLine::Decode) {
            lines.insert(lines.end(), stageLines.begin(), stageLines.end());
        } else if (timing != Timing::Best || !isStage) {
            lines.push_back(each);
        } else if (each.line == CodeLine::StageOne) {
            lines.push_back(decodeLine);
        }
    }
    return lines;
}

} // namespace relaylab
