#pragma once

#include "core/io/race/entrant_text.h"
#include "course/lessons/readings.h"

namespace relaylab {

/// The paper's GA and its three rivals.
std::vector<EntrantChoice> usualEntrants(const GaSettings& settings);

/// Throws FileError, also for one that names a script.
EntrantChoice parseLessonEntrant(const QString& text);

/// Those that the step names, or else the usual ones with the scenario's settings. Throws FileError.
std::vector<EntrantChoice> entrantsOf(const LessonStep& step, const Scenario& scenario);

/// For a source that is about one of the step's entrants. Throws Cancelled.
Readings raceReadings(const Fact::Source& source, const LessonStep& step, const Snapshot& scenario,
                      const Parcel& parcel, Seed seed, const std::stop_token& stop);

} // namespace relaylab
