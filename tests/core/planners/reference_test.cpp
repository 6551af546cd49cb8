#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/planners/planner.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

constexpr double tolerance = 1e-6;

void compareBaseline(const Scenario& scenario, const Plan& plan, const QJsonValue& expected) {
    QCOMPARE(nameOf(plan.status), expected["status"].toString().toStdString());
    QCOMPARE(plan.hasRoute(), !expected["cost"].isNull());
    QVERIFY(isClose(plan.route.cost(), expected["cost"].toDouble(), tolerance));
    QCOMPARE(std::ssize(plan.route.legs), expected["legs"].toArray().size());
    for (int index = 0; index < std::ssize(plan.route.legs); ++index) {
        const Leg& leg = plan.route.legs[index];
        const QJsonValue wanted = expected["legs"][index];
        QCOMPARE(scenario.points[leg.to].id, wanted["to"].toString().toStdString());
        QCOMPARE(nameOf(leg.mode), wanted["mode"].toString().toStdString());
        QCOMPARE(leg.depart, wanted["depart"].toInt());
        QVERIFY(isClose(leg.arrive, wanted["arrive"].toDouble(), tolerance));
        QVERIFY(isClose(leg.km, wanted["km"].toDouble(), tolerance));
    }
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void matches_data() {
        QTest::addColumn<QString>("path");
        for (const char* name : {"city-15", "city-20-tight", "city-40", "every-rule-1", "every-rule-2",
                                 "every-rule-3", "weather-as-printed"}) {
            QTest::newRow(name) << sourcePath(QStringLiteral("tests/data/reference/%1.json").arg(name));
        }
        QTest::newRow("chinese-town") << sourcePath("tests/data/made-up/chinese-town.json");
        if (const QString path = sharedDataPath("cities/shanghai-40.json"); !path.isEmpty()) {
            QTest::newRow("shanghai-40") << path;
        }
    }

    void matches() {
        QFETCH(const QString, path);
        const Network network = networkOf(loadScenario(path).scenario);
        const Scenario& scenario = network.scenario();
        const QJsonDocument answers = QJsonDocument::fromJson(readFile(path.chopped(4) + "expected.json"));
        QCOMPARE(answers["parcels"].toArray().size(), std::ssize(scenario.parcels));

        for (int index = 0; index < std::ssize(scenario.parcels); ++index) {
            const Parcel& parcel = scenario.parcels[index];
            const QJsonValue expected = answers["parcels"][index];
            const Plan exact = planParcel(network, parcel, {Planner::Exact});
            const QJsonValue least = expected["least_on_time_cost"];
            QCOMPARE(exact.status == Status::Delivered, !least.isNull());
            QVERIFY(least.isNull() || isClose(exact.route.cost(), least.toDouble(), tolerance));
            if (exact.hasRoute()) {
                QCOMPARE(faultOf(scenario, tripOf(scenario, parcel).value(), exact.route), QString());
            }
            compareBaseline(scenario, planParcel(network, parcel, {Planner::Nearest}), expected["nearest"]);
            compareBaseline(scenario, planParcel(network, parcel, {Planner::Cheapest}), expected["cheapest"]);
        }
    }
};

QTEST_APPLESS_MAIN(ReferenceTest)
#include "reference_test.moc"
