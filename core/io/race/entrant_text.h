#pragma once

#include "core/experiments/entrant.h"

#include <QStringList>

namespace relaylab {

class Script;

/// An entrant as a user writes it: "annealing", "paper:tournament=1,elites=0", "mine.py",
/// "memetic:script=mine.py" or "paper:crossover=0,name=No crossover". It names a script, and never runs it.
struct EntrantChoice {
    Planner planner = Planner::Paper; ///< a script that is a whole search sets it aside
    GaSettings ga;
    QString scriptPath;
    QString name; ///< empty unless the user has given one

    bool operator==(const EntrantChoice&) const = default;
};

/// Throws FileError, also for a setting that the planner does not read or that the race decides.
EntrantChoice parseEntrant(const QString& text);

/// Like parseEntrant, but the entrant starts from `shared` instead of the default settings.
EntrantChoice parseEntrantWith(const GaSettings& shared, const QString& text);

/// Whether the race decides this setting for all its entrants.
bool isDecidedByRace(std::string_view key);

/// The reverse of parseEntrant, with only the settings that matter and are not at their default.
QString entrantText(const EntrantChoice& choice);

/// The given name, or else the text without the script's folder.
QString entrantName(const EntrantChoice& choice);

/// `script` is what the caller has loaded from the choice's path. Throws FileError if it is a whole search
/// and the choice has a setting that only a GA reads.
Entrant entrantOf(const EntrantChoice& choice, std::shared_ptr<const Script> script = {});

/// A sentence for each way in which these entrants' evaluations are not like for like. `isOnTime` adds those
/// that matter on an axis of seconds.
QStringList fairnessNotes(std::span<const Entrant> entrants, bool isOnTime = false);

} // namespace relaylab
