#pragma once

#include <QString>

namespace relaylab {

/// Formats with a true minus sign, and in powers of ten if the number would be very long.
QString fixed(double value, int decimals = 1);
/// "+2.4", "−0.3" or "0.0".
QString signedFixed(double value, int decimals = 1);
/// Formats as briefly as possible, without losing digits that a user typed.
QString plainNumber(double value);

/// Stands for a value that is still being worked out.
QString pendingText();
/// Stands for a value that does not exist.
QString absentText();

} // namespace relaylab
