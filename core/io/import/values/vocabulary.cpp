#include "core/io/import/values/vocabulary.h"

#include <QCoreApplication>

namespace relaylab::detail {
namespace {

using Vocabularies = std::map<QString, Vocabulary>;

constexpr const char* lonHeadings =
    "longitude lon lng long londeg stoplon 经度 經度 东经 東經 längengrad "
    "laengengrad länge laenge geographischelänge geografischelänge longitud 経度 "
    "東経 경도 долгота 西经 西經 西経";
constexpr const char* latHeadings = "latitude lat latdeg stoplat 纬度 緯度 北纬 北緯 breitengrad breite "
                                    "geographischebreite geografischebreite latitud 위도 широта 南纬 南緯";
constexpr const char* fromHeadings =
    "from origin source fromid fromlocationi pickup 起点 起點 出发地 出發地 始发地 "
    "von abholort quelle start startpunkt origine de départ origen desde 出発地 "
    "発地 출발지 откуда";
constexpr const char* toHeadings =
    "to destination target toid tolocationj dest dropoff 终点 終點 目的地 nach ziel "
    "zielort end zielpunkt à vers arrivée destino hasta 到着地 着地 도착지 목적지 "
    "куда";
constexpr const char* lonWords = "longitud* *longitude lon lng long xlong lange* laenge* 经度 經度 経度 경도 "
                                 "долгот*";
constexpr const char* latWords = "latitud* *latitude lat ylat breite* 纬度 緯度 위도 широт*";
constexpr const char* fromWords =
    "from origin origine origen orig source src pickup pick start sender von abhol* "
    "absender quelle depart desde recogida salida enlevement expediteur 起点 起點 "
    "出发 出發 始发 取件 发货 出発 発地 集荷 출발 откуда отправ*";
constexpr const char* toWords =
    "to destin* dest dst target dropoff drop end delivery deliver recipient "
    "receiver nach ziel* liefer* empfanger arrivee vers livraison hasta entrega "
    "llegada 终点 終點 目的 收货 送达 到着 着地 配達 配送 도착 목적 куда назначен* "
    "доставк* получател*";
constexpr const char* idWords = "id ids no nr num number *nummer numero code codigo ref reference referencia "
                                "tracking identif* 编号 編號 单号 單號 序号 序號 番号 コード 번호 코드 номер "
                                "код";
constexpr const char* summaryWords =
    "max* min* daily monthly flag flags quality qc qn code source type unit units "
    "measurement index 品質 均質 플래그";

void add(Vocabularies& all, const QString& role, const char* label, Values values, const QString& headings,
         const QStringList& words, const QString& vetoes) {
    Vocabulary& vocabulary =
        all[role] = {label, values, headings.split(u' '), {}, vetoes.split(u' ', Qt::SkipEmptyParts)};
    for (const QString& list : words) {
        vocabulary.words.push_back(list.split(u' '));
    }
}

QString joined(const QStringList& lists) {
    return lists.join(u' ');
}

/// "fromlon" and "lonfrom", for every end and axis.
QString combined(const QString& ends, const QString& axes) {
    QStringList words;
    for (const QString& end : ends.split(u' ')) {
        for (const QString& axis : axes.split(u' ')) {
            words << end + axis << axis + end;
        }
    }
    return joined(words);
}

void addPlaces(Vocabularies& all) {
    add(all, "id", QT_TRANSLATE_NOOP("Headings", "Id"), Values::Ids,
        "id stopid nodeid pointid parcelid parcel stationcode code evanr nr no number "
        "nummer kennung paket 编号 編號 序号 序號 包裹 包裹编号 包裹編號 identifiant "
        "番号 번호 номер",
        {idWords},
        joined({"from to origin destination",
                "customer client kunde* phone tel postal post zip plz house type 电话 邮 郵 "
                "전화 우편"}));
    add(all, "name", QT_TRANSLATE_NOOP("Headings", "Name"), Values::Text,
        "name stopname stationname storename shopname placename title label station "
        "store shop 名称 名稱 名字 站名 店名 站点 站點 站点名称 站點名稱 地点 地點 "
        "bezeichnung haltestelle filiale standort ort place city stadt nom nombre "
        "libellé 名前 店舗名 施設名 이름 명칭 상호 название наименование имя",
        {"name *name nom nombre libelle denomina* bezeichnung title label 名 명 이름 "
         "상호 назван* наименован* имя"},
        joined({idWords, "addr* adress* direccion street strasse rue calle city town district county "
                         "state province region country ville commune ciudad municipio zip postcode "
                         "phone tel url website email comment* note notes descri* type kind categor* "
                         "class status source hours date time operator owner 地址 住所 区 區 县 縣 省 "
                         "类型 類型 备注 备考 備考 주소 시도 구분 адрес город район тип"}));
    add(all, "lon", QT_TRANSLATE_NOOP("Headings", "Longitude"), Values::Degrees, lonHeadings, {lonWords},
        latWords);
    add(all, "lat", QT_TRANSLATE_NOOP("Headings", "Latitude"), Values::Degrees, latHeadings, {latWords},
        lonWords);
    add(all, "x", QT_TRANSLATE_NOOP("Headings", "Planar x"), Values::Number,
        "x xcoord xcoordinate easting east rechtswert ostwert xkoordinate x坐标 x坐標 "
        "x座標 横坐标 橫坐標",
        {"x easting rechtswert ostwert x坐标 x座標 x좌표"}, "y");
    add(all, "y", QT_TRANSLATE_NOOP("Headings", "Planar y"), Values::Number,
        "y ycoord ycoordinate northing north hochwert nordwert ykoordinate y坐标 y坐標 "
        "y座標 纵坐标 縱坐標",
        {"y northing hochwert nordwert y坐标 y座標 y좌표"}, "x");
    add(all, "place", QT_TRANSLATE_NOOP("Headings", "Both coordinates"), Values::Pair,
        "wkt geometry geom thegeom latlon latlng latlong lonlat lnglat "
        "latitudelongitude longitudelatitude coordinates coords coordinate location "
        "position geopoint point gps koordinaten geometrie 经纬度 經緯度 坐标 坐標 座標 "
        "位置 coordonnées coordenadas 좌표 координаты",
        {"coord* koord* geo* location position gps wkt point lat latitude ubicacion 坐标 "
         "座標 经纬 經緯 位置 좌표 위치 координат*"},
        {});
    add(all, "activity", QT_TRANSLATE_NOOP("Headings", "Activity"), Values::Number,
        "activity aktivität aktivitaet 活跃度 活躍度 activité actividad 活動度 활동도 "
        "активность",
        {}, {});
    add(all, "origin_lon", QT_TRANSLATE_NOOP("Headings", "The map's centre, longitude"), Values::Degrees,
        "centrelon", {}, {});
    add(all, "origin_lat", QT_TRANSLATE_NOOP("Headings", "The map's centre, latitude"), Values::Degrees,
        "centrelat", {}, {});
}

void addTrips(Vocabularies& all) {
    const QString notAnEnd =
        joined({lonWords, latWords, "x y time date zeit heure hora km distance 时 時 시간 время"});
    add(all, "from", QT_TRANSLATE_NOOP("Headings", "From"), Values::Ends, fromHeadings, {fromWords},
        notAnEnd);
    add(all, "to", QT_TRANSLATE_NOOP("Headings", "To"), Values::Ends, toHeadings, {toWords}, notAnEnd);
    add(all, "from_lon", QT_TRANSLATE_NOOP("Headings", "From, longitude"), Values::Degrees,
        combined(fromHeadings, lonHeadings), {fromWords, lonWords}, {});
    add(all, "from_lat", QT_TRANSLATE_NOOP("Headings", "From, latitude"), Values::Degrees,
        combined(fromHeadings, latHeadings), {fromWords, latWords}, {});
    add(all, "from_x", QT_TRANSLATE_NOOP("Headings", "From, x"), Values::Number, combined(fromHeadings, "x"),
        {fromWords, "x"}, {});
    add(all, "from_y", QT_TRANSLATE_NOOP("Headings", "From, y"), Values::Number, combined(fromHeadings, "y"),
        {fromWords, "y"}, {});
    add(all, "to_lon", QT_TRANSLATE_NOOP("Headings", "To, longitude"), Values::Degrees,
        combined(toHeadings, lonHeadings), {toWords, lonWords}, {});
    add(all, "to_lat", QT_TRANSLATE_NOOP("Headings", "To, latitude"), Values::Degrees,
        combined(toHeadings, latHeadings), {toWords, latWords}, {});
    add(all, "to_x", QT_TRANSLATE_NOOP("Headings", "To, x"), Values::Number, combined(toHeadings, "x"),
        {toWords, "x"}, {});
    add(all, "to_y", QT_TRANSLATE_NOOP("Headings", "To, y"), Values::Number, combined(toHeadings, "y"),
        {toWords, "y"}, {});
    add(all, "release", QT_TRANSLATE_NOOP("Headings", "Release"), Values::Time,
        "release releasetime released ready readytime starttime pickuptime 发布时刻 "
        "發布時刻 发布时间 發布時間 發佈時間 开始时间 開始時間 出发时间 出發時間 "
        "发货时间 發貨時間 freigabe abholzeit startzeit beginn bereit start",
        {joined({fromWords, "release* ready earliest available departure begin* freigabe bereit debut "
                            "disponib* inicio 下单 下單 发布 發布 开始 開始 시작 접수 начал* готов*"})},
        "actual latest deadline due end");
    add(all, "deadline", QT_TRANSLATE_NOOP("Headings", "Deadline"), Values::Time,
        "deadline due duetime duedate endtime latest 截止时刻 截止時刻 截止时间 "
        "截止時間 截止 期限 frist lieferfrist termin endzeit ende end échéance plazo "
        "締切 마감 срок",
        {joined({toWords, "deadline due latest until *frist termin* ende bis echeance limite fin plazo "
                          "截止 期限 締切 終了 마감 기한 종료 срок* дедлайн оконч*"})},
        "actual earliest start");
    const QStringList dateWords =
        QStringLiteral("date *datum day *tag fecha dia jour 日 날짜 일 дата").split(u' ');
    const auto addDateOf = [&](const QString& role, const char* label) {
        Vocabulary& date = all[role + "_date"] = all.at(role);
        date.label = label;
        date.values = Values::Date;
        date.headings.clear();
        date.words.push_back(dateWords);
    };
    addDateOf("release", QT_TRANSLATE_NOOP("Headings", "Release, date"));
    addDateOf("deadline", QT_TRANSLATE_NOOP("Headings", "Deadline, date"));
    add(all, "weight", QT_TRANSLATE_NOOP("Headings", "Weight"), Values::Number,
        "weight mass kg 重量 质量 gewicht poids peso 重さ 무게 중량 вес масса",
        {"weight wt wgt mass masse masa kg lbs *gewicht poids peso 重量 重さ 质量 무게 "
         "중량 вес масса"},
        "max* limit class volumetric unit units");
    add(all, "distance", QT_TRANSLATE_NOOP("Headings", "Road distance"), Values::Number,
        "road roaddistance distance dist length km meters metres 距离 距離 里程 路程 "
        "entfernung distanz strecke länge distancia 거리 расстояние",
        {"dist distan* length km meters metres miles *entfernung *strecke longueur 距离 "
         "距離 里程 거리 расстоян* длина"},
        "straight air euclidean haversine luftlinie 直线 直線");
}

void addTimes(Vocabularies& all) {
    const QString notObserved = "sunrise sunset updated created travel zone peak max* min*";
    add(all, "time", QT_TRANSLATE_NOOP("Headings", "Time"), Values::Time,
        "datetime time timestamp timehour zeit zeitpunkt zeitstempel uhrzeit messdatum "
        "时间 時間 时刻 時刻 日期时间 日期時間 horodatage dateheure fechahora 日時 "
        "年月日時 일시 시간 시각 время",
        {"time timestamp datetime valid *zeit zeit* heure horodat* hora 时间 時間 时刻 "
         "時刻 日時 일시 시간 시각 время"},
        notObserved);
    add(all, "date", QT_TRANSLATE_NOOP("Headings", "Date"), Values::Date,
        "date datum 日期 yyyymmdd aaaammjj aaaammdd jjjjmmtt fecha 日付 年月日 날짜 일자 дата",
        {"date datum fecha 日期 日付 年月日 날짜 일자 дата"}, notObserved);
    add(all, "year", QT_TRANSLATE_NOOP("Headings", "Year"), Values::Number,
        "year jahr 年 année año 년 год yyyy yr yy jjjj aaaa annee ano anno", {}, {});
    add(all, "month", QT_TRANSLATE_NOOP("Headings", "Month"), Values::Number,
        "month monat 月 mois mes 월 месяц mo mon mth mm mese", {}, {});
    add(all, "day", QT_TRANSLATE_NOOP("Headings", "Day"), Values::Number,
        "day tag 日 jour día dia 일 день dy dd tt jj giorno", {}, {});
    add(all, "hour", QT_TRANSLATE_NOOP("Headings", "Hour"), Values::Number,
        "hour stunde 时 時 小时 小時 hh hr hourofday hourending heure hora 시 час", {}, {});
    add(all, "minute", QT_TRANSLATE_NOOP("Headings", "Minute"), Values::Number,
        "minute minutes minuto min mn mi 分 분 минута", {}, {});
    add(all, "slot", QT_TRANSLATE_NOOP("Headings", "Slot"), Values::Number, "slot tk 时段 時段", {}, {});
}

void addMeasures(Vocabularies& all) {
    add(all, "wind", QT_TRANSLATE_NOOP("Headings", "Wind"), Values::Number,
        "windspeed windspeed10m wind windspeed80m windspeed100m windspeed120m wspd 风速 "
        "風速 windgeschwindigkeit vent viento 풍속 ветер",
        {"wind wind* *wind wnd wspd ws ff sknt bft beaufort 风力 風力 风级 vent viento 风速 風速 풍속 ветер "
         "ветра"},
        joined({summaryWords, "dir* *direction deg degrees bearing *richtung gust* *gust *boe *boen rafale* "
                              "racha* chill *chill window u v 向 最大 瞬間 阵风 풍향 최대 "
                              "순간 направлен* порыв*"}));
    add(all, "rain", QT_TRANSLATE_NOOP("Headings", "Rain"), Values::Number,
        "precipitation precip prcp rain rain1h rainfall 降水 降水量 降雨 降雨量 雨量 "
        "niederschlag regen précipitations pluie precipitación lluvia 강수량 осадки",
        {"precip* prcp rain* *niederschlag* *regen* pluie* lluvia* 降水 降雨 雨量 강수 "
         "강우 осадк* дожд*"},
        joined({summaryWords, "prob* chance *wahrscheinlich* hours duration *dauer cover snow* indicator "
                              "evapo* 概率 確率 확률 вероятн*"}));
    add(all, "snow", QT_TRANSLATE_NOOP("Headings", "Snow"), Values::Number,
        "snowfall snow1h 降雪量 schneefall neuschnee 降雪 신적설",
        {"snowfall schneefall neuschnee* chute* nevada 降雪 신적설 снегопад*"}, summaryWords);
    add(all, "visibility", QT_TRANSLATE_NOOP("Headings", "Visibility"), Values::Number,
        "visibility visib vis 能见度 能見度 sicht sichtweite visibilité visibilidad "
        "視程 시정 видимость",
        {"visib* *visibility vis vsby sicht* 能见度 能見度 視程 시정 видимост*"}, summaryWords);
    add(all, "level", QT_TRANSLATE_NOOP("Headings", "Weather level"), Values::Number,
        "level weatherlevel 等级 等級 天气等级 天氣等級 stufe niveau nivel レベル 등급 "
        "уровень",
        {}, {});
    add(all, "count", QT_TRANSLATE_NOOP("Headings", "Count"), Values::Number,
        "trafficvolume count volume traffic vehicles counts flow 流量 车流量 車流量 "
        "数量 數量 anzahl verkehr kfz verkehrsstärke fahrzeuge trafic débit tráfico "
        "intensidad 交通量 교통량 интенсивность",
        {"count counts volume traffic vehicles veh cars flow kfz* anzahl verkehr* "
         "fahrzeug* trafic* debit vehicul* comptage* intensidad aforo 流量 交通量 台数 "
         "교통량 통행량 интенсивн* количеств* поток*"},
        joined({idWords, "speed station point site type class occupancy"}));
}

} // namespace

const std::map<QString, Vocabulary>& vocabularies() {
    static const Vocabularies known = [] {
        Vocabularies all;
        addPlaces(all);
        addTrips(all);
        addTimes(all);
        addMeasures(all);
        return all;
    }();
    return known;
}

} // namespace relaylab::detail
