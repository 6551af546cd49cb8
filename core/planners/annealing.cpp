#include "core/planners/annealing.h"

#include "core/planners/evaluator.h"
#include "core/planners/settings.h"

namespace relaylab {
namespace {

class Annealing {
public:
    explicit Annealing(const SearchRequest& request)
        : hot_(valueOf(request.options.ga, "start_temperature")),
          cold_(valueOf(request.options.ga, "end_temperature")),
          random_(request.options.seed, request.stream),
          evaluator_(request, [this](StepPicture& picture) { draw(picture); }) {}

    Plan run() {
        using Kind = StepPicture::Dot::Kind;
        current_ = evaluator_.problem().startingPoint(evaluator_.settings(), random_);
        double energy = energyOf(current_);
        while (!evaluator_.isSpent()) {
            temperature_ = hot_ * std::pow(cold_ / hot_, evaluator_.progress());
            Genes moved = evaluator_.problem().neighbour(current_, evaluator_.settings(), random_);
            const double movedEnergy = energyOf(moved);
            const bool isDownhill = movedEnergy <= energy;
            if (isDownhill || random_.chance(std::exp((energy - movedEnergy) / temperature_))) {
                evaluator_.mark(isDownhill ? Kind::Gain : Kind::Taken);
                current_ = std::move(moved);
                energy = movedEnergy;
            } else {
                evaluator_.mark(Kind::Dropped);
                refused_ = std::move(moved);
            }
        }
        return evaluator_.finish();
    }

private:
    /// A difference of 1 is about 1 % of the cost, so one temperature suits cheap and expensive parcels. Each
    /// minute late counts as much as that.
    double energyOf(const Genes& genes) {
        const auto solution = evaluator_.price(genes, Problem::Late::Wanted);
        if (!solution) {
            return std::numeric_limits<double>::infinity();
        }
        return 100 * std::log(std::max(solution->cost, std::numeric_limits<double>::min())) +
               solution->minutesLate;
    }

    void draw(StepPicture& picture) {
        if (refused_) {
            drawChromosome(picture, evaluator_.problem(), *refused_, 0.2F);
        }
        drawChromosome(picture, evaluator_.problem(), current_, 1);
        picture.gauge = temperature_;
    }

    double hot_;
    double cold_;
    double temperature_ = hot_;
    Random random_;
    Genes current_;
    std::optional<Genes> refused_;
    Evaluator evaluator_;
};

Plan anneal(const SearchRequest& request) {
    return Annealing(request).run();
}

} // namespace

PlannerEntry describeAnnealing() {
    const Range temperatures{0.001, 1000};
    return {
        .planner = Planner::Annealing,
        .name = "annealing",
        .title = translatable("PlannerTable", "Annealing"),
        .kind = PlannerEntry::Kind::Search,
        .hue = PlannerEntry::Hue::Red,
        .settings = {"evaluations", "timing", "ch_threshold"},
        .pseudocode =
            {{CodeLine::None, 0,
              translatable("PlannerTable", "Start with the direct leg, at a high temperature T")},
             {CodeLine::None, 0, translatable("PlannerTable", "Until the evaluations are spent:")},
             {CodeLine::Mutate, 1,
              translatable("PlannerTable", "Insert, remove or replace a point, or swap two")},
             {CodeLine::Decode, 1, translatable("PlannerTable", "Give it its best modes and waits")},
             {CodeLine::Keep, 1, translatable("PlannerTable", "If it is no more costly, accept the move")},
             {CodeLine::Select, 1,
              translatable("PlannerTable", "If it is Δ % more costly, accept it with chance exp(−Δ / T)")},
             {CodeLine::Best, 1, translatable("PlannerTable", "Remember the cheapest route so far")},
             {CodeLine::None, 1, translatable("PlannerTable", "Lower the temperature T a little")}},
        .plan = onRoute<anneal>,
        .ownSettings =
            {{"start_temperature", temperatures, 20, 1, translatable("PlannerTable", "First temperature"),
              "%",
              translatable(
                  "PlannerTable",
                  "At the start, a move that is this much more costly is accepted about one time in three.")},
             {"end_temperature", temperatures, 1, 0.1, translatable("PlannerTable", "Last temperature"), "%",
              translatable("PlannerTable",
                           "The temperature falls to this by the same factor with each evaluation.")}},
        .picture =
            {.legend = translatable("PlannerTable", "Its present route"),
             .links = translatable(
                 "PlannerTable",
                 "The thick line is its present route, and the thin line the last move that it refused."),
             .dots = {translatable("PlannerTable", "Not more costly: accepted"),
                      translatable("PlannerTable", "More costly: accepted"),
                      translatable("PlannerTable", "Refused")},
             .gauge = translatable("PlannerTable", "Temperature (%)")},
        .advantages =
            [](const GaSettings& /*settings*/) {
                return Advantages{.usesDistances = true, .coolsByBudget = true};
            },
        .search = anneal};
}

} // namespace relaylab
