#pragma once

#include "core/course/lessons/lesson.h"
#include "core/io/race/entrant_text.h"

namespace relaylab {

/// The scenario's settings for a new entrant. Unless they choose a timing, every entrant gets the best modes
/// and waits: the race then compares the searches alone, and each of them can reach the optimum.
GaSettings raceSettings(GaSettings settings);

/// The paper's GA and its three rivals, all with the same timing.
std::vector<EntrantChoice> usualEntrants(const GaSettings& settings);

/// Throws FileError, also for one that names a script.
EntrantChoice parseLessonEntrant(const QString& text);

/// Those that the step names, or else the usual planners with exactly the scenario's settings. Throws
/// FileError.
std::vector<EntrantChoice> entrantsOf(const LessonStep& step, const Scenario& scenario);

} // namespace relaylab
