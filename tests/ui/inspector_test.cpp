#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/program.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/common/wording.h"
#include "ui/inspect/inspector/gene_strips.h"
#include "ui/inspect/inspector/population_map.h"
#include "ui/toolkit/chart_shaping.h"
#include "ui/toolkit/figures.h"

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

/// A chart that draws lines all over itself, as no real one should.
class StruckChart : public Chart {
public:
    using Chart::Chart;

    void paintOn(QPaintDevice& device, QSize size) override {
        Chart::paintOn(device, size);
        QPainter painter(&device);
        for (int y = 0; y < size.height(); y += 5) {
            painter.drawLine(QLineF(0, y, size.width(), y));
        }
    }
};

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
        Driver::click(slider, {slider.width() * 3 / 4, slider.height() / 2});
        check(15);
        Driver::click(slider, {1, slider.height() / 2});
        check(0);

        // Through the whole of generation 1, operation by operation, into the next and back.
        ui.key(Qt::Key_Period);
        ui.settle();
        const auto operations = static_cast<int>(ui.workspace.playback.replayed()->steps.size());
        for (int step = 0; step < operations; ++step) {
            QVERIFY(!ui.text("operationTitle").isEmpty());
            QVERIFY(ui.find("operationPanel")->isVisible());
            ui.key(Qt::Key_PageDown);
        }
        ui.settle();
        QCOMPARE(ui.workspace.playback.generation(), 2);
        ui.key(Qt::Key_Comma);
        check(1);
        QCOMPARE(ui.workspace.playback.stepIndex(), operations - 1);
    }

    void aChosenMemberIsLitInEveryPicture() {
        Driver ui;
        ui.loadExample();
        ui.click("showInspectButton");
        ui.settle();
        auto& strips = *ui.find<GeneStrips>("population");
        const auto& population = ui.workspace.playback.replayed()->population;
        int copies = 0;
        for (const GeneStrips::Strip& strip : strips.strips()) {
            QCOMPARE(strip.copies, std::ranges::count(population, strip.member.genes, &Individual::genes));
            copies += strip.copies;
        }
        QCOMPARE(copies, std::ssize(population));
        const auto& map = *ui.find<PopulationMap>("populationMap");
        const Trip trip = ui.workspace.results().trip.value();
        double leaving = 0;
        for (const auto& [leg, share] : map.shares()) {
            leaving += leg.first == trip.origin || leg.second == trip.origin ? share : 0;
        }
        QCOMPARE(leaving, 1.0);

        const auto checkLit = [&](const Individual& member) {
            ui.settle();
            QCOMPARE(ui.workspace.selection.chromosome(), member.genes);
            QCOMPARE(map.litPoints(), withEnds(trip, member.genes));
            QVERIFY(std::ranges::any_of(
                strips.strips(), [&](const auto& strip) { return strip.member.genes == member.genes; }));
            for (const char* name : {"convergenceChart", "familyChart"}) {
                const auto& marks = ui.find<Chart>(name)->chartData().marks;
                const auto lit = std::ranges::find_if(marks, &Mark::isLit);
                QVERIFY2(lit != marks.end(), name);
                QCOMPARE(lit->at.y(), member.cost);
            }
        };
        const Individual second = strips.strips().at(1).member;
        Driver::click(strips, strips.stripRect(1).center().toPoint());
        checkLit(second);
        ui.key(Qt::Key_Up);
        checkLit(Individual(strips.strips().front().member));

        const Ancestor* root = ui.workspace.playback.record()->champion->ancestor.get();
        Chart& family = *ui.find<Chart>("familyChart");
        QVERIFY(std::ranges::count(family.chartData().marks, QPointF(root->generation, shownCost(ui)),
                                   &Mark::at) > 0);
        while (root->parent) {
            root = root->parent.get();
        }
        Driver::click(family, family.pixelOf({1.0 * root->generation, root->individual.cost}));
        checkLit(root->individual);
    }

    void theCostBarsStandUnderTheirHeading() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_F7);
        ui.settle();
        auto& strips = *ui.find<GeneStrips>("population");
        const QImage picture = strips.grab().toImage();
        const auto colourUnder = [&](const QString& heading) {
            return picture.pixelColor(qRound(paintedBoxOf(strips, heading).center().x()),
                                      qRound(strips.stripRect(0).top()) + 13);
        };
        QCOMPARE(colourUnder("Cost"), theme().faint);
        QVERIFY(paintedBoxOf(strips, "Fitness").left() >
                paintedBoxOf(strips, costText(strips.strips().front().member)).right());
    }

    void theLayoutCheckFindsACrossedLabel() {
        QWidget window;
        window.resize(400, 300);
        StruckChart chart("struck", {});
        chart.setChartData({.marks = {{.at = {1, 1}, .colour = Qt::black, .label = "Mutation"}}});
        chart.setParent(&window);
        chart.resize(window.size());
        window.show();
        QVERIFY(layoutFaults(window).contains("struck: a line crosses \"Mutation\""));
    }

    void noLineCrossesTheFamilyTreesLabels() {
        Driver ui;
        ui.window.files().openExample("london");
        ui.key(Qt::Key_F7);
        Chart& family = *ui.find<Chart>("familyChart");
        for (const QSize size : {QSize(1366, 768), QSize(1024, 768)}) {
            ui.window.resize(size);
            ui.settle();
            QCOMPARE(layoutFaults(ui.window).filter("familyChart"), QStringList());
            int labels = 0;
            for (const Mark& mark : family.chartData().marks) {
                labels += paintedBoxOf(family, mark.label).isEmpty() ? 0 : 1;
            }
            QCOMPARE(labels, 4);
        }
    }

    void aClickOnTheMapSelectsAMemberThatGoesThere() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_F7);
        ui.settle();
        auto& map = *ui.find<PopulationMap>("populationMap");
        const Individual last = ui.find<GeneStrips>("population")->strips().back().member;
        const PointIndex point = last.genes.at(0);
        Driver::click(map,
                      map.viewportFor(map.size()).toScreen(ui.scenario().points[point].position).toPoint());
        ui.settle();
        QCOMPARE(std::ranges::count(ui.workspace.selection.chromosome().value(), point), 1);
        Driver::click(map, {1, 1});
        QVERIFY(!ui.workspace.selection.chromosome());
    }

    void lostLegsAndEnlarging() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_2, Qt::AltModifier);
        ui.settle();
        QVERIFY(ui.text("stallVerdict")
                    .startsWith("The extra cost of " +
                                fixed(shownCost(ui) - ui.workspace.results().optimum().value())));
        for (const auto& [button, picture] : {std::pair{"enlargePlot", "convergenceChart"},
                                              {"enlargeMap", "populationMap"},
                                              {"enlargePopulation", "population"},
                                              {"enlargePages", "optimumLegs"}}) {
            const QWidget* widget = ui.find(picture, ui.find("inspect"));
            const QSize usual = widget->size();
            ui.click(button);
            QTRY_VERIFY2(widget->width() > 1300 && widget->height() > 500, picture);
            ui.key(Qt::Key_Escape);
            QTRY_COMPARE(widget->size(), usual);
        }
    }

    void aDiagnosisIsTestedWithoutTouchingTheScenario() {
        Driver ui;
        ui.window.files().openExample("london");
        ui.key(Qt::Key_F7);
        ui.settle();
        QVERIFY2(ui.text("diagnosis").contains("of 64 members tie at fitness 1"),
                 qPrintable(ui.text("diagnosis")));
        ui.click("testDiagnosis");
        ui.settle();
        const Network network(ui.workspace.document.snapshot());
        const std::int64_t spent = ui.workspace.planning.run().generations.back().evaluations;
        const double byCost = planParcel(network, ui.scenario().parcels[0],
                                         withBudget({.ga = {.fitness = Fitness::Cost}}, spent))
                                  .route.cost();
        const ChartData& chart = ui.find<Chart>("convergenceChart")->chartData();
        QCOMPARE(chart.curves.at(1).name, "fitness by cost");
        QCOMPARE(chart.curves.at(1).points.back(), QPointF(spent, byCost));
        QCOMPARE(ui.text("trialOutcome"),
                 "With fitness by cost this seed ends at " + fixed(byCost) + ", against 86.9.");
        QVERIFY(!ui.workspace.document.isModified());

        QStringList others;
        for (int finding = 0; finding < 3; ++finding) {
            ui.click("nextDiagnosis");
            ui.settle();
            others << ui.text("diagnosis");
        }
        QVERIFY(others[0].contains("the mean has risen"));
        QVERIFY(others[1].contains("left the population"));
        QVERIFY(others[2].contains("only 64 of 100 places fill"));
    }

    void thirtySeedsTellWhetherSelectionHelps() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F7);
        ui.action("compare1")->trigger();
        ui.settle();
        ui.click("checkSeeds");
        ui.settle();
        const Network network(ui.workspace.document.snapshot());
        PlanOptions blind{.ga = ui.scenario().ga};
        blind.ga.tournamentSize = 1;
        blind.ga.elites = 0;
        double mean = 0;
        for (blind.seed = 1; blind.seed <= 30; ++blind.seed) {
            const Parcel& parcel = ui.scenario().parcels[0];
            const Plan live = planParcel(network, parcel, {.seed = blind.seed, .ga = ui.scenario().ga});
            mean +=
                planParcel(network, parcel, withBudget(blind, live.history.back().evaluations)).route.cost() /
                30;
        }
        QVERIFY2(ui.text("trialOutcome")
                     .contains("30 seeds average " +
                               fixed(percentAbove(mean, ui.workspace.results().optimum().value()))),
                 qPrintable(ui.text("trialOutcome")));

        const ChartData& chart = ui.find<Chart>("convergenceChart")->chartData();
        QCOMPARE(std::ranges::count_if(chart.curves, [](const Curve& curve) { return !curve.band.empty(); }),
                 2);
        const QByteArray csv = chartToCsv(chart, {});
        const auto blindRows = std::ssize(chart.curves.at(1).points);
        QCOMPARE(csv.count("\n\"no selection, median of 30\","), blindRows);
        QCOMPARE(csv.count('\n'), 1 + blindRows + 2 * qsizetype{21} + 1);

        // A comparison follows an edit.
        const double before =
            ui.workspace.trials.all().at(0).run->generations.back().summary.bestSoFar.value();
        ui.workspace.document.edit(
            "", [](Scenario& scenario) { scenario.parameters.vehicle.pricePerMinute *= 2; });
        ui.settle();
        QVERIFY(ui.workspace.trials.all().at(0).run->generations.back().summary.bestSoFar.value() > before);
    }

    void timingLeadsWhereItIsMostOfTheGap() {
        Driver ui;
        ui.window.files().openExample("london");
        ui.workspace.planning.setSeed(10);
        ui.key(Qt::Key_F7);
        ui.settle();
        QVERIFY2(ui.text("diagnosis")
                     .startsWith("The route costs 4.4 more than the optimum, and 4.3 of that is timing"),
                 qPrintable(ui.text("diagnosis")));
        ui.click("testDiagnosis");
        ui.settle();
        QVERIFY(ui.text("trialOutcome").startsWith("A new run with the best modes and waits"));
    }

    void aTrialThatHasTheOptimumEndsEarly() {
        Driver ui;
        ui.window.files().openExample("london");
        ui.key(Qt::Key_F7);
        ui.action(QString("compare%1").arg(static_cast<int>(Variation::Memetic)))->trigger();
        ui.settle();
        const GenerationSummary end = ui.workspace.trials.all().at(0).run->generations.back().summary;
        QCOMPARE(end.bestSoFar.value(), ui.workspace.results().optimum().value());
        QCOMPARE(end.generation, 200);
        QVERIFY(ui.text("trialOutcome").endsWith("Their timing differs too."));
    }

    void exportsGiveEachRunItsOwnSettings() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F7);
        ui.click("pinButton");
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.mutationRate = 0.5; });
        ui.action("compare1")->trigger();
        ui.settle();
        Chart& chart = *ui.find<Chart>("convergenceChart");
        const auto expectInRows = [&](const QByteArray& series, const QByteArray& words) {
            int rows = 0;
            for (const QByteArray& row : chartToCsv(chart.chartData(), "the live run").split('\n')) {
                if (row.startsWith(series)) {
                    ++rows;
                    QVERIFY2(row.contains(words), row);
                }
            }
            QVERIFY2(rows > 0, series);
        };
        expectInRows("no selection,", "tournament=1 elites=0");
        expectInRows("no selection,",
                     "evaluations=" +
                         QByteArray::number(ui.workspace.planning.run().generations.back().evaluations));
        expectInRows("best so far,", "tournament=2 elites=1 crossover=0.8 mutation=0.5");
        expectInRows("Mutation rate 0.2,", "mutation=0.2");
        expectInRows("optimum,", "planner=exact");
        saveFigure(chart, ui.home.filePath("plot.svg"), {160, 100, FigureSize::Unit::Millimetres},
                   "the live run");
        QVERIFY(readFile(ui.home.filePath("plot.svg")).contains("tournament=1 elites=0"));

        ui.click("checkSeeds");
        ui.settle();
        expectInRows("\"no selection, median of 30\",", "seed=1..30");
        expectInRows("\"no selection, median of 30\",", "tournament=1 elites=0");
    }

    void aRunThatStopsEarlyEndsThere() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_5, Qt::AltModifier);
        Driver::type(*ui.find("patience"), "3");
        ui.click("seedsButton");
        ui.settle();
        const int last = ui.workspace.playback.record()->champion->ancestor->generation + 3;
        QVERIFY(last < 20);
        QCOMPARE(ui.text("generationLabel"), QStringLiteral("Generation %1 of %1").arg(last));
        QCOMPARE(ui.text("status"), "Stalled");
        QVERIFY(ui.text("trialOutcome").startsWith("30 of 30 seeds find a route"));
        QCOMPARE(readScenario(writeScenario(ui.scenario())).scenario.ga.patience, 3);
        QCOMPARE(ui.find<Chart>("convergenceChart")->chartData().curves.front().name, "median of 30");
    }

    void plotsZoomAndChangeTheirMeasure() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_F7);
        ui.settle();
        Chart& chart = *ui.find<Chart>("convergenceChart");
        const QRectF whole = chart.visibleRange();
        Driver::wheel(chart, chart.rect().center(), 500);
        QVERIFY(chart.visibleRange().width() < 1);
        QVERIFY(chart.visibleRange().width() > 0);
        Driver::wheel(chart, chart.rect().center(), -500);
        QCOMPARE(chart.visibleRange(), whole);
        Driver::wheel(chart, chart.rect().center(), 5);
        QTest::mouseDClick(ui.window.windowHandle(), Qt::LeftButton, {},
                           chart.mapTo(&ui.window, chart.rect().center()));
        ui.settle();
        QCOMPARE(chart.visibleRange(), whole);
        QCOMPARE(ui.workspace.playback.generation(), 20);
        Driver::choose(*ui.find("measure"), 1);
        Driver::choose(*ui.find("xAxis"), 1);
        ui.settle();
        QCOMPARE(chart.chartData().levels.back().value, 0);
        QCOMPARE(chart.chartData().curves.back().points.back().x(),
                 ui.workspace.playback.record()->evaluations);

        ui.click("logButton");
        ui.settle();
        const auto heightOf = [&](double gap) { return chart.pixelOf({0, gap}).y(); };
        QVERIFY(heightOf(1) > heightOf(10) + 20);
        QVERIFY(std::abs(heightOf(0.1) - 2 * heightOf(1) + heightOf(10)) <= 2);
    }

    void pinsOutliveAnEditAndSeedsDoNot() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F7);
        ui.click("pinButton");
        ui.key(Qt::Key_5, Qt::AltModifier);
        ui.settle();
        Driver::type(*ui.find<Field>("mutation"), "0.9");
        ui.key(Qt::Key_F7);
        ui.settle();
        ui.click("seedsButton");
        ui.settle();
        QStringList names;
        std::ranges::transform(ui.find<Chart>("convergenceChart")->chartData().curves,
                               std::back_inserter(names), &Curve::name);
        QCOMPARE(names, (QStringList{"Mutation rate 0.2", "median of 30", "seed 1 alone"}));
        QCOMPARE(ui.workspace.shelf.seeds()[0]->generations.back().summary.bestSoFar, shownCost(ui));
        ui.key(Qt::Key_F6);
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
