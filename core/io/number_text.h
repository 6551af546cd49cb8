#pragma once

#include <QString>

namespace relaylab {

/// With a true minus sign, and in powers of ten where it would be very long.
QString fixed(double value, int decimals = 1);
/// "+2.4", "−0.3" or "0.0".
QString signedFixed(double value, int decimals = 1);
/// As short as it can be without losing what a user typed.
QString plainNumber(double value);

/// Stands for a value that is still being worked out.
QString pendingText();
/// Stands for a value that does not exist.
QString absentText();

} // namespace relaylab
