#include "core/io/import/headings.h"

#include "core/io/import/import.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace relaylab {
namespace {

struct Headings {
    Q_DECLARE_TR_FUNCTIONS(Headings)
};

struct Vocabulary {
    const char* label;
    QStringList words; ///< the most telling first
};

const std::map<QString, Vocabulary>& vocabularies() {
    static const std::map<QString, Vocabulary> all = [] {
        std::map<QString, Vocabulary> result;
        const auto add = [&](const char* role, const char* label, const QString& words) {
            result[role] = {label, words.split(u' ')};
        };
        const QString lon = "longitude lon lng long londeg stoplon 经度 經度 东经 東經 längengrad "
                            "laengengrad länge laenge geographischelänge geografischelänge";
        const QString lat = "latitude lat latdeg stoplat 纬度 緯度 北纬 北緯 breitengrad breite "
                            "geographischebreite geografischebreite";
        const QString from = "from origin source fromid fromlocationi pickup 起点 起點 出发地 出發地 始发地 "
                             "von abholort quelle start startpunkt";
        const QString to = "to destination target toid tolocationj dest dropoff 终点 終點 目的地 nach ziel "
                           "zielort end zielpunkt";
        add("id", QT_TRANSLATE_NOOP("Headings", "Id"),
            "id stopid nodeid pointid parcelid parcel stationcode code evanr nr no number nummer kennung "
            "paket 编号 編號 序号 序號 包裹 包裹编号 包裹編號");
        add("name", QT_TRANSLATE_NOOP("Headings", "Name"),
            "name stopname stationname storename shopname placename title label station store shop 名称 名稱 "
            "名字 站名 店名 站点 站點 站点名称 站點名稱 地点 地點 bezeichnung haltestelle filiale standort "
            "ort place city stadt");
        add("lon", QT_TRANSLATE_NOOP("Headings", "Longitude"), lon);
        add("lat", QT_TRANSLATE_NOOP("Headings", "Latitude"), lat);
        add("x", QT_TRANSLATE_NOOP("Headings", "Planar x"),
            "x xcoord xcoordinate easting east rechtswert ostwert xkoordinate x坐标 x坐標 x座標 横坐标 "
            "橫坐標");
        add("y", QT_TRANSLATE_NOOP("Headings", "Planar y"),
            "y ycoord ycoordinate northing north hochwert nordwert ykoordinate y坐标 y坐標 y座標 纵坐标 "
            "縱坐標");
        add("place", QT_TRANSLATE_NOOP("Headings", "Both coordinates"),
            "wkt geometry geom thegeom latlon latlng latlong lonlat lnglat latitudelongitude "
            "longitudelatitude coordinates coords coordinate location position geopoint point gps "
            "koordinaten geometrie 经纬度 經緯度 坐标 坐標 座標 位置");
        add("activity", QT_TRANSLATE_NOOP("Headings", "Activity"),
            "activity aktivität aktivitaet 活跃度 活躍度");
        add("origin_lon", QT_TRANSLATE_NOOP("Headings", "The map's centre, longitude"), "centrelon");
        add("origin_lat", QT_TRANSLATE_NOOP("Headings", "The map's centre, latitude"), "centrelat");
        add("from", QT_TRANSLATE_NOOP("Headings", "From"), from);
        add("to", QT_TRANSLATE_NOOP("Headings", "To"), to);
        const auto combine = [](const QString& ends, const QString& axes) {
            QStringList words;
            for (const QString& end : ends.split(u' ')) {
                for (const QString& axis : axes.split(u' ')) {
                    words << end + axis << axis + end;
                }
            }
            return words.join(u' ');
        };
        add("from_lon", QT_TRANSLATE_NOOP("Headings", "From, longitude"), combine(from, lon));
        add("from_lat", QT_TRANSLATE_NOOP("Headings", "From, latitude"), combine(from, lat));
        add("to_lon", QT_TRANSLATE_NOOP("Headings", "To, longitude"), combine(to, lon));
        add("to_lat", QT_TRANSLATE_NOOP("Headings", "To, latitude"), combine(to, lat));
        add("from_x", QT_TRANSLATE_NOOP("Headings", "From, x"), combine(from, "x"));
        add("from_y", QT_TRANSLATE_NOOP("Headings", "From, y"), combine(from, "y"));
        add("to_x", QT_TRANSLATE_NOOP("Headings", "To, x"), combine(to, "x"));
        add("to_y", QT_TRANSLATE_NOOP("Headings", "To, y"), combine(to, "y"));
        add("release", QT_TRANSLATE_NOOP("Headings", "Release"),
            "release releasetime released ready readytime starttime pickuptime 发布时刻 發布時刻 发布时间 "
            "發布時間 發佈時間 开始时间 開始時間 出发时间 出發時間 发货时间 發貨時間 freigabe abholzeit "
            "startzeit beginn bereit start");
        add("deadline", QT_TRANSLATE_NOOP("Headings", "Deadline"),
            "deadline due duetime duedate endtime latest 截止时刻 截止時刻 截止时间 截止時間 截止 期限 frist "
            "lieferfrist termin endzeit ende end");
        add("weight", QT_TRANSLATE_NOOP("Headings", "Weight"), "weight mass kg 重量 质量 gewicht");
        add("distance", QT_TRANSLATE_NOOP("Headings", "Road distance"),
            "road roaddistance distance dist length km meters metres 距离 距離 里程 路程 entfernung distanz "
            "strecke länge");
        add("time", QT_TRANSLATE_NOOP("Headings", "Time"),
            "datetime time timestamp timehour zeit zeitpunkt zeitstempel uhrzeit messdatum 时间 時間 时刻 "
            "時刻 日期时间 日期時間");
        add("date", QT_TRANSLATE_NOOP("Headings", "Date"), "date datum 日期");
        add("year", QT_TRANSLATE_NOOP("Headings", "Year"), "year jahr 年");
        add("month", QT_TRANSLATE_NOOP("Headings", "Month"), "month monat 月");
        add("day", QT_TRANSLATE_NOOP("Headings", "Day"), "day tag 日");
        add("hour", QT_TRANSLATE_NOOP("Headings", "Hour"), "hour stunde 时 時 小时 小時");
        add("slot", QT_TRANSLATE_NOOP("Headings", "Slot"), "slot tk 时段 時段");
        add("wind", QT_TRANSLATE_NOOP("Headings", "Wind"),
            "windspeed windspeed10m wind windspeed80m windspeed100m windspeed120m wspd 风速 風速 "
            "windgeschwindigkeit");
        add("rain", QT_TRANSLATE_NOOP("Headings", "Rain"),
            "precipitation precip prcp rain rain1h rainfall 降水 降水量 降雨 降雨量 雨量 niederschlag regen");
        add("snow", QT_TRANSLATE_NOOP("Headings", "Snow"), "snowfall snow1h 降雪量 schneefall");
        add("visibility", QT_TRANSLATE_NOOP("Headings", "Visibility"),
            "visibility visib vis 能见度 能見度 sicht sichtweite");
        add("level", QT_TRANSLATE_NOOP("Headings", "Weather level"),
            "level weatherlevel 等级 等級 天气等级 天氣等級 stufe");
        add("count", QT_TRANSLATE_NOOP("Headings", "Count"),
            "trafficvolume count volume traffic vehicles counts flow 流量 车流量 車流量 数量 數量 anzahl "
            "verkehr kfz verkehrsstärke fahrzeuge");
        return result;
    }();
    return all;
}

QString plainHeading(const QString& heading) {
    return heading.left(120).normalized(QString::NormalizationForm_KC).toLower().trimmed();
}

} // namespace

namespace detail {

std::optional<int> headingRank(const QString& role, const QString& heading) {
    static const QRegularExpression bracketed(QStringLiteral(R"([(\[【].*)"));
    static const QRegularExpression unit(QStringLiteral(
        R"([\s_/-]+(in[\s_])?(km/?h|m/?s|mph|kn|km|mm|cm|kg|lbs?|g|m|mi|miles|meters|metres|in|deg|degrees|dd|wgs84|°)$)"));
    static const QRegularExpression clutter(QStringLiteral(R"([^\p{L}\p{N}])"));
    const QString plain = plainHeading(heading);
    const auto rank = vocabularies().at(role).words.indexOf(
        QString(plain).remove(bracketed).trimmed().remove(unit).remove(clutter));
    // Beside a plain "Latitude", the one that says it is in degrees is the one to trust.
    const bool saysDegrees =
        plain.contains(QLatin1String("decimal")) || plain.contains(QLatin1String("dezimal"));
    return rank < 0 ? std::nullopt : std::optional(static_cast<int>(2 * rank) + (saysDegrees ? 0 : 1));
}

QString roleLabel(const QString& role) {
    return Headings::tr(vocabularies().at(role).label);
}

bool hasForeignHeading(const QString& text) {
    const QString lower = text.toLower();
    return std::ranges::any_of(vocabularies(), [&](const auto& entry) {
        return std::ranges::any_of(entry.second.words, [&](const QString& word) {
            return word.size() > 1 && word.toUtf8().size() > word.size() && lower.contains(word);
        });
    });
}

} // namespace detail
} // namespace relaylab
