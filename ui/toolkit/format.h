#pragma once

#include <QString>

#include <optional>

/// Numbers and words as the panels show them.
namespace relaylab::ui {

/// With a true minus sign, and in powers of ten where it would be very long.
QString fixed(double value, int decimals = 1);
/// "+2.4", "−0.3" or "0.0".
QString signedFixed(double value, int decimals = 1);
/// As short as it can be without losing what a user typed.
QString plainNumber(double value);
/// 0.25 gives "25 %".
QString shareText(double share);
/// Stands for a value that is still being worked out.
QString pendingText();
/// Stands for a value that does not exist.
QString absentText();

/// Keeps a user's text literal in a tooltip, where Qt would guess that it is HTML.
QString literalToolTip(const QString& text);
/// Keeps a user's "&" in a menu entry or on a button.
QString literalMenuText(QString text);

/// A number with a point or, as many locales write it, a comma before its decimals.
std::optional<double> parseNumber(QString text);

} // namespace relaylab::ui
