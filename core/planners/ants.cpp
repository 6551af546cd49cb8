#include "core/planners/ants.h"

#include "core/planners/evaluator.h"
#include "core/planners/settings.h"

namespace relaylab {
namespace {

class Colony {
public:
    explicit Colony(const PlanRequest& request)
        : network_(request.network), trip_(request.trip),
          antCount_(static_cast<int>(valueOf(request.options.ga, "ants"))),
          evaporation_(valueOf(request.options.ga, "evaporation")),
          leastLevel_(valueOf(request.options.ga, "least_pheromone")),
          sight_(valueOf(request.options.ga, "sight")), random_(request.options.seed, request.parcelId),
          trails_(request.network.pointCount()),
          evaluator_(request, [this](StepPicture& picture) { draw(picture); }) {}

    Plan run() {
        Tour bestSinceReset;
        int idleRounds = 0;
        while (!evaluator_.isSpent()) {
            const Tour best = sendAnts();
            evaporate();
            lay(best.genes);
            if (best.rank < bestSinceReset.rank) {
                bestSinceReset = best;
                idleRounds = 0;
            } else if (++idleRounds == roundsBeforeReset && !evaluator_.isSpent()) {
                reset();
                bestSinceReset = {};
            }
        }
        return evaluator_.finish();
    }

private:
    /// Pheromone is measured against its upper bound.
    static constexpr double mostLevel = 1;
    static constexpr int roundsBeforeReset = 40;
    static constexpr std::ptrdiff_t mostCandidates = 40;
    /// Bounds one ant's work on a large map. No good route has nearly this many points.
    static constexpr std::size_t longestWalk = 64;

    struct Trail {
        PointIndex to = 0;
        double appeal = 1; ///< what an ant sees of the link without pheromone
        double level = mostLevel;
    };

    struct Tour {
        Genes genes;
        /// Lower is better: first minutes late, then cost.
        std::pair<Minute, double> rank{std::numeric_limits<Minute>::max(), 0};
    };

    Tour sendAnts() {
        Tour best;
        for (int ant = 0; ant < antCount_ && !evaluator_.isSpent(); ++ant) {
            Tour tour{walk()};
            if (const auto route = evaluator_.evaluate(tour.genes)) {
                tour.rank = {trip_.minutesLate(*route), route->cost()};
            }
            if (ant == 0 || tour.rank < best.rank) {
                best = std::move(tour);
            }
        }
        return best;
    }

    Genes walk() {
        Genes genes;
        for (PointIndex point = choose(trip_.origin, genes);
             point != trip_.destination && genes.size() < longestWalk; point = choose(point, genes)) {
            genes.push_back(point);
        }
        return genes;
    }

    /// A roulette wheel over the links to points that the ant has not seen.
    PointIndex choose(PointIndex from, const Genes& visited) {
        const std::vector<Trail>& trails = trailsFrom(from);
        wheel_.clear();
        double total = 0;
        for (const Trail& trail : trails) {
            total += std::ranges::count(visited, trail.to) > 0 ? 0 : trail.level * trail.appeal;
            wheel_.push_back(total);
        }
        const auto slot = std::ranges::upper_bound(wheel_, random_.uniform() * total);
        return slot == wheel_.end() ? trip_.destination : trails[slot - wheel_.begin()].to;
    }

    void evaporate() {
        const auto fade = [this](double& level) {
            level = std::max(leastLevel_, level * (1 - evaporation_));
        };
        fade(untrodden_);
        for (std::vector<Trail>& trails : trails_) {
            std::ranges::for_each(trails, fade, &Trail::level);
        }
    }

    /// As much as keeps a link at the upper bound if it is laid in every round.
    void lay(const Genes& genes) {
        for (std::size_t leg = 0; leg <= genes.size(); ++leg) {
            const auto [from, to] = endsOfLeg(trip_, genes, leg);
            Trail& trail = *std::ranges::find(trailsFrom(from), to, &Trail::to);
            trail.level = std::min(mostLevel, trail.level + evaporation_ * mostLevel);
        }
    }

    void reset() {
        untrodden_ = mostLevel;
        for (std::vector<Trail>& trails : trails_) {
            std::ranges::for_each(trails, [](Trail& trail) { trail.level = mostLevel; });
        }
    }

    /// Made when an ant first comes by: the link to the destination, and those that appeal most.
    std::vector<Trail>& trailsFrom(PointIndex from) {
        std::vector<Trail>& trails = trails_[from];
        if (!trails.empty()) {
            return trails;
        }
        // The margin keeps points in one place from dividing by zero.
        const auto km = [this](PointIndex first, PointIndex second) {
            return network_.straightKm(first, second) + 1e-6;
        };
        std::vector<std::pair<double, PointIndex>> ranked;
        for (PointIndex to = 0; to < network_.pointCount(); ++to) {
            if (to != from && to != trip_.origin && to != trip_.destination) {
                ranked.emplace_back((km(from, to) + km(to, trip_.destination)) / km(from, trip_.destination),
                                    to);
            }
        }
        std::ranges::sort(ranked);
        trails.push_back({trip_.destination, 1, untrodden_});
        for (const auto& [detour, to] :
             std::span(ranked).first(std::min(mostCandidates, std::ssize(ranked)))) {
            trails.push_back({to, std::pow(detour, -sight_), untrodden_});
        }
        return trails;
    }

    /// Only what stands out from the links that no best ant has taken.
    void draw(StepPicture& picture) const {
        constexpr double leastShown = 0.01;
        for (PointIndex from = 0; from < network_.pointCount(); ++from) {
            for (const Trail& trail : trails_[from]) {
                if (trail.level - untrodden_ > leastShown) {
                    picture.links.push_back({from, trail.to, static_cast<float>(trail.level - untrodden_)});
                }
            }
        }
    }

    const Network& network_;
    Trip trip_;
    int antCount_;
    double evaporation_;
    double leastLevel_;
    double sight_;
    Random random_;
    std::vector<std::vector<Trail>> trails_; ///< by the point that they leave
    double untrodden_ = mostLevel;
    std::vector<double> wheel_; ///< reused between choices
    Evaluator evaluator_;
};

} // namespace

PlannerEntry describeAnts() {
    return {
        .planner = Planner::Ants,
        .name = "ants",
        .title = translatable("PlannerTable", "Ant colony"),
        .kind = PlannerEntry::Kind::Search,
        .hue = PlannerEntry::Hue::Blue,
        .settings = {"evaluations", "timing", "ch_threshold"},
        .pseudocode =
            {{CodeLine::None, 0, translatable("PlannerTable", "Give every link the most pheromone")},
             {CodeLine::None, 0, translatable("PlannerTable", "Until the evaluations are spent:")},
             {CodeLine::Draw, 1,
              translatable("PlannerTable", "Each ant walks, drawn by pheromone and small detours")},
             {CodeLine::Decode, 1, translatable("PlannerTable", "Give each walk its best modes and waits")},
             {CodeLine::Best, 1, translatable("PlannerTable", "Remember the cheapest route so far")},
             {CodeLine::Cull, 1,
              translatable("PlannerTable", "Pheromone evaporates, but never below the least")},
             {CodeLine::Keep, 1,
              translatable("PlannerTable", "The round's best ant lays pheromone on its links")},
             {CodeLine::None, 1,
              translatable("PlannerTable", "After 40 rounds without a gain, start afresh")}},
        .plan = [](const PlanRequest& request) { return Colony(request).run(); },
        .ownSettings =
            {{"ants",
              {1, 10000, Range::Kind::Whole},
              20,
              5,
              translatable("PlannerTable", "Ants"),
              "",
              translatable("PlannerTable", "How many ants walk in each round.")},
             {"evaporation",
              {0, 1},
              0.1,
              0.05,
              translatable("PlannerTable", "Evaporation"),
              "",
              translatable("PlannerTable", "The share of its pheromone that a link loses in each round.")},
             {"least_pheromone",
              {0, 1},
              0.01,
              0.01,
              translatable("PlannerTable", "Least pheromone"),
              "",
              translatable(
                  "PlannerTable",
                  "The least pheromone on a link, as a share of the most. It keeps every link possible.")},
             {"sight",
              {0, 50},
              4,
              1,
              translatable("PlannerTable", "Sight"),
              "",
              translatable("PlannerTable", "How strongly an ant avoids a detour. At 0, it follows pheromone "
                                           "alone. The usual symbol is β.")}},
        .picture = {.legend = translatable("PlannerTable", "Pheromone"),
                    .links =
                        translatable("PlannerTable",
                                     "The thicker a link, the more pheromone it has beyond the unused ones."),
                    .dots = {translatable("PlannerTable", "A new best"), nullptr,
                             translatable("PlannerTable", "An ant's route")}},
        .advantages = [](const GaSettings& /*settings*/) { return Advantages{.usesDistances = true}; }};
}

} // namespace relaylab
