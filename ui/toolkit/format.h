#pragma once

#include "core/io/number_text.h"

#include <QCoreApplication>
#include <QString>

#include <optional>

/// Numbers and words as the panels show them.
namespace relaylab::ui {

/// The context of translation for free functions of the window.
struct Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

/// `left - right`, from the figures that `fixed` shows, so that it agrees with them where all three stand
/// together.
double shownDifference(double left, double right);
/// 0.25 gives "25 %".
QString shareText(double share);
/// Keeps a user's text literal in a tooltip, where Qt would guess that it is HTML.
QString literalToolTip(const QString& text);
/// Keeps a user's "&" in a menu entry or on a button.
QString literalMenuText(QString text);

/// A number with a point or, as many locales write it, a comma before its decimals.
std::optional<double> parseNumber(QString text);

} // namespace relaylab::ui
