#include "core/course/lessons/lesson_race.h"

#include "core/io/file_error.h"

namespace relaylab {
namespace {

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

} // namespace relaylab
