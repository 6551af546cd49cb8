#include "ui/toolkit/format.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace relaylab::ui {

double shownDifference(double left, double right) {
    return QString::number(left, 'f', 1).toDouble() - QString::number(right, 'f', 1).toDouble();
}

QString shareText(double share) {
    return Wording::tr("%1 %").arg(fixed(100 * share, 0));
}

QString literalToolTip(const QString& text) {
    if (text.isEmpty()) {
        return {};
    }
    // Short lines stay whole, and long ones wrap.
    const bool isShort =
        std::ranges::all_of(text.split(u'\n'), [](const QString& line) { return line.size() < 60; });
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(QLatin1String(isShort ? "pre" : "pre-wrap"), text.toHtmlEscaped());
}

QString literalMenuText(QString text) {
    return text.replace(u'&', QLatin1String("&&"));
}

std::optional<double> parseNumber(QString text) {
    text = text.trimmed().replace(u'−', u'-');
    // In "1,000" the comma separates thousands or decimals, and only the user's locale can tell which.
    const bool mayBeThousands =
        text.size() - text.indexOf(u',') == 4 && QLocale().decimalPoint() != QLatin1String(",");
    if (!mayBeThousands) {
        text.replace(u',', u'.');
    }
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace relaylab::ui
