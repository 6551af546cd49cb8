#include "core/io/formats/coordinate_system.h"

#include "core/io/import/context.h"

#include <GeographicLib/TransverseMercator.hpp>
#include <QRegularExpression>

namespace relaylab::detail {
namespace {

constexpr double utmFalseEasting = 500000;
constexpr double utmSouthFalseNorthing = 10000000;

/// EPSG codes that count through UTM zones.
struct ZoneCodes {
    int first = 0;
    int last = 0;
    int firstZone = 0;
    bool isSouth = false;
    bool isOtherDatum = false;
};

constexpr std::array<ZoneCodes, 10> utmCodes{{
    {32601, 32660, 1},               // WGS 84
    {32701, 32760, 1, true},         // WGS 84
    {25828, 25838, 28},              // ETRS89
    {26901, 26923, 1},               // NAD83
    {28348, 28358, 48, true},        // GDA94
    {7846, 7859, 46, true},          // GDA2020
    {31965, 31976, 11},              // SIRGAS 2000
    {31977, 31985, 17, true},        // SIRGAS 2000
    {23028, 23038, 28, false, true}, // ED50
    {26701, 26722, 1, false, true},  // NAD27
}};

QRegularExpression caseless(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// The number of the last `KEYWORD["name", number`, or NaN. The two versions of WKT differ in their names.
double wktNumber(const QString& text, const char* keyword, const char* names) {
    double number = qQNaN();
    const QString pattern = QStringLiteral(R"re(%1\s*\[\s*"(?:%2)"\s*,\s*([-+.\de]+))re")
                                .arg(QLatin1String(keyword), QLatin1String(names));
    for (const QRegularExpressionMatch& match : caseless(pattern).globalMatch(text)) {
        number = match.captured(1).toDouble();
    }
    return number;
}

} // namespace

CoordinateSystem CoordinateSystem::named(const QString& name) {
    const int code = caseless(R"((?:EPSG|ESRI)\b.*\b(\d+)\s*$)").match(name.left(200)).captured(1).toInt();
    const auto isAmong = [code](std::initializer_list<int> codes) {
        return std::ranges::count(codes, code) > 0;
    };
    if (name.contains(caseless("CRS:?84")) || isAmong({4326, 4979, 4258, 4269, 4283, 4490, 4674})) {
        return {Kind::Degrees, name};
    }
    if (isAmong({3857, 3785, 900913, 102100, 102113})) {
        return {Kind::WebMercator, name};
    }
    for (const ZoneCodes& codes : utmCodes) {
        if (code >= codes.first && code <= codes.last) {
            const int zone = codes.firstZone + code - codes.first;
            return {Kind::Utm, name, codes.isOtherDatum, zone * 6.0 - 183, codes.isSouth};
        }
    }
    return {Kind::Unknown, name};
}

CoordinateSystem CoordinateSystem::described(const QString& text) {
    // Heights have a unit of their own.
    const QString flat = text.left(20000).section(caseless(R"(\bVERT(_CS|CS|CRS)\s*\[)"), 0, 0);
    const auto head = caseless(R"re(\b(PROJ|GEOG|GEOD)CR?S\s*\[\s*"([^"]*)")re").match(flat);
    if (!head.hasMatch()) {
        return {Kind::Unknown};
    }
    CoordinateSystem system{.name = head.captured(2),
                            .isOtherDatum = !flat.contains(caseless(
                                R"((SPHEROID|ELLIPSOID)\s*\[\s*"(WGS.?(19)?84|GRS.?(19)?80|CGCS))"))};
    const bool isFromGreenwich = !(std::abs(wktNumber(flat, "PRIMEM", "[^\"]*")) > 0);
    if (head.captured(1).toUpper() != u"PROJ") {
        if (!isFromGreenwich) {
            throw FileError(tr("the longitudes of %1 do not count from Greenwich. Save the file in WGS 84.")
                                .arg(listText({system.name})));
        }
        return system;
    }
    const auto parameter = [&](const char* names) { return wktNumber(flat, "PARAMETER", names); };
    const double unit = wktNumber(flat, "UNIT", R"([^"]*(?:met|f[oe]+t|yard|link|chain)[^"]*|m|ft)");
    const double northing = parameter("false.northing");
    system.centralMeridian = parameter("central.meridian|longitude of natural origin");
    system.isSouth = northing == utmSouthFalseNorthing;
    // UTM is recognised by its parameters, since every country has its own name for the same zones.
    const bool isUtm = flat.contains(caseless(R"re("(Transverse.Mercator|Gauss.Kruger)")re")) &&
                       parameter("scale.factor[^\"]*") == 0.9996 &&
                       parameter("false.easting") == utmFalseEasting && (northing == 0 || system.isSouth) &&
                       parameter("latitude.of.(?:natural.)?origin") == 0 &&
                       limits::longitude.contains(system.centralMeridian);
    system.kind = Kind::Planar;
    if (unit == 1 && isFromGreenwich && isUtm) {
        system.kind = Kind::Utm;
    } else if (unit == 1 &&
               flat.contains(caseless("(Pseudo|Web).Mercator|Popular.Visualisation|Google.Maps"))) {
        system.kind = Kind::WebMercator;
        system.isOtherDatum = false;
    } else if (unit > 1e-4 && unit < 1e4) {
        system.metresPerUnit = unit;
    }
    return system;
}

std::optional<LonLat> CoordinateSystem::toDegrees(Position place) const {
    using GeographicLib::Math;
    LonLat degrees{place.x, place.y};
    if (kind == Kind::Utm) {
        const Position metres = place - Position{utmFalseEasting, isSouth ? utmSouthFalseNorthing : 0};
        // Countries stretch one zone over their whole width. Numbers as small as degrees are degrees.
        if (!(std::abs(metres.x) < 2e6 && std::abs(metres.y) < 1e7) ||
            (limits::longitude.contains(place.x) && limits::latitude.contains(place.y))) {
            return std::nullopt;
        }
        GeographicLib::TransverseMercator::UTM().Reverse(centralMeridian, metres.x, metres.y,
                                                         degrees.latitude, degrees.longitude);
    } else if (kind == Kind::WebMercator) {
        const double radius = GeographicLib::Constants::WGS84_a();
        degrees = {place.x / radius / Math::degree(), Math::atand(std::sinh(place.y / radius))};
    }
    // Maps of the world overshoot its edge by a rounding error.
    const LonLat inside{std::clamp(degrees.longitude, -180.0, 180.0),
                        std::clamp(degrees.latitude, -90.0, 90.0)};
    return kind != Kind::Planar && std::abs(inside.longitude - degrees.longitude) < 1e-6 &&
                   std::abs(inside.latitude - degrees.latitude) < 1e-6
               ? std::optional(inside)
               : std::nullopt;
}

} // namespace relaylab::detail
