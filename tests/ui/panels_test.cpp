#include "core/io/text.h"
#include "core/model/leg_explanation.h"
#include "core/planners/settings.h"
#include "tests/window_support/driver.h"
#include "ui/common/pens.h"
#include "ui/explore/day/day_strip.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QTextBrowser>
#include <QToolButton>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

Scenario town() {
    return scenarioWith({{0, 0}, {6, 0}, {12, 0}});
}

/// The parcel is too heavy for a drone, and does best to wait an hour at A.
Scenario jammedUntilNine() {
    Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
    scenario.parcels[0].weightKg = 9;
    scenario.zones.push_back({.kind = ZoneKind::Jam, .centre = {3, 0}, .from = 0, .to = 540});
    return scenario;
}

/// `height` runs from 0 at the row's bottom to 1 at its top.
QPoint onStrip(const DayStrip& strip, int row, double hour, double height) {
    const QRectF area = strip.rowRect(row);
    return QPointF(strip.axis().xOf(hour * 60), area.bottom() - height * area.height()).toPoint();
}

} // namespace

class PanelsTest : public QObject {
    Q_OBJECT

private slots:
    void paintsARowInOneStep() {
        Driver ui;
        ui.load(town());
        const double before = ui.workspace.results().optimum().value();
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        Driver::drag(strip, onStrip(strip, 0, 7.2, 0.8), onStrip(strip, 0, 13.2, 0.8));
        ui.settle();
        const std::vector<double> weather = valuesOf(ui.scenario().day.weather, 48);
        QCOMPARE(std::ranges::count(weather, 8), 13);
        QCOMPARE(weather[14], 8);
        QCOMPARE(ui.undoSteps(), 1);
        QVERIFY(ui.workspace.results().optimum().value() > before);

        Driver::press(strip, onStrip(strip, 2, 3, 0.1));
        ui.key(Qt::Key_Escape);
        Driver::release(strip, onStrip(strip, 2, 5, 0.1));
        QVERIFY(ui.scenario().day.vehicleFlow == Day().vehicleFlow);
    }

    void theTimeCursorIsGrabbedOverARowToo() {
        Driver ui;
        ui.load(town());
        ui.workspace.clock.setTime(10 * minutesPerHour);
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        Driver::drag(strip, onStrip(strip, 1, 10, 0.1), onStrip(strip, 1, 9, 0.1));
        QVERIFY(std::abs(ui.workspace.clock.time() - 9 * minutesPerHour) < 3);
        QCOMPARE(ui.undoSteps(), 0);
    }

    void dragsTheDeadline() {
        Driver ui;
        ui.load(town());
        const Minute before = ui.scenario().parcels[0].deadline;
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        const QPoint mark = onStrip(strip, 4, before / 60.0, 0.5);
        Driver::click(strip, mark + QPoint(4, 0));
        QCOMPARE(ui.undoSteps(), 0);
        Driver::drag(strip, mark, onStrip(strip, 4, 17.5, 0.5));
        QCOMPARE(ui.scenario().parcels[0].deadline, 17 * 60 + 30);
        QCOMPARE(ui.undoSteps(), 1);
        ui.settle();
        Driver::press(strip, onStrip(strip, 4, 17.5, 0.5));
        Driver::moveTo(strip, onStrip(strip, 4, 2, 0.5));
        QCOMPARE(ui.scenario().parcels[0].deadline, ui.scenario().parcels[0].release + 1);
        ui.key(Qt::Key_Escape);
        Driver::release(strip, onStrip(strip, 4, 2, 0.5));
        QCOMPARE(ui.scenario().parcels[0].deadline, 17 * 60 + 30);
    }

    void aLateParcelCanBeGivenMoreTime() {
        Driver ui;
        Scenario scenario = town();
        scenario.parcels[0].deadline = scenario.parcels[0].release + 2;
        ui.load(scenario);
        ui.key(Qt::Key_2, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.cell("compare", 0, 0), "Fastest route");
        ui.click("moreTime");
        ui.settle();
        QCOMPARE(ui.scenario().parcels[0].deadline, 8 * 60 + 30);
        QCOMPARE(ui.cell("compare", 0, 0), "Proven optimum");
        QVERIFY(!ui.find("moreTime")->isVisible());
    }

    void typesAndPastesValues() {
        Driver ui;
        ui.load(town());
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        Driver::drag(strip, onStrip(strip, 1, 8.2, 0.5), onStrip(strip, 1, 9.2, 0.5), Qt::ShiftModifier);
        ui.answering({[&](QDialog& dialog) {
                         Driver::type(*ui.find("value", &dialog), "-3");
                         QVERIFY(dialog.isVisible());
                         QVERIFY(ui.find<QLabel>("fault", &dialog)->text().contains("above 0"));
                         Driver::type(*ui.find("value", &dialog), "12,5");
                     }},
                     [&] { ui.key(Qt::Key_Return); });
        QCOMPARE(std::ranges::count(valuesOf(ui.scenario().day.vehicleSpeedKmh, 48), 12.5), 3);

        QApplication::clipboard()->setText("Speed\r\n" + QString("20\r\n").repeated(12) +
                                           QString("40,5\r\n").repeated(12));
        ui.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(valueAt(ui.scenario().day.vehicleSpeedKmh, 23), 20);
        QCOMPARE(valueAt(ui.scenario().day.vehicleSpeedKmh, 24), 40.5);
        QApplication::clipboard()->setText("20\nfast\n30");
        ui.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(ui.mapMessages().contains("cell 2 is \"fast\""));
        QCOMPARE(ui.undoSteps(), 2);
    }

    void presetsSlotsAndTheCursor() {
        Driver ui;
        ui.load(town());
        ui.find<QToolButton>("presetButton")->menu()->actions().back()->trigger();
        ui.key(Qt::Key_6, Qt::ControlModifier);
        Driver::type(*ui.find("slots_per_day"), "7");
        QVERIFY(ui.mapMessages().contains("do not divide"));
        Driver::type(*ui.find("slots_per_day"), "24");
        QCOMPARE(std::get<std::vector<double>>(ui.scenario().day.weather).size(), 24U);
        QCOMPARE(valueAt(ui.scenario().day.weather, 14), 8);
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        Driver::drag(strip, onStrip(strip, 4, 2, 0.5), onStrip(strip, 4, 15, 0.5));
        QVERIFY(std::abs(ui.workspace.clock.minute() - 900) <= 2);
    }

    void parametersResetAndSwitch() {
        Driver ui;
        ui.load(town());
        ui.key(Qt::Key_6, Qt::ControlModifier);
        for (const auto& field : parameterFields()) {
            QVERIFY(ui.find(toQString(field.key))->toolTip().contains("by default"));
        }
        Driver::type(*ui.find("drone.speed_kmh"), "0");
        QVERIFY(ui.mapMessages().contains("Drone speed is \"0\": it must be a number above 0"));
        Driver::type(*ui.find("drone.speed_kmh"), "90");
        ui.settle();
        QCOMPARE(ui.text("droneLegs"), "2 of 2");
        ui.click("reset:drone.speed_kmh");
        QCOMPARE(ui.scenario().parameters.drone.speedKmh, 60);
        Driver::choose(*ui.find("reading"), 1);
        QVERIFY(ui.scenario().parameters.weatherScale == 1);
        QVERIFY(ui.scenario().ga.fitness == Fitness::Printed);
        ui.click("resetAll");
        QVERIFY(ui.scenario().parameters == Parameters());
        QVERIFY(ui.scenario().ga == GaSettings());
    }

    void editsALinkAndAParcel() {
        Driver ui;
        ui.load(town());
        ui.key(Qt::Key_5, Qt::ControlModifier);
        Driver::type(*ui.find("deadline"), "7:00");
        QCOMPARE(ui.undoSteps(), 0);
        ui.key(Qt::Key_Escape);
        Driver::type(*ui.find("release"), "23:00");
        QCOMPARE(ui.scenario().parcels[0].deadline, 27 * 60);

        Driver::click(ui.map(), ui.pixelOf("A"));
        ui.settle();
        QCOMPARE(ui.cell("links", 0, 3), "11.1");
        Driver::click(ui.map(), ui.pixelOf("B"), Qt::ControlModifier);
        ui.settle();
        for (const auto& [name, text] :
             {std::pair{"road", "7.1"}, {"vehicleIntercept", "1.2"}, {"vehicleSlope", "0.01"}}) {
            Driver::type(*ui.find(name), text);
            ui.settle();
        }
        QVERIFY(ui.scenario().links == (std::vector<Link>{{"A", "B", 7.1, Line{0.01, 1.2}}}));
        Driver::type(*ui.find("road"), "");
        Driver::type(*ui.find("vehicleIntercept"), "");
        QVERIFY(ui.scenario().links.empty());
    }

    void theTableShowsAParcel() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_4, Qt::ControlModifier);
        ui.settle();
        ui.clickCell("parcels", 3, 1);
        ui.settle();
        QCOMPARE(ui.workspace.results().parcel()->id, "P4");
        QCOMPARE(ui.cell("parcels", 3, 5), ui.text("cost"));
    }

    void explainsALegAndAWait() {
        Driver ui;
        ui.workspace.planning.setPlanner(Planner::Exact);
        ui.load(jammedUntilNine());
        QCOMPARE(ui.cell("legs", 0, 6), "too heavy");
        ui.clickCell("legs", 0, 0);
        ui.settle();
        const QString text = ui.find<QTextBrowser>("explanation")->toPlainText();
        for (const char* part : {"7.8 km at 30 km/h, for 0.5 a minute", "(Eq. 3)", "1.32 − 1.5",
                                 "payload of 5 kg", "Waiting 1 h first saves 11.1"}) {
            QVERIFY2(text.contains(QString::fromUtf8(part)), qPrintable(text));
        }
    }

    void theMarkedLegIsTheOneUnderWay() {
        Driver ui;
        ui.loadExample();
        const auto legUnderWay = [&] {
            const auto legs = ui.workspace.playback.shownRoute().legs;
            const auto leg = std::ranges::find_if(legs, [&](const Leg& each) {
                return each.depart < ui.workspace.clock.time() && ui.workspace.clock.time() < each.arrive;
            });
            return leg == legs.end() ? -1 : static_cast<int>(leg - legs.begin());
        };
        ui.workspace.clock.setTime(ui.workspace.playback.shownRoute().legs.back().depart + 1);
        std::set<int> rows;
        for (const Planner planner : {Planner::Paper, Planner::Exact, Planner::Nearest, Planner::Cheapest}) {
            ui.workspace.planning.setPlanner(planner);
            ui.settle();
            const QModelIndexList marked = ui.find<Table>("legs")->selectionModel()->selectedIndexes();
            QCOMPARE(marked.isEmpty() ? -1 : marked.front().row(), legUnderWay());
            rows.insert(legUnderWay());
        }
        QVERIFY(rows.size() > 1);
    }

    void costPartsAddUp() {
        for (Seed seed = 1; seed <= 40; ++seed) {
            const Network network = networkOf(roughScenario(seed, 6));
            const Route route = planParcel(network, network.scenario().parcels[0], {Planner::Exact}).route;
            for (int index = 0; index < std::ssize(route.legs); ++index) {
                const CostParts parts = explainLeg(network, firstTrip(network), route, index).parts;
                QVERIFY(isClose(parts.distance + parts.weather + parts.flow + parts.minimum,
                                route.legs[index].cost));
            }
        }
    }

    void comparesAndOverlays() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_2, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.cell("compare", 0, 1), fixed(ui.workspace.results().optimum().value()));
        QCOMPARE(ui.cell("compare", 2, 1), ui.text("cost"));
        QVERIFY(ui.cell("compare", 7, 5).endsWith("ms"));
        const QImage before = ui.map().grab().toImage();
        ui.clickCell("compare", 7, 0, 10);
        QCOMPARE(ui.workspace.view->overlays, std::set{Planner::Nearest});
        QVERIFY(ui.map().grab().toImage() != before);
        ui.clickCell("compare", 0, 0, 10); // the optimum is on the map already, so this unticks it
        QVERIFY(!ui.workspace.view->showsOptimum);
        QCOMPARE(ui.cell("compareAll", 0, 2), "100 % (6 of 6)");
        QVERIFY(ui.find("compareTimings")->isVisible());
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.timing = Timing::TwoStage; });
        ui.settle();
        QVERIFY(!ui.find("compareTimings")->isVisible());
    }

    void overAllParcelsNoPlannerIsCheaperThanTheOptimum() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.parcels.push_back(scenario.parcels[0]);
        scenario.parcels[1].id = "needs a drone";
        scenario.parcels[1].deadline = 490;
        ui.load(scenario);
        ui.key(Qt::Key_2, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.cell("compareAll", 0, 2), "100 % (2 of 2)");
        QCOMPARE(ui.cell("compareAll", 2, 2), "50 % (1 of 2)");
        for (int row = 0; row < ui.rowCount("compareAll"); ++row) {
            QCOMPARE(ui.cell("compareAll", row, 1), "11.1");
        }
    }

    void whatIfPlots() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_3, Qt::ControlModifier);
        Chart& chart = *ui.find<Chart>("whatIfChart");
        const auto costs = [&] { return chart.chartData().curves.back().points; };
        QTRY_VERIFY_WITH_TIMEOUT(costs().size() >= 96, 60000);
        const double optimum = ui.workspace.results().optimum().value();
        QCOMPARE(std::ranges::count(costs(), QPointF(780, optimum)), 1);
        const std::vector<QPointF> byDeadline = costs();
        QVERIFY(std::ranges::adjacent_find(byDeadline, [](QPointF first, QPointF next) {
                    return next.y() > first.y() + 1e-9;
                }) == byDeadline.end());
        Driver::choose(*ui.find("whatIfQuestion"), 1);
        QTRY_VERIFY_WITH_TIMEOUT(costs().size() >= 96 && costs().front().x() == 0, 60000);
        QTest::qWait(50);
        Driver::click(chart, chart.pixelOf({900, chart.visibleRange().center().y()}));
        QVERIFY(std::abs(ui.scenario().parcels[0].release - 900) <= 10);
    }

    void thePresetIsNamedOnlyWhileItHolds() {
        Driver ui;
        ui.workspace.document.replace(town());
        ui.key(Qt::Key_6, Qt::ControlModifier);
        ui.settle();
        const auto* preset = ui.find<QComboBox>("reading");
        QCOMPARE(preset->currentText(), "Our defaults");
        ui.click("openSettings");
        ui.settle();
        Driver::type(*ui.find<Field>("population"), "3");
        Driver::type(*ui.find("elites"), "50");
        ui.settle();
        QVERIFY(ui.find("settingsWarning")->isVisible());
        QVERIFY(ui.text("settingsWarning").contains("elites (50) fill the whole population (3)"));
        ui.workspace.conductor.choosePlanner(Planner::Memetic); // it has no elites
        ui.settle();
        QVERIFY(!ui.find("settingsWarning")->isVisible());
        ui.key(Qt::Key_6, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(preset->currentIndex(), -1);
        QCOMPARE(preset->placeholderText(), "Custom: 2 changes");
    }

    void theStripShowsWhenTheOptimumTravels() {
        Driver ui;
        ui.workspace.planning.setPlanner(Planner::Nearest);
        ui.load(jammedUntilNine());
        DayStrip& strip = *ui.find<DayStrip>("dayStrip");
        const auto isDriving = [&](int row, double hour) {
            return strip.grab().toImage().pixelColor(onStrip(strip, row, hour, 0.5)) ==
                   colourOf(Mode::Vehicle);
        };
        QVERIFY(isDriving(4, 8.3));
        QVERIFY(!isDriving(5, 8.3));
        QVERIFY(isDriving(5, 9.2));
        ui.key(Qt::Key_M);
        QVERIFY(!isDriving(5, 9.2));
    }

    void aGapOnTheOptimumsOwnStopsIsAllTiming() {
        Driver ui;
        ui.workspace.planning.setPlanner(Planner::Paper);
        ui.load(jammedUntilNine());
        QVERIFY(ui.find("gapCauses")->isVisible());
        const QRegularExpression allTiming(
            R"(^The gap is 0(\.0)? % from other stops and (.+) from other timing)");
        QCOMPARE(u'+' + allTiming.match(ui.text("gapCauses")).captured(2), ui.text("gap"));
        ui.workspace.planning.setPlanner(Planner::Exact);
        ui.settle();
        QCOMPARE(ui.text("gapCauses"), "No cheaper route is on time.");
    }

    void theCausesOfAGapAddUpToItsFigure() {
        Driver ui;
        ui.loadExample();
        const QRegularExpression causes(R"(is ([\d.]+) % from other stops and ([\d.]+) % from other timing)");
        int mixed = 0;
        for (const Planner planner : {Planner::Paper, Planner::Nearest}) {
            ui.workspace.planning.setPlanner(planner);
            for (int parcel = 0; parcel < std::ssize(ui.scenario().parcels); ++parcel) {
                ui.workspace.selection.showParcel(parcel);
                ui.settle();
                const QStringList parts = causes.match(ui.text("gapCauses")).capturedTexts();
                QCOMPARE(!parts.isEmpty(), ui.text("gap").startsWith(u'+'));
                if (!parts.isEmpty()) {
                    QCOMPARE(parts[1].toDouble() + parts[2].toDouble(), ui.text("gap").chopped(2).toDouble());
                    mixed += parts[1].toDouble() * parts[2].toDouble() > 0 ? 1 : 0;
                }
            }
        }
        QVERIFY(mixed > 0);
    }

    void aRowNamesTheStopWhereTheParcelWaits() {
        Driver ui;
        ui.workspace.planning.setPlanner(Planner::Exact);
        ui.load(jammedUntilNine());
        QCOMPARE(ui.cell("legs", 0, 0), "A");
        QCOMPARE(ui.cell("legs", 0, 1), "60 min");
        QCOMPARE(ui.cell("legs", 0, 2), "09:00");
        QVERIFY(ui.text("legsCaption").startsWith("The parcel reaches B at 09:23."));
    }

    void everySettingIsInInspectAndOnlyThere() {
        Driver ui;
        ui.load(town());
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.evaluations = 200; });
        ui.key(Qt::Key_6, Qt::ControlModifier);
        ui.click("openSettings");
        ui.settle();
        QVERIFY(ui.find<Field>("population")->toolTip().contains("by default"));
        ui.click("reset:population");
        QCOMPARE(ui.scenario().ga.population, GaSettings().population);

        std::set<std::string_view> offered;
        for (const Planner planner : allPlanners()) {
            ui.workspace.planning.setPlanner(planner);
            ui.settle();
            for (const Setting& setting : allSettings()) {
                QVERIFY(!ui.find("parameters")->findChild<QWidget*>(toQString(setting.key)));
                if (ui.find("settings")->findChild<QWidget*>(toQString(setting.key)) != nullptr) {
                    offered.insert(setting.key);
                }
            }
        }
        QCOMPARE(offered.size(), allSettings().size());
    }
};

QTEST_MAIN(PanelsTest)
#include "panels_test.moc"
