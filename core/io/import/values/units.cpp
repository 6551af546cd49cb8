#include "core/io/import/values/units.h"

#include "core/io/import/import.h"
#include "core/io/lists.h"

#include <QRegularExpression>

namespace relaylab {
namespace {

struct Unit {
    Unit(const char* unitName, double unitFactor, const char* spellings)
        : name(QString::fromLatin1(unitName)), factor(unitFactor) {
        const QString spelled =
            QStringLiteral(R"((?:%1)(?:\s*/\s*\d*\s*(?:h|hrs?|hours?|min|d|day|ч)|\s*h-1)?)")
                .arg(QString::fromUtf8(spellings));
        const QString multiple =
            QStringLiteral(R"((?:(0[.,]\d+|1/10+|10+|tenths?(?: of)?(?: an?)?)[\s_]*)?)");
        alone = QRegularExpression(u'^' + multiple + spelled + QStringLiteral(R"(\.?$)"));
        // "in" is a unit only at the end: "rain (in)", but "rain in mm".
        atEnd = QRegularExpression(QStringLiteral(R"((?:^|[\s_(\[【/,]))") + multiple + spelled +
                                   QStringLiteral(R"(\.?[\s)\]】]*$)"));
    }

    QString name;
    double factor;
    QRegularExpression alone;
    QRegularExpression atEnd;
};

const std::vector<Unit>& unitTable(const QString& role) {
    static const std::vector<Unit> speeds{
        {"km/h", 1 / 3.6,
         R"(km/h|km/hr|(?:km|kilomet(?:er|re)s?)(?:/| per )h(?:our)?|kmh|kph|km h-1|公里/小?[时時]|км/ч)"},
        {"m/s", 1,
         R"(m/s|m/sec|(?:m|met(?:er|re)s?)(?:/| per )s(?:ec|econd)?|ms|mps|m[ .]?s(?:\*\*|\^)?[-−]1|米/秒|м/с)"},
        {"mph", 0.44704, "mph|mp/h|(?:mi|miles?)(?:/| per )h(?:r|our)?"},
        {"kn", 0.514444, "kn|kt|kts|knots|knoten|noeuds|nœuds|nudos"},
        // Not a factor: WeatherMeasure converts the scale.
        {"bft", 1,
         "(?:[-~]\\d+ ?)?(?:bft|bf|级|級)|beaufort|(?:风力|風力)(?:等级|等級|階級)|балл(?:ы|ов|ах)?"}};
    static const std::vector<Unit> depths{{"mm", 1, "mm|millimet(?:er|re)s?|l/m2|kg/m2|毫米|мм"},
                                          {"cm", 10, "cm|厘米|см"},
                                          {"in", 25.4, "in|inch|inches"}};
    static const std::vector<Unit> weights{{"kg", 1, "kgs?|kilos?|kilograms?|千克|公斤|кг"},
                                           {"g", 0.001, "g|gr|grams|gramm|grammes|gramos|克|г"},
                                           {"lb", 0.45359237, "lb|lbs|pounds|磅"},
                                           {"oz", 0.028349523125, "oz|ounces"},
                                           {"t", 1000, "t|tonnes?|吨"},
                                           {"jin", 0.5, "jin|斤|市斤"}};
    static const std::vector<Unit> lengths{{"km", 1, "km|kilomet(?:er|re)s?|公里|千米|км"},
                                           {"m", 0.001, "m|meters?|m[eè]tres?|metros|米|м"},
                                           {"mi", 1.609344, "mi|(?<!nautical )miles?|sm|meilen|英里"},
                                           {"ft", 0.0003048, "ft|feet"},
                                           {"nmi", 1.852, "nmi|nautical miles?|海里"}};
    if (role == u"wind" || role == u"weight") {
        return role == u"wind" ? speeds : weights;
    }
    return role == u"rain" || role == u"snow" ? depths : lengths;
}

QString plainUnitText(const QString& text) {
    static const QRegularExpression hump(QStringLiteral(R"((?<=[a-z]{2})(?=[A-Z][a-z]+$))"));
    return text.left(120)
        .normalized(QString::NormalizationForm_KC)
        .replace(hump, QStringLiteral(" "))
        .toLower()
        .trimmed();
}

double multipleOf(QString text) {
    if (text.startsWith(u"tenth") || text.isEmpty()) {
        return text.isEmpty() ? 1 : 0.1;
    }
    return text.startsWith(u"1/") ? 1 / text.mid(2).toDouble() : text.replace(u',', u'.').toDouble();
}

} // namespace

QStringList unitsOf(const QString& role) {
    return mapped(unitTable(role), &Unit::name);
}

bool isUnitOf(const QString& role, const QString& text) {
    return detail::unitFactor(role, text).has_value();
}

namespace detail {

QString unitInHeading(const QString& role, const QString& heading) {
    static const QRegularExpression bracketed(QStringLiteral(R"([(\[【]\s*([^)\]】]*?)\s*[)\]】])"));
    const QString plain = plainUnitText(heading);
    const auto named = [](const Unit& unit, double multiple) {
        return multiple == 1 ? unit.name : QString::number(multiple) + u' ' + unit.name;
    };
    for (const QRegularExpressionMatch& bracket : bracketed.globalMatch(plain)) {
        for (const Unit& unit : unitTable(role)) {
            if (const auto match = unit.alone.match(bracket.captured(1)); match.hasMatch()) {
                return named(unit, multipleOf(match.captured(1)));
            }
        }
    }
    for (const Unit& unit : unitTable(role)) {
        if (const auto match = unit.atEnd.match(plain); match.hasMatch()) {
            // In "wind_10_ms" the number is the height of the mast.
            const double multiple = multipleOf(match.captured(1));
            return named(unit, role == u"wind" && multiple > 1 ? 1 : multiple);
        }
    }
    return {};
}

bool isBeaufort(const QString& text) {
    return unitInHeading("wind", text) == u"bft";
}

bool hintsAtUnit(const QString& heading) {
    static const QRegularExpression hint(QStringLiteral(
        R"([(\[【/,]\s*(?!(?:gross|net|total|approx|optional|road|actual|brutto|netto)\b)\p{L}|[\s_](?:in[\s_]\p{L}+|st|stones?|mg|tons?|cwt|yd|yards?|nm|min)$|[斤两兩磅克吨噸米里]$)"));
    return plainUnitText(heading).contains(hint);
}

QString lengthUnitInTitle(const QString& title) {
    // "Within 5 km" says nothing about the cells, and "km/h" is not a length.
    static const QRegularExpression word(
        QStringLiteral(R"((?<![\p{L}\d]|\d )\p{L}{2,}(?![\p{L}/])|(?<=\(|\[|in |: )[m米м](?![\p{L}/]))"));
    QStringList units;
    for (const QRegularExpressionMatch& match :
         word.globalMatch(title.normalized(QString::NormalizationForm_KC))) {
        // "Metros" in a title means the underground, and not metres in Spanish.
        units << (match.captured().startsWith(u"Metro") ? QString()
                                                        : unitInHeading("distance", match.captured()));
    }
    units.removeAll(QString());
    units.removeDuplicates();
    QString scaled = unitInHeading("distance", title);
    if (scaled.contains(u' ') && title.contains(QRegularExpression(R"((?:\bin |[(\[])\d)"))) {
        return scaled;
    }
    return units.size() == 1 ? units.front() : QString();
}

std::optional<double> unitFactor(const QString& role, const QString& unit) {
    const QString plain = plainUnitText(unit);
    for (const Unit& known : unitTable(role)) {
        if (const auto match = known.alone.match(plain); match.hasMatch()) {
            const double multiple = multipleOf(match.captured(1));
            return multiple > 0 && multiple <= 1e6 ? std::optional(known.factor * multiple) : std::nullopt;
        }
    }
    return std::nullopt;
}

bool isBareUnit(const QString& cell) {
    static const QRegularExpression brackets(QStringLiteral(R"(^[(\[]\s*|\s*[)\]]$)"));
    static const QRegularExpression other(QStringLiteral(
        R"(^(°.?|%|(decimal |dezimal)?(deg|degrees?|grad)([ _]?[a-z]+)?|dd|wgs ?84|utc|gmt|local( time)?|iso ?8601|(yyyy|dd|mm|hh|h)[-/.: dmyhst]+|veh(icles)?(/h)?|kfz/h)$)"));
    const QString plain = plainUnitText(cell).remove(brackets);
    return plain.contains(other) ||
           std::ranges::any_of(std::array{"wind", "rain", "weight", "distance"},
                               [&](const char* role) { return unitFactor(role, plain).has_value(); });
}

std::optional<double> minutesInHeading(const QString& heading) {
    static const QRegularExpression unit(QStringLiteral(
        R"([\s_(\[/,](?:(mins?|minut[eo][sn]?|分钟?|分鐘|분|мин)|(h|hrs?|hours?|std|小时|ч)|s|secs?|seconds?|秒)\.?(?: (?:after|since|from) midnight)?[)\]]?$)"));
    const QRegularExpressionMatch match = unit.match(plainUnitText(heading));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const double otherwise = match.hasCaptured(2) ? minutesPerHour : 1.0 / 60;
    return match.hasCaptured(1) ? 1 : otherwise;
}

bool isRunningTotal(const QString& heading) {
    static const QRegularExpression total(QStringLiteral(
        R"(cumul|kumul|ac?cum|(?<![a-z])(acc|cum)(?![a-z])|running|since|seit|depuis|today|so far|event|storm|累[计計积積]|積算|누적|накопл|нараста)"));
    static const QRegularExpression hourly(QStringLiteral("hourly|horaire|horari|stündl|小时|last hour"));
    const QString plain = plainUnitText(heading);
    return plain.contains(total) && !plain.contains(hourly) && !hoursInHeading(heading);
}

std::optional<double> hoursInHeading(const QString& heading) {
    static const QRegularExpression period(QStringLiteral(
        R"((?<![\d.])([1-9]\d{0,2})[\s_-]*(h|hrs?|hours?|hourly|min|minutes?|小时|時間|시간|分|ч)(?![a-z]))"));
    static const QRegularExpression day(QStringLiteral(R"(/\s*d(ay)?\b|daily|per day|日降水|일강수)"));
    static const QRegularExpression rate(QStringLiteral(R"(/\s*(h|hr|hour|ч)\b|h-1)"));
    const QString plain = plainUnitText(heading);
    if (plain.contains(rate)) {
        return 1;
    }
    if (const auto match = period.match(plain); match.hasMatch()) {
        const bool isMinutes = match.captured(2).startsWith(u"min") || match.captured(2) == u"分";
        return match.captured(1).toDouble() / (isMinutes ? minutesPerHour : 1);
    }
    return plain.contains(day) ? std::optional(24.0) : std::nullopt;
}

} // namespace detail
} // namespace relaylab
