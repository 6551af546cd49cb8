#include "core/course/lessons/lesson_race.h"

#include "core/course/lessons/fact_values.h"
#include "core/experiments/run.h"
#include "core/io/file_error.h"
#include "core/io/text.h"

#include <QCoreApplication>

namespace relaylab {
namespace {

Readings lapReadings(const Lap& lap, double optimum) {
    if (lap.gains.empty()) {
        return {{"delivered", whole(0)}};
    }
    const Gain& best = lap.gains.back();
    return {{"delivered", whole(1)},
            {"cost", decimal(best.cost)},
            {"gap", decimal(percentAbove(best.cost, optimum))},
            {"found_at", largeValue(static_cast<double>(best.evaluations))}};
}

std::vector<EntrantChoice> usualPlannersWith(const GaSettings& settings) {
    return {{Planner::Paper, settings},
            {Planner::Random, settings},
            {Planner::Annealing, settings},
            {Planner::Ants, settings}};
}

} // namespace

GaSettings raceSettings(GaSettings settings) {
    if (settings.timing == Timing::Own) {
        settings.timing = Timing::Best;
    }
    return settings;
}

std::vector<EntrantChoice> usualEntrants(const GaSettings& settings) {
    return usualPlannersWith(raceSettings(settings));
}

EntrantChoice parseLessonEntrant(const QString& text) {
    EntrantChoice choice = parseEntrant(text);
    if (!choice.scriptPath.isEmpty()) {
        throw FileError(QCoreApplication::translate(
            "LessonRace", "a lesson cannot race a script, since opening a file never runs code. Add the "
                          "script in the race window instead."));
    }
    return choice;
}

std::vector<EntrantChoice> entrantsOf(const LessonStep& step, const Scenario& scenario) {
    std::vector<EntrantChoice> field;
    std::ranges::transform(step.entrants, std::back_inserter(field), parseLessonEntrant);
    // A saved lesson's words and claims are about the routes that its race gave when it was written.
    return field.empty() ? usualPlannersWith(scenario.ga) : field;
}

Readings raceReadings(const Fact::Source& source, const LessonStep& step, const Snapshot& scenario,
                      const Parcel& parcel, Seed seed, const std::stop_token& stop) {
    const std::vector<EntrantChoice> field = entrantsOf(step, *scenario);
    const int place = toQString(source.arguments.front()).toInt() - 1;
    if (place < 0 || place >= std::ssize(field)) {
        return {};
    }
    const Subject subject{scenario, parcel};
    const auto requestOf = [&](const EntrantChoice& entrant) {
        return RunRequest{subject, lapOptions(entrantOf(entrant), seed, scenario->ga.budget())};
    };
    const double optimum = perform({subject, {.planner = Planner::Exact, .policy = Policy::Hindsight}}, stop)
                               .plan.value()
                               .route.cost();
    if (source.kind == Fact::Source::Kind::Lap) {
        return lapReadings(perform(requestOf(field[place]), stop), optimum);
    }
    std::vector costs = costsOverSeeds(requestOf(field[place]), seedsOfAMean, stop);
    if (source.kind == Fact::Source::Kind::Laps) {
        return gapReadings(gapsOf(costs, optimum));
    }
    // The entrant wins the seeds whose cost is left after each rival has had its turn.
    for (const EntrantChoice& rival : field) {
        const std::vector theirs = &rival == &field[place]
                                       ? decltype(costs)()
                                       : costsOverSeeds(requestOf(rival), seedsOfAMean, stop);
        for (std::size_t index = 0; index < theirs.size(); ++index) {
            if (costs[index] && theirs[index] && !isCheaper(*costs[index], *theirs[index])) {
                costs[index].reset();
            }
        }
    }
    return {{"wins", whole(std::ssize(costs) - std::ranges::count(costs, std::optional<double>()))}};
}

} // namespace relaylab
