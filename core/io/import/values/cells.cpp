#include "core/io/import/values/cells.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

namespace relaylab::detail {
namespace {

/// Full-width digits, typographic minus signs and special spaces become plain ones.
QString plainCell(const QString& text) {
    constexpr qsizetype longestCell = 200;
    if (text.size() > longestCell) {
        return QStringLiteral("?");
    }
    if (std::ranges::all_of(text, [](QChar character) { return character.unicode() < 0x80; })) {
        return text.trimmed();
    }
    return QString(text)
        .replace(u'º', u'°')
        .replace(u'´', u'\'')
        .normalized(QString::NormalizationForm_KC)
        .replace(u'−', u'-')
        .replace(u'–', u'-')
        .trimmed();
}

std::optional<Minute> parseTimeOfDay(const QString& text) {
    static const QRegularExpression form(
        QStringLiteral(
            R"(^(上午|下午|晚上|凌晨)?\s*(\d{1,3})(?:[:.时時点點h시] ?(\d\d)[分분]?(?::(\d\d)(?:[.,]\d+)?|\d\d秒)?)?\s*([ap])?\.?(m\.?|uhr|시|时|時|点|點|h)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hourWord(QStringLiteral("[时時点點h시]"));
    const QRegularExpressionMatch match = form.match(text);
    const bool isBare =
        !text.contains(u':') && !match.hasCaptured(5) && !match.hasCaptured(6) && !text.contains(hourWord);
    int hours = match.captured(2).toInt();
    const bool isTwelveHour = match.hasCaptured(1) || match.hasCaptured(5);
    if (!match.hasMatch() || isBare || match.captured(3).toInt() > 59 || match.captured(4).toInt() > 59 ||
        (isTwelveHour && hours > 12)) {
        return std::nullopt;
    }
    if (isTwelveHour) {
        const bool isAfternoon = match.captured(5).toLower() == u"p" || match.captured(1) == u"下午" ||
                                 match.captured(1) == u"晚上";
        hours = hours % 12 + (isAfternoon ? 12 : 0);
    }
    return hours * minutesPerHour + match.captured(3).toInt() + (match.captured(4).toInt() >= 30 ? 1 : 0);
}

/// "2025031408", "20250314T0800" and the like, and seconds or milliseconds since 1970.
std::optional<Moment> parseCompact(const QString& text) {
    static const QRegularExpression stamp(
        QStringLiteral(R"(^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T :_-]?(\d\d)(?::?(\d\d)(?::?\d\d)?)?)?(Z?)$)"));
    static const QRegularExpression epoch(QStringLiteral(R"(^(1[0-8]\d{8})(?:\d{3})?$)"));
    if (const auto seconds = epoch.match(text); seconds.hasMatch()) {
        const QDateTime time = QDateTime::fromSecsSinceEpoch(seconds.captured(1).toLongLong(), Qt::UTC);
        return Moment{time.date(), time.time().hour() * minutesPerHour + time.time().minute(), true};
    }
    const QRegularExpressionMatch match = stamp.match(text);
    const auto part = [&](int group) { return match.captured(group).toInt(); };
    const QDate date(part(1), part(2), part(3));
    if (!date.isValid() || part(4) > 24 || part(5) > 59) {
        return std::nullopt;
    }
    return Moment{date,
                  match.hasCaptured(4) ? std::optional(part(4) * minutesPerHour + part(5)) : std::nullopt,
                  !match.captured(6).isEmpty()};
}

/// Reads a date off the front of `text`. Returns false if it has one that does not exist.
bool takeDate(QString& text, DateOrder order, QDate& date) {
    static const QRegularExpression yearFirst(
        QStringLiteral(R"(^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[日일.]?[T,_\s]*)"));
    static const QRegularExpression yearLast(
        QStringLiteral(R"(^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:[,\s]+|$))"));
    static const QRegularExpression named(QStringLiteral(
        R"(^(?:(\d\d?)[-\s]([A-Za-z]{3})[a-z]*|([A-Za-z]{3})[a-z]* (\d\d?),?)[-\s](\d{4}|\d\d)(?:[,\s]+|$))"));
    const auto fullYear = [](const QString& year) { return year.toInt() + (year.size() == 2 ? 2000 : 0); };
    QRegularExpressionMatch match;
    if ((match = yearFirst.match(text)).hasMatch()) {
        date = {match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt()};
    } else if ((match = yearLast.match(text)).hasMatch()) {
        const bool isDayFirst = order == DateOrder::DayFirst || match.captured(2) == u".";
        date = {fullYear(match.captured(4)), match.captured(isDayFirst ? 3 : 1).toInt(),
                match.captured(isDayFirst ? 1 : 3).toInt()};
    } else if ((match = named.match(text)).hasMatch()) {
        const int month =
            QLocale::c().toDate(match.captured(2) + match.captured(3), QStringLiteral("MMM")).month();
        date = {fullYear(match.captured(5)), month, (match.captured(1) + match.captured(4)).toInt()};
    } else {
        return true;
    }
    text.remove(0, match.capturedLength());
    return date.isValid();
}

} // namespace

NumberCell splitNumber(const QString& text) {
    static const QRegularExpression form(
        QStringLiteral(R"(^([<>≤≥]?)\s*([-+]?[\d.,' ]*\d\.?(?:[eE][-+]?\d+)?)\s*(.*)$)"));
    const QString plain = plainCell(text);
    const QRegularExpressionMatch match = form.match(plain);
    return match.hasMatch() ? NumberCell{match.captured(1), match.captured(2), match.captured(3)}
                            : NumberCell{.suffix = plain};
}

bool isMissingCell(const QString& text) {
    static const QStringList words{"",   "na",  "n/a", "nan", "null", "none", "-",      "#n/a",
                                   "--", "---", "—",   "–",   "///",  "×",    "missing"};
    return words.contains(text.trimmed(), Qt::CaseInsensitive);
}

bool saysNoRain(const QString& text) {
    static const QRegularExpression words(QStringLiteral(
        R"(^(?:no (?:precip\w*|rain\w*|snow\w*)|dry|nil|kein (?:niederschlag|regen)|trocken|(?:pas de|aucune|sans|sin) (?:pr[eé]cip.*|pluie|lluvia)|осадков нет|(?:нет|без) осадков|[无無](?:降水|降雨|雨)?|(?:降水|現象)?なし|(?:강수 ?)?없음)\.?$)"));
    return text.trimmed().toLower().contains(words);
}

bool saysTooLittle(const QString& text) {
    static const QRegularExpression words(QStringLiteral(
        R"(^(?:t|tr|traces?(?: of \w+)?|spur(?:en)?|ip|следы(?: осадков)?|微量|calm[ea]?|windstill|静穏|静风|无风|штиль.*)$)"));
    return text.trimmed().toLower().contains(words);
}

bool mayBeLongId(const QString& text) {
    static const QRegularExpression longId(QStringLiteral(R"(^1[0-8]\d{8,}$)"));
    return text.contains(longId);
}

bool looksNumeric(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); }) &&
           std::ranges::all_of(text, [](QChar character) {
               return character.isDigit() || QStringView(u"+-−.,:/ TZ°()").contains(character);
           });
}

bool couldBeThousands(const QString& text, QChar mark) {
    static const QRegularExpression form(QStringLiteral(R"(^[-+]?[1-9]\d{0,2}([.,])\d{3}$)"));
    return form.match(text).captured(1) == mark;
}

QChar provenDecimalMark(const QString& text) {
    const qsizetype last = std::max(text.lastIndexOf(u'.'), text.lastIndexOf(u','));
    if (last < 0 || couldBeThousands(text, text[last])) {
        return {};
    }
    const QChar other = text[last] == u'.' ? u',' : u'.';
    const QChar mark = text.count(text[last]) > 1 ? other : text[last];
    return parseDecimal(text, mark) ? mark : QChar();
}

std::optional<double> parseDecimal(QString text, QChar decimal) {
    static const QRegularExpression grouped(
        QStringLiteral(R"(^[-+]?[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*([.,]\d+)?$)"));
    text = plainCell(text);
    if (const QString mark = grouped.match(text).captured(1); !mark.isEmpty() && mark != decimal) {
        text.remove(mark);
    }
    bool isNumber = false;
    const double value =
        text.contains(decimal == u'.' ? u',' : u'.') ? 0 : text.replace(decimal, u'.').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<Degrees> parseDegrees(const QString& text) {
    static const QRegularExpression form(
        QStringLiteral(
            R"(^(%1)?\s*([-+])?(%2)\s*(?:[°度d]\s*(?:(%2)\s*['′’分m]?\s*(?:(%2)\s*(?:["″”秒]|['′’]{2})?)?)?)?\s*(%1)?$)")
            .arg(QStringLiteral("[NSEWOnsewo]|[东東西][经經]?|[南北][纬緯]?"),
                 QStringLiteral(R"(\d+(?:[.,]\d+)?)")));
    const QString plain = plainCell(text);
    if (const auto number = parseAnyDecimal(plain)) {
        return Degrees{*number};
    }
    const QRegularExpressionMatch match = form.match(plain);
    const auto part = [&](int group) { return match.captured(group).replace(u',', u'.').toDouble(); };
    const QString letter = (match.captured(1) + match.captured(6)).left(1).toUpper();
    if (!match.hasMatch() || part(4) >= 60 || part(5) >= 60 ||
        (match.hasCaptured(1) && match.hasCaptured(6))) {
        return std::nullopt;
    }
    const bool isNegative =
        match.captured(2) == u"-" || (!letter.isEmpty() && QStringView(u"SW西南").contains(letter));
    const Degrees::Axis axis =
        QStringView(u"NS南北").contains(letter) ? Degrees::Axis::Latitude : Degrees::Axis::Longitude;
    return Degrees{(part(3) + part(4) / 60 + part(5) / 3600) * (isNegative ? -1 : 1),
                   letter.isEmpty() ? Degrees::Axis::Unknown : axis,
                   letter.isEmpty() ? QChar() : letter.front()};
}

std::optional<std::array<Degrees, 2>> parseDegreePair(const QString& text) {
    static const QRegularExpression wkt(
        QStringLiteral(R"(^(?:SRID=\d+;)?\s*POINT\s*Z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)$)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression brackets(QStringLiteral(R"(^[(\[]|[)\]]$)"));
    static const std::array gaps{QRegularExpression(R"(\s*[;/|]\s*)"),
                                 QRegularExpression(R"(\s*,\s+)"),
                                 QRegularExpression(R"(\s*,\s*)"),
                                 QRegularExpression(R"((?<=[NSEWO])\s+(?=[-+\d]))"),
                                 QRegularExpression(R"((?<=[\d°"'])\s+(?=[NSEWO]\s*\d))"),
                                 QRegularExpression(R"(\s+)")};
    QString plain = plainCell(text);
    const QRegularExpressionMatch point = wkt.match(plain);
    plain =
        point.hasMatch() ? point.captured(1) + u';' + point.captured(2) : plain.remove(brackets).trimmed();
    for (const QRegularExpression& gap : gaps) {
        const QStringList parts = plain.split(gap);
        auto first = parseDegrees(parts.value(0));
        auto second = parseDegrees(parts.value(1));
        if (parts.size() == 2 && first && second) {
            if (point.hasMatch()) {
                first->axis = Degrees::Axis::Longitude;
            }
            return std::array{*first, *second};
        }
    }
    return std::nullopt;
}

std::optional<Moment> parseMoment(const QString& text, DateOrder order, QDate firstSerialDay) {
    static const QRegularExpression zone(QStringLiteral(R"(\s*(Z|UTC|GMT|[-+]\d\d:?\d\d)$)"));
    QString rest = plainCell(text);
    if (const auto compact = parseCompact(rest)) {
        return compact;
    }
    if (const auto days = parseAnyDecimal(rest)) {
        // From 1 on, only a long fraction tells a spreadsheet's days from hours; a serial date is far larger.
        const bool isFraction = *days >= 0 && (*days < 1 || (*days < 3 && rest.size() > 4));
        if (!isFraction && (*days < 20000 || *days > 80000)) {
            return std::nullopt;
        }
        const auto minutes = std::llround(*days * minutesPerDay);
        return isFraction ? Moment{{}, static_cast<Minute>(minutes)}
                          : Moment{firstSerialDay.addDays(minutes / minutesPerDay),
                                   static_cast<Minute>(minutes % minutesPerDay)};
    }
    Moment moment;
    if (!takeDate(rest, order, moment.date)) {
        return std::nullopt;
    }
    if (moment.date.isValid() && rest.isEmpty()) {
        return moment;
    }
    const QString offset = zone.match(rest).captured(1);
    moment.isUtc = !offset.isEmpty() && offset.front().isLetter();
    // After a date, bare digits can only be the hour, or the hour and the minute.
    static const QRegularExpression digits(QStringLiteral(R"(^([01]?\d|2[0-4])([0-5]\d)?$)"));
    if (const auto bare = digits.match(rest.remove(zone)); moment.date.isValid() && bare.hasMatch()) {
        rest = bare.captured(1) + u':' + bare.captured(2).rightJustified(2, u'0');
    }
    moment.time = parseTimeOfDay(rest);
    // Some programs give a bare time the date from which they count.
    if (moment.date.year() <= 1900) {
        moment.date = QDate();
    }
    return moment.time ? std::optional(moment) : std::nullopt;
}

} // namespace relaylab::detail
