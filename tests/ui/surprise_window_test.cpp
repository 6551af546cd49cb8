#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/window_support/driver.h"
#include "ui/common/journey_text.h"
#include "ui/exchange/animations.h"
#include "ui/explore/day/day_strip.h"
#include "ui/toolkit/format.h"

#include <QComboBox>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

constexpr Minute announcement = 8 * 60 + 25;

void loadStorm(Driver& ui, Planner planner, bool hasSurprise = true) {
    Scenario scenario = loadScenario(sourcePath("resources/examples/surprise.json")).scenario;
    scenario.zones.resize(hasSurprise ? 1 : 0);
    ui.workspace.planning.setPlanner(planner);
    ui.load(scenario);
}

Plan journeyOf(const Driver& ui, Policy policy, Planner planner = Planner::Exact) {
    return planParcel(networkOf(ui.scenario()), ui.scenario().parcels.front(),
                      {.planner = planner, .ga = ui.scenario().ga, .policy = policy});
}

void goTo(Driver& ui, Minute time) {
    ui.workspace.clock.setTime(time);
    ui.settle();
}

} // namespace

class SurpriseWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aStormIsDroppedDuringPlayback() {
        Driver ui;
        loadStorm(ui, Planner::Memetic, false);
        const Route planned = ui.workspace.playback.shownRoute();
        Clock& clock = ui.workspace.clock;
        ui.workspace.playback.setPaceSeconds(1);
        clock.setMinutesPerSecond(2);
        clock.setTime(495);
        ui.key(Qt::Key_Space);
        ui.key(Qt::Key_S);
        QVERIFY(clock.isPlaying());
        QVERIFY(ui.find("surpriseSwitch")->isVisible());
        QVERIFY(ui.mapMessages().startsWith("A surprise at 08:"));

        Driver::press(ui.map(), ui.pixelOf(Position{15, 1.5}));
        const Minute heard = clock.minute();
        Driver::moveTo(ui.map(), ui.pixelOf(Position{18, 1.5}));
        ui.settle();
        QVERIFY(!clock.isPlaying());
        Driver::release(ui.map(), ui.pixelOf(Position{18, 1.5}));
        QCOMPARE(ui.scenario().zones.at(0).announced, heard);
        QCOMPARE(ui.undoSteps(), 1);
        QVERIFY(!clock.isPlaying());
        QVERIFY(ui.workspace.playback.isPaced());

        QTRY_VERIFY_WITH_TIMEOUT(clock.isPlaying(), 60000);
        QVERIFY(clock.time() >= heard);
        clock.pause();
        ui.settle();
        const Route route = ui.workspace.playback.shownRoute();
        QVERIFY(route == journeyOf(ui, Policy::Replan, Planner::Memetic).route);
        QVERIFY(route != planned);
        QVERIFY(route.legs[0] == planned.legs[0]);
        QVERIFY(route.legs[1] == planned.legs[1]);
        QVERIFY(ui.text("runHeading").startsWith("Replanning at 08:31, from F"));
        QCOMPARE(ui.text("replanCost"), fixed(route.cost()));
        QCOMPARE(readScenario(writeScenario(ui.scenario())).scenario.zones[0].announced, heard);

        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.settle();
        QVERIFY(ui.workspace.playback.shownRoute() == planned);
        QVERIFY(!ui.find("policyCards")->isVisible());
    }

    void itIsPlainWhichKindIsDrawn() {
        Driver ui;
        loadStorm(ui, Planner::Exact, false);
        ui.key(Qt::Key_S);
        QVERIFY(!ui.find("surpriseSwitch")->isVisible());
        Driver::click(ui.map(), ui.pixelOf(Position{5, 6}));
        goTo(ui, 500);
        ui.key(Qt::Key_J);
        QVERIFY(ui.mapMessages().contains("A surprise at 08:20"));
        Driver::click(ui.map(), ui.pixelOf(Position{12, 6}));
        ui.settle();
        QCOMPARE(ui.workspace.clock.time(), 500);
        ui.key(Qt::Key_N);
        ui.click("surpriseSwitch");
        QVERIFY(ui.mapMessages().contains("Known in advance"));
        Driver::click(ui.map(), ui.pixelOf(Position{20, 6}));
        const auto& zones = ui.scenario().zones;
        QVERIFY(!zones.at(0).announced);
        QVERIFY(zones.at(1).announced == 500);
        QVERIFY(!zones.at(2).announced);
    }

    void aCancelledSurpriseLetsTheDayGoOn() {
        Driver ui;
        loadStorm(ui, Planner::Exact, false);
        ui.workspace.clock.setMinutesPerSecond(2);
        ui.key(Qt::Key_Space);
        ui.key(Qt::Key_S);
        Driver::press(ui.map(), ui.pixelOf(Position{15, 1.5}));
        Driver::moveTo(ui.map(), ui.pixelOf(Position{18, 1.5}));
        ui.key(Qt::Key_Escape);
        Driver::release(ui.map(), ui.pixelOf(Position{18, 1.5}));
        QTRY_VERIFY(ui.workspace.clock.isPlaying());
        QVERIFY(ui.scenario().zones.empty());
    }

    void theDayHoldsAtAnAnnouncementAndEndsAtTheArrival() {
        Driver ui;
        loadStorm(ui, Planner::Exact);
        ui.workspace.playback.setPaceSeconds(0.2);
        ui.workspace.clock.setMinutesPerSecond(180);
        std::set<double> holds;
        const QObject listener;
        connect(&ui.workspace.playback, &Playback::changed, &listener, [&] {
            if (ui.workspace.replanning.isHolding()) {
                holds.insert(ui.workspace.clock.time());
            }
        });
        ui.key(Qt::Key_Space, Qt::ShiftModifier);
        QTRY_COMPARE_WITH_TIMEOUT(ui.workspace.clock.time(), journeyOf(ui, Policy::Replan).route.readyAt(0),
                                  60000);
        QCOMPARE(holds, std::set<double>{announcement});
    }

    void scrubbingShowsWhatWasKnownThen() {
        Driver ui;
        loadStorm(ui, Planner::Exact);
        const Plan journey = journeyOf(ui, Policy::Replan);
        goTo(ui, announcement);
        QVERIFY(ui.workspace.playback.shownRoute() == journey.route);
        QCOMPARE(ui.cell("legs", 2, 0), "↻ F");
        QCOMPARE(ui.cell("legs", 3, 0), "K");
        QCOMPARE(
            ui.text("surprises"),
            QString("↻ 08:31 at F: Replanning saved %1, and spared 10 min of lateness. The surprise cost %2.")
                .arg(fixed(ui.text("keepCost").toDouble() - ui.text("replanCost").toDouble()),
                     fixed(ui.text("replanCost").toDouble() -
                           fixed(journey.outlooks[0].expected.cost()).toDouble())));
        goTo(ui, announcement - 1);
        QVERIFY(ui.workspace.playback.shownRoute() == journey.outlooks[0].expected);
        QCOMPARE(ui.cell("legs", 2, 0), "F");
        QCOMPARE(ui.cell("legs", 3, 0), "M");
    }

    void eachCardShowsItsJourney() {
        Driver ui;
        loadStorm(ui, Planner::Exact);
        goTo(ui, 600);
        QCOMPARE(ui.text("keepArrival"), "10:10, late");
        for (const Policy policy : policies) {
            const QString name = QString::fromStdString(std::string(nameOf(policy)));
            const Route route = journeyOf(ui, policy).route;
            ui.click(name + "Card");
            ui.settle();
            QCOMPARE(ui.text(name + "Cost"), fixed(route.cost()));
            QVERIFY(ui.workspace.playback.shownRoute() == route);
            QCOMPARE(ui.cell("legs", 3, 5), fixed(route.legs[3].cost));
            QVERIFY2(
                ui.text("runHeading").startsWith(policy == Policy::Replan ? "Replanning at" : "Planning at"),
                qPrintable(ui.text("runHeading")));
        }
    }

    void theAnnouncementIsAMarkAndAProperty() {
        Driver ui;
        loadStorm(ui, Planner::Exact);
        auto& strip = *ui.find<DayStrip>("dayStrip");
        const auto pixelAt = [&](Minute time) {
            return QPointF(strip.axis().xOf(time), strip.rowRect(4).center().y()).toPoint();
        };
        Driver::drag(strip, pixelAt(announcement), pixelAt(555));
        QVERIFY(std::abs(ui.scenario().zones[0].announced.value() - 555) <= 1);
        QCOMPARE(ui.undoSteps(), 1);

        ui.workspace.selection.pick({.zones = {0}});
        ui.workspace.view.open(PlanPage::Properties);
        ui.settle();
        Driver::type(*ui.find("announced"), "08:40");
        QCOMPARE(ui.scenario().zones[0].announced, 520);
        Driver::click(*ui.find("isSurprise"), {8, 8});
        QVERIFY(!ui.scenario().zones[0].announced);
    }

    void inspectShowsEachRun() {
        Driver ui;
        loadStorm(ui, Planner::Memetic);
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.carriesOver = true; });
        ui.key(Qt::Key_F7);
        ui.settle();
        QCOMPARE(ui.find<QComboBox>("planningChoice")->count(), 2);
        Driver::choose(*ui.find("planningChoice"), 1);
        ui.settle();
        const Plan journey = journeyOf(ui, Policy::Replan, Planner::Memetic);
        const Results& results = ui.workspace.results();
        QCOMPARE(ui.scenario().points[results.trip.value().origin].id, "F");
        QVERIFY(std::ranges::equal(results.planOf(Planner::Memetic)->route.legs,
                                   std::span(journey.route.legs).subspan(2)));

        QVERIFY(!ui.workspace.trials.applies(Variation::CarriedOver));
        ui.action(QString("compare%1").arg(static_cast<int>(Variation::Afresh)))->trigger();
        ui.settle();
        QVERIFY(ui.workspace.trials.all().at(0).run->generations[0].summary !=
                ui.workspace.planning.run().generations[0].summary);
        ui.workspace.playback.seek(0, 0);
        ui.settle();
        QVERIFY(ui.text("operationText").contains("carried over"));
    }

    void aQuestionHidesTheSurprise() {
        Driver ui;
        std::array<QImage, 2> maps;
        for (const bool hasSurprise : {false, true}) {
            loadStorm(ui, Planner::Exact, hasSurprise);
            ui.map().fit();
            ui.workspace.planning.setHeld(true);
            ui.settle();
            maps.at(hasSurprise ? 1 : 0) = ui.map().grab().toImage();
            ui.workspace.planning.setHeld(false);
        }
        QVERIFY(maps[0] == maps[1]);
    }

    void aGifDependsOnNeitherClockNorSelection() {
        Driver ui;
        loadStorm(ui, Planner::Paper);
        const auto gif = [&] {
            return renderAnimation(ui.workspace, ui.map(), Animation::Route,
                                   [](double /*share*/) { return true; });
        };
        const QByteArray fromRelease = gif();
        goTo(ui, 560);
        Driver::click(ui.map(), ui.pixelOf("F"));
        QCOMPARE(ui.workspace.selection.picked().points.size(), 1);
        QVERIFY(gif() == fromRelease);
    }

    void aStrandedParcelSaysSo() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {8, 0}, {16, 0}});
        scenario.day.vehicleSpeedKmh = 0.1;
        scenario.zones = {{.kind = ZoneKind::NoFly, .radiusKm = 30, .announced = 481},
                          {.kind = ZoneKind::Jam, .announced = 900}};
        for (const Planner planner : {Planner::Exact, Planner::Memetic}) {
            ui.workspace.planning.setPlanner(planner);
            ui.load(scenario);
            goTo(ui, 1000);
            QCOMPARE(ui.text("replanArrival"), "Stranded");
            QVERIFY(ui.text("reason").startsWith("A surprise strands it at B."));
            QCOMPARE(ui.rowCount("legs"), 1);
            QVERIFY(outlookText(ui.workspace.results(), ui.workspace.results().outlook)
                        .contains("stranded already"));
        }
    }

    void aSurpriseOnTheLastLegSaysThatItIsTooLate() {
        Driver ui;
        loadStorm(ui, Planner::Exact, false);
        const Leg last = ui.workspace.playback.shownRoute().legs.back();
        goTo(ui, last.depart + 1);
        ui.key(Qt::Key_S);
        Driver::click(ui.map(), ui.pixelOf(ui.scenario().points[last.to].id));
        ui.settle();
        const QString why = QString("The surprise at %1 comes too late: the last leg leaves at %2")
                                .arg(clockText(last.depart + 1), clockText(last.depart));
        QVERIFY2(ui.text("surprises").startsWith(why), qPrintable(ui.text("surprises")));
        ui.key(Qt::Key_F8);
        ui.settle();
        QVERIFY(ui.text("slideText").contains(why));
        ui.key(Qt::Key_F6);

        const auto footerWith = [&](Minute announced) {
            ui.workspace.document.edit("",
                                       [&](Scenario& scenario) { scenario.zones[0].announced = announced; });
            goTo(ui, ui.scenario().parcels[0].release);
            return ui.text("surprises");
        };
        QVERIFY(footerWith(last.depart).endsWith("Play the day to meet the surprises."));
        QVERIFY(footerWith(last.ready()).endsWith("the parcel arrives at " + clockText(last.ready()) + u'.'));
    }

    void aLateSurpriseIsExplainedAfterAnEarlierOne() {
        Driver ui;
        loadStorm(ui, Planner::Exact);
        ui.workspace.document.edit("",
                                   [](Scenario& scenario) { scenario.zones.push_back({.announced = 900}); });
        ui.settle();
        QVERIFY(!ui.text("surprises").contains("too late"));
        goTo(ui, announcement);
        QVERIFY(ui.text("surprises").startsWith("↻ 08:31 at F"));
        QVERIFY(ui.text("surprises").contains("The surprise at 15:00 comes too late"));
    }
};

QTEST_MAIN(SurpriseWindowTest)
#include "surprise_window_test.moc"
