#include "core/io/import/encodings/text_decoder.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/importing.h"
#include "tests/support/scenarios.h"

#include <QStringEncoder>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

/// Each way of misreading a file, in forms beyond those of tests/data/inputs.
class ImportKindsTest : public QObject {
    Q_OBJECT

private slots:

    void headingsAreMatchedByTheirWords_data() {
        QTest::addColumn<QString>("points");
        QTest::addColumn<QString>("parcels");
        QTest::addColumn<QString>("weather");
        const auto row = [](const char* tag, const char* points, const char* parcels, const char* weather) {
            QTest::newRow(tag) << points << parcels << weather;
        };
        row("English", "ShopName;geo_lat;geo_lng",
            "Tracking no;Pickup point;Drop-off point;Ready at;Due by;Gross weight (kg)",
            "Local time;Wind dir (deg);Mean wind speed (m/s);Total precip. (mm)");
        row("French", "Nom du magasin;Latitude WGS84;Longitude WGS84",
            "Numéro de colis;Lieu de départ;Lieu d'arrivée;Heure de départ;Heure limite;Poids du colis",
            "Heure locale;Direction du vent;Vitesse du vent (m/s);Précipitations (mm)");
        row("Spanish", "Nombre de la tienda;Latitud;Longitud",
            "Número de paquete;Origen;Destino;Hora de salida;Hora de entrega;Peso (kg)",
            "Hora;Dirección del viento;Velocidad del viento (m/s);Precipitación (mm)");
        row("Japanese", "店舗名称;緯度;経度", "伝票番号;出発地;到着地;集荷時刻;配達期限;荷物重量",
            "時刻;風向;平均風速(m/s);降水量(mm)");
        row("Korean", "매장명;위도;경도", "운송장 번호;출발지;도착지;출발 시각;마감 시각;무게(kg)",
            "일시;풍향(16방위);풍속(m/s);강수량(mm)");
        row("Russian", "Название магазина;Широта;Долгота",
            "Номер заказа;Откуда;Куда;Время отправки;Срок доставки;Вес, кг",
            "Местное время;Направление ветра;Скорость ветра, м/с;Осадки, мм");
    }

    void headingsAreMatchedByTheirWords() {
        QFETCH(const QString, points);
        QFETCH(const QString, parcels);
        QFETCH(const QString, weather);
        QCOMPARE(writeScenario(read(points.toUtf8() + "\nA;31.25;121.5\nB;31.2;121.4").scenario),
                 writeScenario(read("name;lat;lon\nA;31.25;121.5\nB;31.2;121.4").scenario));
        const Imported sent = readInto(ImportKind::Parcels, parcels.toUtf8() + "\nK1;A;C;09:00;11:30;2.5");
        QVERIFY2(sent.scenario.parcels == (std::vector<Parcel>{{"K1", "A", "C", 540, 690, 2.5}}),
                 qPrintable(sent.error + sent.report.notes.join(' ')));
        const Imported day =
            readInto(ImportKind::Weather, weather.toUtf8() + "\n00:00;270;11;0\n12:00;270;1;0.6");
        QCOMPARE(day.error, QString());
        QCOMPARE(valuesOf(resampled(day.scenario.day.weather, 48, 2), 2), (std::vector<double>{7, 4}));
    }

    void whatIsNotUsedIsNamed() {
        const QString notes =
            readInto(ImportKind::Parcels, "from,to,colour,heft\nA,B,red,3").report.notes.join(' ');
        QVERIFY2(notes.contains("Columns not used: colour, heft."), qPrintable(notes));
        QVERIFY2(notes.contains("No column was found for: release, deadline, weight, id."),
                 qPrintable(notes));
        QVERIFY(read("nazwa,szer,dl\nA,52.2,21.0").error.contains("The headings are: nazwa, szer, dl."));
    }

    void aTableIsFoundAmongOtherRows_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* tag, const QByteArray& bytes) { QTest::newRow(tag) << bytes; };
        row("units", "time,wind\nhh:mm,km/h\n00:00,40\n12:00,20");
        row("units in brackets", "time,wind\n,[0.1 m/s]\n00:00,110\n12:00,55");
        row("two languages", "time,wind (km/h)\n时间,风速\n00:00,40\n12:00,20");
        row("joined files", "time,wind (km/h)\n00:00,40\ntime,wind (km/h)\n12:00,20");
        row("footnote", "time,wind (km/h)\n00:00,40\n12:00,20\n\nSource: a mast");
        row("a short block first",
            "time,wind (km/h),interval\n09:00,90,900\n\ntime,wind (km/h)\n00:00,40\n12:00,20");
        row("a titled block last",
            "time,wind (km/h)\n00:00,40\n12:00,20\n\nExtremes\nwhen,how hot,where\n06:00,90,roof");
        row("no gap", "time,wind (km/h)\n00:00,40\n12:00,20\ndate,count\n2024-01-01,90");
    }

    void aTableIsFoundAmongOtherRows() {
        QFETCH(const QByteArray, bytes);
        const Imported day = readInto(ImportKind::Weather, bytes);
        QCOMPARE(day.error, QString());
        QCOMPARE(valuesOf(resampled(day.scenario.day.weather, 48, 2), 2), (std::vector<double>{7, 3}));
    }

    void aDamagedRowAfterAGapIsNotAnotherTable() {
        const Imported imported =
            read("name,x,y\nA,1,2\n\nStation,unknown,unknown\nB,3,4", {.skipBadRows = true});
        QCOMPARE(imported.scenario.points.size(), 2U);
    }

    /// A short file may be asked about, but never misread. With enough text, none is asked about.
    void codePagesNeedNoIcu() {
        const QString cyrillic = "Москва, вокзал";
        for (const auto& [name, text] :
             std::vector<std::pair<const char*, QString>>{{"GB18030", "人民广场𠀀"},
                                                          {"GBK", "人民广场"},
                                                          {"Big5", "臺北車站"},
                                                          {"Shift_JIS", "東京駅①~\\"},
                                                          {"EUC-JP", "東京駅"},
                                                          {"windows-949", "서울역 똠"},
                                                          {"EUC-KR", "서울역"},
                                                          {"windows-1251", cyrillic},
                                                          {"KOI8-R", cyrillic},
                                                          {"windows-1252", "Münster €"},
                                                          {"ISO-8859-15", "œuf €"},
                                                          {"windows-1250", "Łódź"},
                                                          {"ISO-8859-2", "Łódź"},
                                                          {"windows-1254", "İstanbul"},
                                                          {"windows-1257", "Rīga"},
                                                          {"windows-1255", "חיפה"}}) {
            const QByteArray bytes = QStringEncoder(name)(text.repeated(900));
            const auto decoded = detail::decodeWithIconv(name, bytes);
            QVERIFY2(decoded, name);
            QVERIFY2(!decoded->isDamaged, name);
            QVERIFY2(decoded->text == text.repeated(900), name);
        }
        const detail::DecodedText cut = detail::decodeWithIconv("GB18030", "a\xff,\xc8\xcb\xc3").value();
        QVERIFY(cut.isDamaged);
        QCOMPARE(cut.text, "a\uFFFD,人\uFFFD");
        for (const char* unknown : {"", "klingon", "GBK//IGNORE"}) {
            QVERIFY(!detail::decodeWithIconv(unknown, "a"));
        }
    }

    void aCodePageIsReadRightOrAskedFor_data() {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("names");
        const auto row = [](const char* encoding, const char* names) {
            QTest::newRow(names) << encoding << names;
        };
        row("windows-1252", "Épicerie du Marché;Crèmerie Saint-Rémy;Boulangerie Générale;Café de la "
                            "Forêt;Hôtel des Pêcheurs");
        row("windows-1252", "Panadería Muñoz;Almacén del Río;Estación Sur;Frutería Peña;Jardín Botánico");
        row("windows-1250", "Sklep Żabka Łódź;Piekarnia Świętokrzyska;Apteka Główna;Księgarnia Pod "
                            "Wieżą;Dworzec Śródmieście");
        row("windows-1250",
            "Pekařství U Mlýna;Nádraží Holešovice;Lékárna Příkopy;Večerka Žižkov;Náměstí Míru");
        row("windows-1254", "Çarşı Büfesi;Kadıköy İskelesi;Bağdat Fırını;Üsküdar Meydanı;Beşiktaş Pazarı");
        row("windows-1251", "Магазин у дома;Аптека на площади;Почта;Северный вокзал;Пункт выдачи");
        row("KOI8-R", "Пекарня у моста;Рынок на площади;Почта;Южный вокзал;Пункт выдачи");
        row("Shift_JIS", "さくら商店;駅前ロッカー;みどり郵便局;中央市場;ひかり書店");
        row("windows-949", "서울역 보관함;한강 편의점;중앙 시장;푸른 약국;강남 우체국");
        row("GBK", "人民广场;联华超市;中山公园;虹桥火车站;徐家汇");
        row("Big5", "台北車站;中山市場;信義書局;大安森林公園;松山機場");
    }

    void aCodePageIsReadRightOrAskedFor() {
        QFETCH(const QString, encoding);
        QFETCH(const QString, names);
        const QStringList all = names.split(';');
        for (qsizetype count = 2; count <= all.size(); ++count) {
            const Imported imported =
                read(encoded(qPrintable(encoding), "name;x;y\n" + all.first(count).join(";1;2\n") + ";1;2"));
            if (count < all.size() && imported.report.question == "encoding") {
                continue;
            }
            QCOMPARE(imported.error, QString());
            QCOMPARE(toQString(imported.scenario.points.at(1).name), all[1]);
        }
    }

    void skippingIsAdvisedOnlyForAFewBadRows() {
        QCOMPARE(read("name,lat,lon\nA,48,16\nB,oops,16\nC,48,16.1\nD,,\nE,,\nF,,").report.question, "skip");
        // These columns are swapped, which the last row does not show.
        const Imported swapped = read("name,lat,lon\nA,91.2,26.1\nB,90.4,26.3\nC,89.9,26.2");
        QVERIFY2(swapped.error.contains("2 cannot be read"), qPrintable(swapped.error));
        QCOMPARE(swapped.report.question, QString());
        QVERIFY(read("name,x,y\nA,1,2\nfrom,to,2024\nA,3,4", {.skipBadRows = true})
                    .error.contains("header of another table"));
    }

    void aWeightMayNameItsUnit() {
        const std::vector<Parcel> parcels =
            readInto(ImportKind::Parcels, "from;to;weight\nA;B;2,5 kg\nB;C;400g").scenario.parcels;
        QCOMPARE(parcels.at(0).weightKg, 2.5);
        QCOMPARE(parcels.at(1).weightKg, 0.4);
        QCOMPARE(readInto(ImportKind::Parcels, "from,to,weight\nA,B,2500\nB,C,400").report.question,
                 "unit:weight");
        QVERIFY(
            readInto(ImportKind::Parcels, "from,to,weight (kg)\nA,B,999999").error.contains("missing value"));
        QVERIFY(
            readInto(ImportKind::Parcels, "from,to,weight\nA,B,3 stone").error.contains("must be a number"));
    }

    void compactTimesAreRead() {
        for (const char* rows :
             {"time,level\n202503140000,2\n202503141200,5",
              "time,level\n20250314T000000Z,2\n20250314T120000Z,5", "time,level\n1741910400,2\n1741953600,5",
              "time,level\n2025-03-14 00,2\n2025-03-14 12,5",
              "YYYYMMDD,HH,level\n20250314,0,2\n20250314,12,5",
              "date,time,level\n20250314,0,2\n20250314,1200,5", "time,level\n0,2\n12,5",
              "hour,level\n0,2\n0.5,5", "year,month,day,time,level\n2025,3,14,0000,2\n2025,3,14,1200,5",
              "일시,level\n2025년 3월 14일 0시,2\n2025년 3월 14일 12시,5"}) {
            const Imported day = readInto(ImportKind::Weather, rows, {.date = {2025, 3, 14}});
            QVERIFY2(valuesOf(resampled(day.scenario.day.weather, 48, 2), 2) == (std::vector<double>{2, 5}),
                     qPrintable(rows + day.error));
        }
        QCOMPARE(readInto(ImportKind::Parcels, "from,to,release\nA,B,0815\nA,B,1345")
                     .scenario.parcels.at(1)
                     .release,
                 825);
        QVERIFY(!readInto(ImportKind::Parcels, "from,to,release\nA,B,420\nA,B,540").error.isEmpty());
    }

    void weatherMustBePlausible() {
        const auto noon = [](const QByteArray& rows) {
            const Imported day = readInto(ImportKind::Weather, rows);
            return day.error.isEmpty() ? QString::number(valueAt(day.scenario.day.weather, 24)) : day.error;
        };
        for (const char* code : {"-9999", "-999.0", "999.9", "99.9", "32767", "M"}) {
            QCOMPARE(noon(QByteArray("time,wind (m/s),rain (mm)\n00:00,4,0\n12:00,") + code + ',' + code),
                     "2");
        }
        QCOMPARE(noon("time,visibility (m)\n00:00,100\n12:00,9999"), "1");
        QCOMPARE(noon("time,wind (km/h)\n00:00,1\n12:00,99.9"), "10");
        QCOMPARE(noon("time,snowfall (cm)\n00:00,0\n12:00,0.6"), "4");
        QCOMPARE(noon("time,rain (mm),snow depth (cm)\n00:00,0,40\n12:00,0,40"), "1");
        QCOMPARE(noon("time,rain_3h (mm)\n00:00,0\n12:00,1.8"), "4");
        QCOMPARE(noon("time,wind\n00:00,0\n12:00,40 km/h"), "7");
        QVERIFY(noon("time,wind (m/s)\n00:00,400\n12:00,1100").contains("the unit is wrong"));
        QVERIFY(noon("time,rain (mm)\n2025-04-01 07:00,12\n2025-04-02 07:00,3").contains("daily"));
        QVERIFY(noon("time,rain (mm),Wiatr (km/h)\n00:00,0,40").contains("\"Wiatr (km/h)\" is in km/h"));
    }

    void aCodeIsNotACount() {
        const Imported counts =
            readInto(ImportKind::Traffic, "hour,count\n0,100\n6,999999\n12,-1\n18,100", {.slotMeans = true});
        QCOMPARE(valuesOf(counts.scenario.day.vehicleFlow, 48), std::vector(48, 2.4));
        QCOMPARE(counts.report.warnings.filter("row 3").size(), 1);
    }

    void namesAreTheTextsThatDiffer() {
        const auto second = [](const QByteArray& rows) { return read(rows).scenario.points.at(1).name; };
        QCOMPARE(second("miasto,nazwa,x,y\nLublin,Rynek,1,2\nLublin,Dworzec,3,4"), "Dworzec");
        QCOMPARE(second("city,shop name 2024,x,y\nLeeds,Corner,1,2\nLeeds,Dock,3,4"), "Dock");
        QCOMPARE(second("name,branch,x,y\nAldi,Corner,1,2\nAldi,Dock,3,4\nAldi,Mill,5,6"), "Aldi");
        QCOMPARE(second("id,address,x,y\nA,1 High St,1,2\nB,2 Low St,3,4"), "");
    }

    void anInstanceGoesByItsNodeNumbers() {
        const QByteArray nodes = "TYPE: VRPTW\nNODE_COORD_SECTION\n1 0 0\n2 10 0 # a shop\n3 0 10\n";
        const Imported timed = read(
            nodes +
            "TIME_WINDOW_SECTION\n3 0 90\n1 0 900\n2 0 60\nSERVICE_TIME_SECTION\n1 0\nDEPOT_SECTION\n1 -1");
        QVERIFY(timed.scenario.parcels ==
                (std::vector<Parcel>{{"P2", "1", "2", 480, 540}, {"P3", "1", "3", 480, 570}}));
        QCOMPARE(timed.report.warnings, QStringList{"Sections not used: SERVICE_TIME_SECTION."});
        const Imported amounts = read(
            nodes +
            "PICKUP_AND_DELIVERY_SECTION\n1 0 0 9 0 0 0\n2 0 0 9 0 7 3\n3 0 0 9 0 5 8\nDEPOT_SECTION\n1");
        QCOMPARE(amounts.scenario.parcels.size(), 2U);
        QVERIFY(amounts.report.warnings.at(0).contains("names no pairs"));
    }

    void aStrayRowNeitherScalesNorWinsThinning() {
        const QByteArray shops =
            "name,lon,lat\nA,116.3,39.9\nB,116.3,40\nC,116.4,39.9\nD,116.31,39.9\nSwapped,39.9,16.3";
        const Imported thinned = read(shops, {.keep = 3});
        QVERIFY(std::ranges::none_of(thinned.scenario.points,
                                     [](const Point& point) { return point.name == "Swapped"; }));
        for (const Parcel& parcel : read(shops, {.randomParcels = 20}).scenario.parcels) {
            QVERIFY(parcel.from != ParcelEnd("cs5"));
            QVERIFY(parcel.to != ParcelEnd("cs5"));
        }
        const Imported planar = read("x,y\n0,0\n3,4\n6,0\n-9999,-9999");
        QCOMPARE(planar.scenario.points.at(1).position.y, 4);
        QCOMPARE(planar.report.warnings.filter("row 5").size(), 1);
        QCOMPARE(read("x,y\n1170000,1890000\n1180000,1895000").report.question, "scale");
    }

    void degreesUnderXAndYAreNotKm() {
        QVERIFY(read("x,y\n13.4012,52.5201\n13.4512,52.5011\n13.3521,52.4811\n0,0", {.skipBadRows = true})
                    .scenario.geoOrigin);
        QCOMPARE(read("x,y\n13.40,52.52\n13.45,52.51").report.question, "order");
        QCOMPARE(read("x,y\n6.0915,50.7678\n13.4012,52.5201\n11.5601,48.1402").report.question, "order");
        QVERIFY(isClose(
            read("x,y\n52.52,13.40\n52.52,13.45", {.order = "latlon"}).scenario.geoOrigin.value().latitude,
            52.52));
        QCOMPARE(read("x,y\n1.2345,2.3456\n28.1234,17.5678").scenario.points.at(1).position.x, 28.1234);
    }

    void aParcelsEndsAreReadLikeThePoints() {
        const QByteArray ends = "from_x,from_y,to_x,to_y\n";
        const auto destination = [&](const char* points, const char* row, const ImportOptions& options) {
            const Scenario scenario =
                read(ends + row, options, ImportKind::Parcels, read(points).scenario).scenario;
            return scenario.pointOf(scenario.parcels.at(0).to).value_or(-1);
        };
        QCOMPARE(destination("x,y\n0,0\n300,0\n600,0", "0,0,300,0", {.scale = 0.05}), 1);
        QCOMPARE(destination("x (m),y (m)\n0,0\n3000,0", "0,0,3,0", {.scale = 0.001}), 1);
        QCOMPARE(destination("X,Y\n13.401,52.521\n13.452,52.501", "13.401,52.521,13.452,52.501", {}), 1);
        QCOMPARE(destination("X,Y\n36.061,120.311\n36.111,120.421", "36.061,120.311,36.111,120.421", {}), 1);
    }

    void aMatrixInAnyForm() {
        const std::vector<Link> links =
            readInto(ImportKind::Roads, ",A,B,C\nA,0,7,14\nB,7,0,8\nC,14,8,0").scenario.links;
        QCOMPARE(links.size(), 6U);
        for (const char* rows :
             {"0,7,14\n7,0,8\n14,8,0", "A,B,C\n0,7,14\n7,0,8\n14,8,0", "A,0,7,14\nB,7,0,8\nC,14,8,0",
              ",1,2,3\n1,0,7,14\n2,7,0,8\n3,14,8,0", ",A,B,C\nC,14,8,0\nA,0,7,14\nB,7,0,8",
              "m,A,B,C\nA,-,7000,14000\nB,7000,-,8000\nC,14000,8000,-",
              "from,to,distance\n0,1,7 km\n0,2,14 km\n1,0,7000 m\n1,2,8km\n2,0,14 km\n2,1,8 km"}) {
            const Imported imported = readInto(ImportKind::Roads, rows);
            QVERIFY2(imported.scenario.links == links, qPrintable(rows + imported.error));
        }
        QVERIFY(readInto(ImportKind::Roads, "0,7\n7,0").error.contains("no labels and 2 rows"));
    }

    void aMatrixFromZeroIsNotShiftedByIdsOrThinning() {
        const Imported points = read("id,x,y\n1,0,0\n2,6,0\n3,6.1,0\n4,20,0", {.keep = 3});
        const Imported roads =
            read(",0,1,2,3\n0,0,7,8,24\n1,7,0,1,17\n2,8,1,0,16\n3,24,17,16,0",
                 {.allPoints = points.report.allPoints}, ImportKind::Roads, points.scenario);
        QVERIFY2(roads.scenario.links.at(1) == (Link{"1", "4", 24.0}), qPrintable(roads.error));
    }

    void newPointsKeepWhatStillMakesSense() {
        Scenario city = scenarioWith({{0, 0}, {6, 0}, {12, 0}});
        city.parcels.push_back({"P2", "A", "B", 480, 720});
        city.links = {{"A", "B", 7.0}, {"A", "C", 14.0}};
        city.zones = {{.name = "Storm"}};
        const Imported moved =
            read("id,x,y\nA,0,0\nC,12,0\nD,3,3", {.randomParcels = 1}, ImportKind::Points, city);
        QVERIFY(moved.scenario.zones == city.zones);
        QVERIFY(moved.scenario.links == (std::vector<Link>{{"A", "C", 14.0}}));
        QVERIFY(moved.scenario.parcels.at(0) == city.parcels[0]);
        QCOMPARE(moved.scenario.parcels.at(1).id, "P2");
        QCOMPARE(moved.report.warnings.filter("with the old points: P2.").size(), 1);

        const Imported elsewhere = read("id,lon,lat\nA,13.4,52.5\nC,13.5,52.5", {}, ImportKind::Points, city);
        QVERIFY(elsewhere.scenario.parcels.empty());
        QVERIFY(elsewhere.scenario.zones.empty());
        QCOMPARE(elsewhere.report.warnings.filter("Dropped").size(), 3);
    }
};

QTEST_GUILESS_MAIN(ImportKindsTest)
#include "import_kinds_test.moc"
