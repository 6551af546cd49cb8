#include "core/planners/annealing.h"

#include "core/planners/evaluator.h"
#include "core/planners/neighbourhood.h"
#include "core/planners/settings.h"

namespace relaylab {
namespace {

class Annealing {
public:
    explicit Annealing(const PlanRequest& request)
        : trip_(request.trip), pointCount_(request.network.pointCount()),
          hot_(valueOf(request.options.ga, "start_temperature")),
          cold_(valueOf(request.options.ga, "end_temperature")),
          random_(request.options.seed, request.parcelId), neighbourhood_(request.network, request.trip),
          evaluator_(request, [this](StepPicture& picture) { draw(picture); }) {}

    Plan run() {
        using Kind = StepPicture::Dot::Kind;
        double energy = energyOf(current_);
        while (!evaluator_.isSpent()) {
            temperature_ = hot_ * std::pow(cold_ / hot_, evaluator_.progress());
            Genes moved = move(current_);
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
    /// A difference of 1 is about 1 % of the cost, so one temperature suits cheap and dear parcels. Each
    /// minute late counts as much as that.
    double energyOf(const Genes& genes) {
        const auto route = evaluator_.evaluate(genes);
        if (!route) {
            return std::numeric_limits<double>::infinity();
        }
        return 100 * std::log(std::max(route->cost(), std::numeric_limits<double>::min())) +
               trip_.minutesLate(*route);
    }

    /// Inserts, removes or replaces a point, or swaps two neighbours.
    Genes move(Genes genes) {
        enum class Move { Insert, Remove, Replace, Swap };
        const auto length = static_cast<int>(genes.size());
        const auto kind = static_cast<Move>(random_.below(std::array{1, 3, 4}.at(std::min(length, 2))));
        if (kind == Move::Swap) {
            const int place = random_.below(length - 1);
            std::swap(genes[place], genes[place + 1]);
            return genes;
        }
        const int place = random_.below(kind == Move::Insert ? length + 1 : length);
        if (kind != Move::Insert) {
            genes.erase(genes.begin() + place);
        }
        if (const auto point = kind == Move::Remove ? std::nullopt : pointFor(genes, place)) {
            genes.insert(genes.begin() + place, *point);
        }
        return genes;
    }

    /// An unused point for this leg: mostly one near it, since on a large map nearly all others are useless.
    std::optional<PointIndex> pointFor(const Genes& genes, int leg) {
        constexpr double nearShare = 0.5;
        constexpr int attempts = 20;
        const auto [from, to] = endsOfLeg(trip_, genes, leg);
        const Genes& near = neighbourhood_.between(from, to);
        for (int attempt = 0; attempt < attempts && !near.empty(); ++attempt) {
            const PointIndex point = random_.chance(nearShare)
                                         ? near[random_.below(static_cast<int>(near.size()))]
                                         : random_.below(pointCount_);
            if (point != trip_.origin && point != trip_.destination &&
                std::ranges::count(genes, point) == 0) {
                return point;
            }
        }
        return std::nullopt;
    }

    void draw(StepPicture& picture) const {
        if (refused_) {
            drawChromosome(picture, trip_, *refused_, 0.2F);
        }
        drawChromosome(picture, trip_, current_, 1);
        picture.gauge = temperature_;
    }

    Trip trip_;
    int pointCount_;
    double hot_;
    double cold_;
    double temperature_ = hot_;
    Random random_;
    detail::Neighbourhood neighbourhood_;
    Genes current_;
    std::optional<Genes> refused_;
    Evaluator evaluator_;
};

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
            {{CodeLine::None, 0, translatable("PlannerTable", "Start with the direct leg, and hot")},
             {CodeLine::None, 0, translatable("PlannerTable", "Until the evaluations are spent:")},
             {CodeLine::Mutate, 1,
              translatable("PlannerTable", "Insert, remove or replace a point, or swap two")},
             {CodeLine::Decode, 1, translatable("PlannerTable", "Give it its best modes and waits")},
             {CodeLine::Keep, 1, translatable("PlannerTable", "If it is no dearer, accept the move")},
             {CodeLine::Select, 1,
              translatable("PlannerTable", "If it is Δ % dearer, accept it with chance exp(−Δ / T)")},
             {CodeLine::Best, 1, translatable("PlannerTable", "Remember the cheapest route so far")},
             {CodeLine::None, 1, translatable("PlannerTable", "Lower the temperature T a little")}},
        .plan = [](const PlanRequest& request) { return Annealing(request).run(); },
        .ownSettings =
            {{"start_temperature", temperatures, 20, 1, translatable("PlannerTable", "First temperature"),
              "%",
              translatable(
                  "PlannerTable",
                  "At the start, a move that is this much dearer is accepted about one time in three.")},
             {"end_temperature", temperatures, 1, 0.1, translatable("PlannerTable", "Last temperature"), "%",
              translatable("PlannerTable",
                           "The temperature falls to this by the same factor with each evaluation.")}},
        .picture = {.legend = translatable("PlannerTable", "Where it stands"),
                    .links = translatable(
                        "PlannerTable",
                        "Thick: the route that it stands on. Thin: the last move that it refused."),
                    .dots = {translatable("PlannerTable", "No dearer: accepted"),
                             translatable("PlannerTable", "Dearer: accepted"),
                             translatable("PlannerTable", "Refused")},
                    .gauge = translatable("PlannerTable", "Temperature (%)")},
        .advantages =
            [](const GaSettings& /*settings*/) {
                return Advantages{.usesDistances = true, .coolsByBudget = true};
            }};
}

} // namespace relaylab
