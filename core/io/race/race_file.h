#pragma once

#include "core/experiments/race.h"

#include <QString>

namespace relaylab {

/// What is wrong with a race, for its user. Empty if nothing is.
QString faultOf(const Race& race);

/// Of a script, only its name and its digest are written.
QByteArray writeRace(const Race& race);
/// An entrant that had a script comes back with `absentScript`. Throws FileError.
Race readRace(const QByteArray& bytes);

} // namespace relaylab
