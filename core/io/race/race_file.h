#pragma once

#include "core/experiments/race.h"

#include <QString>

namespace relaylab {

/// Explains to the user why a race cannot run. Empty if it can.
QString faultOf(const Race& race);

/// For a script, only its name and its digest are written.
QByteArray writeRace(const Race& race);
/// An entrant that had a script comes back with `absentScript`. Throws FileError.
Race readRace(const QByteArray& bytes);

} // namespace relaylab
