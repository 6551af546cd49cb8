#include "core/course/lessons/lesson_race.h"

#include "core/course/lessons/fact_values.h"
#include "core/io/file_error.h"
#include "core/io/text.h"

#include <QCoreApplication>

namespace relaylab {
namespace {

class RaceReader {
public:
    RaceReader(const Snapshot& scenario, const Parcel& parcel, const std::stop_token& stop)
        : network_(scenario), parcel_(parcel), stop_(stop),
          optimum_(
              planParcel(network_, parcel, {.planner = Planner::Exact, .policy = Policy::Hindsight}, stop)
                  .route.cost()) {}

    [[nodiscard]] Readings ofLap(const EntrantChoice& entrant, Seed seed) const {
        const auto best = lastGain(entrant, seed);
        if (!best) {
            return {{"delivered", whole(0)}};
        }
        return {{"delivered", whole(1)},
                {"cost", decimal(best->route.cost())},
                {"gap", decimal(percentAbove(best->route.cost(), optimum_))},
                {"found_at", largeValue(static_cast<double>(best->evaluations))}};
    }

    [[nodiscard]] Readings ofSeeds(const EntrantChoice& entrant) const {
        std::vector<double> gaps;
        for (Seed seed = 1; seed <= seedsOfAMean; ++seed) {
            if (const auto best = lastGain(entrant, seed)) {
                gaps.push_back(percentAbove(best->route.cost(), optimum_));
            }
        }
        return gapReadings(gaps);
    }

    [[nodiscard]] Readings ofWins(const std::vector<EntrantChoice>& field,
                                  const EntrantChoice& entrant) const {
        int wins = 0;
        for (Seed seed = 1; seed <= seedsOfAMean; ++seed) {
            const auto own = lastGain(entrant, seed);
            const auto isBehind = [&](const EntrantChoice& rival) {
                const auto best = &rival == &entrant ? std::nullopt : lastGain(rival, seed);
                return !best || isCheaper(own->route.cost(), best->route.cost());
            };
            wins += own && std::ranges::all_of(field, isBehind) ? 1 : 0;
        }
        return {{"wins", whole(wins)}};
    }

private:
    [[nodiscard]] std::optional<Gain> lastGain(const EntrantChoice& entrant, Seed seed) const {
        const Lap lap =
            runLap(network_, parcel_, entrantOf(entrant), seed, network_.scenario().ga.budget(), stop_);
        return lap.gains.empty() ? std::nullopt : std::optional(lap.gains.back());
    }

    Network network_;
    const Parcel& parcel_;
    const std::stop_token& stop_;
    double optimum_;
};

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
    const RaceReader reader(scenario, parcel, stop);
    if (source.kind == Fact::Source::Kind::Lap) {
        return reader.ofLap(field[place], seed);
    }
    return source.kind == Fact::Source::Kind::Laps ? reader.ofSeeds(field[place])
                                                   : reader.ofWins(field, field[place]);
}

} // namespace relaylab
