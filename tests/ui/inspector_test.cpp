#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/program.h"
#include "tests/window_support/driver.h"
#include "ui/common/operation_story.h"
#include "ui/common/wording.h"

#include <QJsonDocument>
#include <QLabel>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

QJsonValue planByCli(Driver& ui, const QString& planner) {
    const QString path = ui.home.filePath("city.json");
    saveScenario(ui.scenario(), path);
    return QJsonDocument::fromJson(
        runProgram("relaylab-cli", {"plan", path, "--planner", planner, "--seed", "5", "--format", "json"})
            .output)["parcels"][0];
}

double shownCost(const Driver& ui) {
    return ui.workspace.playback.shown().value().plan.route.cost();
}

} // namespace

class InspectorTest : public QObject {
    Q_OBJECT

private slots:
    void steppedScrubbedAndCliRunsAgree_data() {
        QTest::addColumn<Planner>("planner");
        QTest::newRow("paper") << Planner::Paper;
        QTest::newRow("memetic") << Planner::Memetic;
    }

    void steppedScrubbedAndCliRunsAgree() {
        QFETCH(const Planner, planner);
        Driver ui;
        ui.workspace.planning.setPlanner(planner);
        Driver::type(*ui.find("seed"), "5");
        ui.loadExample("figure-1");
        ui.map().setFocus();
        const QJsonValue cli = planByCli(ui, toQString(nameOf(planner)));
        const auto check = [&](int generation) {
            ui.settle();
            const Playback& playback = ui.workspace.playback;
            QCOMPARE(playback.generation(), generation);
            QCOMPARE(shownCost(ui), cli["history"][generation]["best"].toDouble());
            QCOMPARE(playback.replayed()->summary.meanCost.value(),
                     cli["history"][generation]["mean"].toDouble());
        };
        ui.key(Qt::Key_Home);
        for (int generation = 0; generation <= 20; ++generation) {
            ui.key(static_cast<Qt::Key>(Qt::Key_1 + generation % 5), Qt::AltModifier);
            check(generation);
            ui.key(generation < 20 ? Qt::Key_PageDown : Qt::Key_PageUp);
        }
        ui.key(Qt::Key_1, Qt::AltModifier);
        ui.settle();
        Chart& chart = *ui.find<Chart>("convergenceChart");
        for (const int generation : {13, 2, 17}) {
            Driver::click(chart, chart.pixelOf({1.0 * generation, chart.visibleRange().center().y()}));
            check(generation);
        }
        QWidget& slider = *ui.find("generationSlider");
        Driver::drag(slider, {slider.width() * 17 / 20 - 5, slider.height() / 2}, {0, slider.height() / 2});
        check(0);

        // Through the whole of generation 1, operation by operation, into the next and back.
        ui.key(Qt::Key_Period);
        ui.settle();
        const auto operations = static_cast<int>(ui.workspace.playback.replayed()->operations.size());
        for (int step = 0; step < operations; ++step) {
            QVERIFY(!ui.text("operationTitle").isEmpty() && ui.find("operationPanel")->isVisible());
            ui.key(Qt::Key_PageDown);
        }
        ui.settle();
        QCOMPARE(ui.workspace.playback.generation(), 2);
        ui.key(Qt::Key_Comma);
        check(1);
        QCOMPARE(ui.workspace.playback.operationIndex(), operations - 1);
    }

    void everyOperationLightsItsLine() {
        Driver ui;
        ui.window.files().openExample("berlin");
        ui.settle();
        ui.key(Qt::Key_Home);
        ui.key(Qt::Key_Period);
        for (const auto& [landmark, title, line] :
             {std::tuple{Landmark::Selection, "Selection", "tournament"},
              {Landmark::CutAndSplice, "Cut and splice", "Cross them"},
              {Landmark::FailedCrossover, "Crossover", "Cross them"},
              {Landmark::Mutation, "Mutation", "mutate"},
              {Landmark::CaseOne, "Stages 1 and 2", "case 1"}}) {
            ui.settle();
            QVERIFY2(ui.workspace.playback.skipTo(landmark), title);
            ui.settle();
            QVERIFY(ui.text("operationTitle").contains(title));
            const auto lines = ui.find("pseudocode")->findChildren<QLabel*>();
            QVERIFY(std::ranges::any_of(lines, [wanted = line](const QLabel* label) {
                return label->property("lit").toBool() && label->text().contains(wanted);
            }));
        }
        const OperationStory story = tell(*ui.workspace.playback.operation(), ui.workspace.results());
        QCOMPARE(story.timetables.size(), 3U);
        QVERIFY(story.text.startsWith("CH = "));
    }

    void populationFamilyAndStall() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_2, Qt::AltModifier);
        ui.settle();
        const auto& population = ui.workspace.playback.replayed()->population;
        QCOMPARE(ui.rowCount("population"), std::ssize(population));
        QCOMPARE(ui.cell("population", 0, 3), fixed(ui.workspace.playback.record()->cost.value().lowest));
        ui.clickCell("population", 0, 0);
        QCOMPARE(genesText(ui.scenario(), ui.workspace.selection.chromosome().value()),
                 ui.cell("population", 0, 0));
        Driver::choose(*ui.find("populationForm"), 1);
        ui.settle();
        QCOMPARE(ui.find<Chart>("fitnessChart")->chartData().curves[0].points.size(), population.size());

        ui.key(Qt::Key_3, Qt::AltModifier);
        ui.settle();
        QCOMPARE(ui.cell("family", 0, 4), ui.text("cost"));
        QCOMPARE(ui.cell("family", ui.rowCount("family") - 1, 2), "Random draw");
        ui.key(Qt::Key_4, Qt::AltModifier);
        ui.settle();
        QVERIFY(
            ui.text("stallVerdict")
                .startsWith("The gap of " + fixed(shownCost(ui) - ui.workspace.results().optimum().value())));
    }

    void plotsZoomAndChangeTheirMeasure() {
        Driver ui;
        ui.loadExample();
        Chart& chart = *ui.find<Chart>("convergenceChart");
        const QRectF whole = chart.visibleRange();
        Driver::wheel(chart, chart.rect().center(), 500);
        QVERIFY(chart.visibleRange().width() < 1 && chart.visibleRange().width() > 0);
        Driver::wheel(chart, chart.rect().center(), -500);
        QCOMPARE(chart.visibleRange(), whole);
        Driver::choose(*ui.find("measure"), 1);
        Driver::choose(*ui.find("xAxis"), 1);
        ui.settle();
        QCOMPARE(chart.chartData().levels.back().value, 0);
        QCOMPARE(chart.chartData().curves.back().points.back().x(),
                 ui.workspace.playback.record()->evaluations);
    }

    void pinsOutliveAnEditAndSeedsDoNot() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.click("pinButton");
        ui.key(Qt::Key_6, Qt::ControlModifier);
        Driver::type(*ui.find("mutation"), "0.9");
        ui.settle();
        ui.click("seedsButton");
        ui.settle();
        QStringList names;
        std::ranges::transform(ui.find<Chart>("convergenceChart")->chartData().curves,
                               std::back_inserter(names), &Curve::name);
        QCOMPARE(names, (QStringList{"median of 30", "Mutation rate 0.2", "best so far"}));
        QCOMPARE(ui.workspace.shelf.seeds()[0].generations.back().summary.bestSoFar, shownCost(ui));
        Driver::drag(ui.map(), ui.pixelOf("cs3"), {400, 100});
        ui.settle();
        QVERIFY(ui.workspace.shelf.seeds().empty());
        const ChartData& chart = ui.find<Chart>("convergenceChart")->chartData();
        QCOMPARE(chart.curves.at(0).name, "earlier scenario, Mutation rate 0.2");
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(chart.curves.at(0).name, "Mutation rate 0.2");
    }

    void myRouteIsPricedAndJoinsThePopulation() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}, {6, 8}, {12, 0}});
        scenario.ga.maxGenes = 0;
        ui.load(scenario);
        const double alone = shownCost(ui);
        ui.key(Qt::Key_M);
        ui.settle();
        Driver::click(ui.map(), ui.pixelOf("B"));
        Driver::click(ui.map(), ui.pinOf(true));
        ui.settle();
        QVERIFY2(ui.text("myRouteStatus").contains("Proven optimum: 22.1 (yours 0.0)"),
                 qPrintable(ui.text("myRouteStatus")));
        Driver::choose(*ui.find("mode"), 2);
        Driver::type(*ui.find("wait"), "15");
        ui.settle();
        QVERIFY2(ui.text("myRouteStatus").contains("Yours: 23.2, arriving at 08:46"),
                 qPrintable(ui.text("myRouteStatus")));
        ui.click("introduce");
        ui.settle();
        QCOMPARE(ui.workspace.playback.generation(), 0);
        QVERIFY(shownCost(ui) < alone);
        QCOMPARE(ui.workspace.playback.record()->champion->ancestor->operators, std::vector{Operator::User});
    }

    void myRouteHasItsOwnUndoAndOutlivesAnotherParcel() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}, {6, 8}, {12, 0}});
        scenario.parcels.push_back({"P2", "B", "A", 480, 720});
        ui.load(scenario);
        ui.workspace.document.edit("Rename", [](Scenario& edited) { edited.name = "Mine"; });
        ui.key(Qt::Key_M);
        ui.settle();
        Driver::click(ui.map(), ui.pixelOf("B"));
        Driver::click(ui.map(), ui.pixelOf("C"));
        const std::vector<MyRoute::Step>& steps = ui.workspace.myRoute.steps();
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(steps == std::vector<MyRoute::Step>{{"B"}});
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.scenario().name, "Mine");
        ui.key(Qt::Key_Y, Qt::ControlModifier);
        ui.key(Qt::Key_Y, Qt::ControlModifier);
        ui.workspace.selection.showParcel(1);
        QVERIFY(steps.empty());
        ui.workspace.selection.showParcel(0);
        QCOMPARE(steps.size(), 2U);
    }
};

QTEST_MAIN(InspectorTest)
#include "inspector_test.moc"
