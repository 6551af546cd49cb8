#include "core/io/import/xlsx/number_format.h"

#include "core/io/import/values/units.h"
#include "core/model/clock_time.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace relaylab::detail {

NumberFormat::NumberFormat(int id, const QString& code) {
    static const QRegularExpression literal(
        QStringLiteral(R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|e[-+])"));
    static const QRegularExpression quoting(QStringLiteral(R"(["\\])"));
    static const QRegularExpression padded(QStringLiteral(R"(^[A-Za-z-]*0[-0 ]*0$)"));
    static const QRegularExpression ending(QStringLiteral(R"((?:[0#]|General)\s*([^0#]+)$)"));
    if (code.isEmpty()) {
        // ECMA-376 part 1, §18.8.30. Those from 27 on are East Asian.
        hasTime_ = (id >= 18 && id <= 22) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47);
        hasDate_ = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 ||
                   (id >= 50 && id <= 58);
        return;
    }
    const QString first = code.left(200).section(u';', 0, 0);
    const QString symbols = first.toLower().remove(literal);
    hasTime_ = symbols.contains(u'h') || symbols.contains(u's');
    hasDate_ = symbols.contains(u'y') || symbols.contains(u'd') || (symbols.contains(u'm') && !hasTime_);
    const QString shown = QString(first).remove(quoting);
    digits_ = shown.contains(padded) ? shown : QString();
    const QString last = ending.match(shown).captured(1).trimmed();
    unit_ = last != u"%" && isBareUnit(last) ? last : QString();
}

QString NumberFormat::text(const QString& stored, QDate firstSerialDay) const {
    bool isNumber = false;
    const double value = stored.toDouble(&isNumber);
    constexpr double mostExact = 1e15;
    if (!isNumber || !(std::abs(value) < mostExact)) {
        return stored;
    }
    constexpr double lastSerialDay = 2958465;
    if ((hasDate_ || hasTime_) && value >= 0 && value < lastSerialDay) {
        const auto minutes = std::llround(value * minutesPerDay);
        if (minutes <= latestClockTime) {
            return QString::fromStdString(formatClock(static_cast<Minute>(minutes)));
        }
        const auto time = static_cast<Minute>(minutes % minutesPerDay);
        const QString date = firstSerialDay.addDays(minutes / minutesPerDay).toString(Qt::ISODate);
        return hasTime_ || time > 0 ? date + u' ' + QString::fromStdString(formatClock(time)) : date;
    }
    // A file holds 17 digits, of which the last are noise.
    QString number =
        QString::number(value, std::abs(value) < 1e-9 ? 'g' : 'f', QLocale::FloatingPointShortest);
    if (digits_.isEmpty() || value < 0 || value != std::floor(value)) {
        return unit_.isEmpty() ? number : number + u' ' + unit_;
    }
    QString filled = digits_;
    for (qsizetype place = filled.size() - 1; place >= 0 && !number.isEmpty(); --place) {
        if (filled[place] == u'0') {
            filled[place] = number.back();
            number.chop(1);
        }
    }
    return filled.insert(digits_.indexOf(u'0'), number);
}

} // namespace relaylab::detail
