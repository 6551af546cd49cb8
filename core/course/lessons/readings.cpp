#include "core/course/lessons/readings.h"

#include "core/course/lessons/lesson_race.h"
#include "core/experiments/run.h"
#include "core/io/number_text.h"
#include "core/io/text.h"
#include "core/model/leg_explanation.h"

#include <QLocale>

#include <numeric>

namespace relaylab {
namespace {

/// How many seeds a mean over seeds takes, from seed 1 on.
constexpr int seedsOfAMean = 30;

FactValue decimal(std::optional<double> value, int decimals = 1) {
    return value ? FactValue{value, fixed(*value, decimals)} : FactValue();
}

template <class Count>
FactValue whole(Count count) {
    return decimal(static_cast<double>(count), 0);
}

/// "13,700", or "1.4 × 10⁴⁵".
FactValue largeValue(double value) {
    if (!std::isfinite(value)) {
        return {};
    }
    if (value < 1e8) {
        return {value, value < 10 ? QString::number(value, 'g', 2)
                                  : QLocale(QLocale::English).toString(value, 'f', 0)};
    }
    const QStringList parts = QString::number(value, 'e', 1).split(u'e');
    QString power;
    for (const QChar digit : QString::number(parts.back().toInt())) {
        power += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    }
    return {value, parts.front() + QStringLiteral("\u00a0×\u00a010") + power};
}

FactValue clockValue(Minute time) {
    return {time, clockText(time)};
}

FactValue fitnessValue(double fitness) {
    return {fitness, QString::number(fitness, 'g', 3)};
}

FactValue wordValue(const QString& text) {
    return {std::nullopt, text};
}

/// Every order of every choice among the stops, and how long it takes to price a billion of them a second.
Readings countReadings(int stops) {
    double routes = 1;
    for (int more = 1; more <= stops; ++more) {
        routes = routes * more + 1;
    }
    constexpr double secondsPerYear = 365.25 * 24 * 3600;
    return {{"routes", largeValue(routes)}, {"years", largeValue(routes / 1e9 / secondsPerYear)}};
}

/// The sources that are about one parcel.
class ParcelReader {
public:
    ParcelReader(const Snapshot& scenario, const Parcel& parcel, const Trip& trip, PlanOptions options,
                 const std::stop_token& stop)
        : subject_{scenario, parcel}, network_(scenario), parcel_(parcel), trip_(trip),
          options_(std::move(options)), stop_(stop) {}

    /// A forecast is the plan at the release, at the prices that are known then.
    [[nodiscard]] Readings ofPlan(bool isForecast) const {
        const Plan plan =
            planParcel(isForecast ? network_.knownAt(trip_.release) : network_, parcel_, options_, stop_);
        return plan.hasRoute() ? ofLegs(plan.route) : Readings{{"delivered", whole(0)}};
    }

    [[nodiscard]] Readings ofRoute(const PointIds& ids, std::optional<Mode> mode) const {
        const auto points = pointsNamed(network_.scenario(), ids);
        const auto route = points ? routeThrough(network_, trip_, *points, mode) : std::nullopt;
        if (!route) {
            return {{"delivered", whole(0)}};
        }
        const LegExplanation first = explainLeg(network_, trip_, *route, 0);
        Readings readings = ofLegs(*route);
        readings.merge(
            Readings{{"full_speed", decimal(first.quote.mean.speedKmh, 0)},
                     {"weather_factor", decimal(first.weatherFactor, 2)},
                     {"flow", decimal(first.quote.mean.flow, 2)},
                     {"flow_factor", decimal(first.flowFactor, 2)},
                     {"price", decimal(pricePerMinute(network_.parameters(), route->legs.front().mode))}});
        if (const auto byVehicle = routeThrough(network_, trip_, *points, Mode::Vehicle)) {
            readings.merge(ofFitness(*byVehicle, route->cost()));
        }
        return readings;
    }

    [[nodiscard]] Readings ofRun() const {
        const GenerationRecord last = recordOf(options_.ga.generations);
        return {
            {"last_improvement", last.champion ? whole(last.champion->ancestor->generation) : FactValue()},
            {"diversity", whole(100 * last.diversity)},
            {"mean_cost", decimal(last.summary.meanCost)},
            {"evaluations", largeValue(static_cast<double>(last.evaluations))}};
    }

    [[nodiscard]] Readings ofGeneration(int generation) const {
        if (!isGenetic(options_.planner) || generation > options_.ga.generations) {
            return {};
        }
        const GenerationRecord record = recordOf(generation);
        const std::vector<Individual> members = replayed(record.summary.generation).population;
        std::set<Genes> different;
        std::ranges::transform(members, std::inserter(different, different.end()), &Individual::genes);
        return {{"best", decimal(record.summary.bestSoFar)},
                {"mean_cost", decimal(record.summary.meanCost)},
                {"members", whole(members.size())},
                {"different", whole(different.size())},
                {"late", whole(std::ranges::count_if(members, &Individual::isLate))},
                {"diversity", whole(100 * record.diversity)}};
    }

    [[nodiscard]] Readings ofSeeds() const { return ofCosts(costsOf({options_.planner, 1, options_.ga})); }

    /// `place` is an index into `field`, which all race with the same budget.
    [[nodiscard]] Readings ofEntrant(Fact::Source::Kind kind, const std::vector<EntrantChoice>& field,
                                     int place) const {
        if (place < 0 || place >= std::ssize(field)) {
            return {};
        }
        const auto optionsOf = [this](const EntrantChoice& entrant) {
            return lapOptions(entrantOf(entrant), options_.seed, options_.ga.budget());
        };
        if (kind == Fact::Source::Kind::Lap) {
            return ofLap(perform({subject_, optionsOf(field[place])}, stop_));
        }
        Costs costs = costsOf(optionsOf(field[place]));
        if (kind == Fact::Source::Kind::Laps) {
            return ofCosts(costs);
        }
        // The entrant wins the seeds whose cost is left after each rival has had its turn.
        for (const EntrantChoice& rival : field) {
            const Costs theirs = &rival == &field[place] ? Costs() : costsOf(optionsOf(rival));
            for (std::size_t index = 0; index < theirs.size(); ++index) {
                if (costs[index] && theirs[index] && !isCheaper(*costs[index], *theirs[index])) {
                    costs[index].reset();
                }
            }
        }
        return {{"wins", whole(std::ssize(costs) - std::ranges::count(costs, std::optional<double>()))}};
    }

    [[nodiscard]] Readings ofOperation(int generation, Landmark landmark) const {
        for (const Operation& operation : replayed(generation).operations) {
            if (isLandmark(operation, landmark)) {
                return std::visit([this](const auto& kind) { return this->of(kind); }, operation);
            }
        }
        return {};
    }

private:
    using Costs = std::vector<std::optional<double>>; ///< by seed

    [[nodiscard]] Costs costsOf(const PlanOptions& options) const {
        return costsOverSeeds({subject_, options}, seedsOfAMean, stop_);
    }

    [[nodiscard]] Readings ofCosts(const Costs& costs) const {
        const std::vector<double> gaps = gapsOf(costs, optimum());
        const double sum = std::accumulate(gaps.begin(), gaps.end(), 0.0);
        return {{"mean_gap", gaps.empty() ? FactValue() : decimal(sum / static_cast<double>(gaps.size()))},
                {"hits", whole(std::ranges::count(gaps, 0.0))}};
    }

    [[nodiscard]] Readings ofLap(const Lap& lap) const {
        if (lap.gains.empty()) {
            return {{"delivered", whole(0)}};
        }
        const Gain& best = lap.gains.back();
        return {{"delivered", whole(1)},
                {"cost", decimal(best.cost)},
                {"gap", decimal(percentAbove(best.cost, optimum()))},
                {"found_at", largeValue(static_cast<double>(best.evaluations))}};
    }

    [[nodiscard]] double optimum() const {
        return planParcel(network_, parcel_, {.planner = Planner::Exact, .policy = Policy::Hindsight}, stop_)
            .route.cost();
    }

    /// Or of the last one, where the run ends sooner.
    [[nodiscard]] GenerationRecord recordOf(int generation) const {
        GenerationRecord found;
        RunRecorder recorder(trip_, options_.ga, {}, [&](GenerationRecord record) {
            if (record.summary.generation <= generation) {
                found = std::move(record);
            }
        });
        planParcel(network_, parcel_, options_, stop_, &recorder);
        return found;
    }

    /// Beside a rule or the proof, the window breeds with the paper's GA.
    [[nodiscard]] ReplayedGeneration replayed(int generation) const {
        const PlanOptions options{isGenetic(options_.planner) ? options_.planner : Planner::Paper,
                                  options_.seed, options_.ga};
        const Network known = network_.knownAt(trip_.release);
        return replay(*makeGa(known, trip_, parcel_.id, options), generation, stop_);
    }

    [[nodiscard]] Readings ofLegs(const Route& route) const {
        double km = 0;
        double minutes = 0;
        Minute wait = 0;
        Minute ready = trip_.release;
        for (const Leg& leg : route.legs) {
            km += leg.km;
            minutes += leg.minutes();
            wait += leg.depart - std::exchange(ready, leg.ready());
        }
        const bool isOnTime = trip_.isOnTime(route);
        return {{"cost", decimal(route.cost())},
                {"gap", isOnTime ? decimal(percentAbove(route.cost(), optimum())) : FactValue()},
                {"legs", whole(route.legs.size())},
                {"drone_legs", whole(route.droneLegs())},
                {"km", decimal(km)},
                {"minutes", decimal(minutes)},
                {"arrives", clockValue(ready)},
                {"wait", whole(wait)},
                {"delivered", whole(isOnTime ? 1 : 0)},
                {"route", wordValue(routeText(stopsOf(network_.scenario(), route)))}};
    }

    [[nodiscard]] Readings ofFitness(const Route& byVehicle, double cost) const {
        const auto isSlow = [this](const Leg& leg) { return leg.minutes() > options_.ga.slowLegMinutes; };
        const auto isFar = [this](const Leg& leg) {
            return !isWithinRange(network_.parameters().drone, network_.straightKm(leg.from, leg.to));
        };
        return {{"fitness", fitnessValue(fitnessOf(network_, options_.ga, byVehicle, cost))},
                {"slow_legs", whole(std::ranges::count_if(byVehicle.legs, isSlow))},
                {"far_legs", whole(std::ranges::count_if(byVehicle.legs, isFar))}};
    }

    [[nodiscard]] FactValue nameOf(PointIndex point) const {
        return wordValue(pointLabel(network_.scenario(), point));
    }

    [[nodiscard]] Readings of(const operation::Crossed& crossed) const {
        const Genes& first = crossed.parents[0].genes;
        const Genes& second = crossed.parents[1].genes;
        Readings readings{
            {"rho", decimal(crossed.crossover.similarity, 2)},
            {"shared", whole(std::ranges::count_if(
                           first, [&](PointIndex gene) { return std::ranges::count(second, gene) > 0; }))},
            {"genes_1", whole(first.size())},
            {"genes_2", whole(second.size())}};
        for (const Genes& child : crossed.crossover.children) {
            for (const PointIndex gene : child) {
                if (std::ranges::count(child, gene) > 1) {
                    readings.emplace("repeated", nameOf(gene));
                }
            }
        }
        return readings;
    }

    [[nodiscard]] static Readings of(const operation::Selected& selected) {
        const Individual& winner = selected.contestants[selected.winner];
        // The least fit, and where all tie, someone other than the winner.
        const Individual loser = std::ranges::min(selected.contestants, {}, [&](const Individual& each) {
            return std::pair(each.fitness, each.id == winner.id);
        });
        return {{"winner", wordValue(u'#' + QString::number(winner.id))},
                {"loser", wordValue(u'#' + QString::number(loser.id))},
                {"winner_fitness", fitnessValue(winner.fitness)},
                {"loser_fitness", fitnessValue(loser.fitness)},
                {"winner_cost", decimal(winner.cost)},
                {"loser_cost", decimal(loser.cost)}};
    }

    [[nodiscard]] Readings of(const operation::Mutated& mutated) const {
        return {{"removed", nameOf(mutated.mutation.removed)},
                {"inserted", nameOf(mutated.mutation.inserted)}};
    }

    [[nodiscard]] static Readings of(const operation::Searched& searched) {
        return {{"before", decimal(searched.search.before.cost)},
                {"after", decimal(searched.search.after.cost)}};
    }

    [[nodiscard]] Readings of(const operation::Admitted& admitted) const {
        Readings readings = ofLegs(admitted.route);
        readings["fitness"] = fitnessValue(admitted.individual.fitness);
        if (const auto& stages = admitted.stages) {
            readings.merge(ofFitness(stages->byVehicle, admitted.individual.cost));
            // Eq. 15 counts those of case 1.
            readings["drone_legs"] = whole(stages->caseOne.droneLegs());
            readings.merge(
                Readings{{"ch", decimal(stages->change, 2)},
                         {"saving", decimal(stages->byVehicle.cost() - stages->caseOne.cost())},
                         {"stage_1", decimal(stages->byVehicle.cost())},
                         {"case_1", decimal(stages->caseOne.cost())},
                         {"case_2", stages->caseTwo ? decimal(stages->caseTwo->cost()) : FactValue()}});
        }
        return readings;
    }

    /// The other operations are no landmarks.
    template <class Kind>
    [[nodiscard]] static Readings of(const Kind& /*operation*/) {
        return {};
    }

    Subject subject_;
    Network network_;
    const Parcel& parcel_;
    Trip trip_;
    PlanOptions options_;
    const std::stop_token& stop_;
};

} // namespace

Readings readingsOf(const Fact::Source& source, const LessonStep& step, const Snapshot& scenario, Seed seed,
                    const std::stop_token& stop) {
    using Kind = Fact::Source::Kind;
    const int stops = std::max(0, static_cast<int>(scenario->points.size()) - 2);
    const auto argument = [&](int usual) {
        return source.arguments.empty() ? usual : toQString(source.arguments.front()).toInt();
    };
    if (source.kind == Kind::Count) {
        return countReadings(argument(stops));
    }
    const auto& listed = step.scenario->parcels;
    const auto index =
        scenario->findParcel(source.parcel.value_or(listed.empty() ? std::string() : listed[step.parcel].id));
    const auto trip = index ? tripOf(*scenario, scenario->parcels[*index]) : std::nullopt;
    if (!index || !trip || trip->origin == trip->destination) {
        return {};
    }
    const ParcelReader reader(scenario, scenario->parcels[*index], *trip,
                              {.planner = source.planner.value_or(step.planner),
                               .seed = seed,
                               .ga = scenario->ga,
                               .policy = source.policy},
                              stop);
    if (source.isAboutAnEntrant()) {
        return reader.ofEntrant(source.kind, entrantsOf(step, *scenario), argument(0) - 1);
    }
    switch (source.kind) {
    case Kind::Plan:
    case Kind::Forecast:
        return reader.ofPlan(source.kind == Kind::Forecast);
    case Kind::Run:
        return reader.ofRun();
    case Kind::Seeds:
        return reader.ofSeeds();
    case Kind::Route:
        return reader.ofRoute(source.arguments, source.mode);
    case Kind::Generation:
        return reader.ofGeneration(argument(step.generation.value_or(scenario->ga.generations)));
    case Kind::Breeding:
        return step.generation && step.operation ? reader.ofOperation(*step.generation, *step.operation)
                                                 : Readings();
    default:
        return {{"release", clockValue(trip->release)},
                {"deadline", clockValue(trip->deadline)},
                {"stops", whole(stops)}};
    }
}

} // namespace relaylab
