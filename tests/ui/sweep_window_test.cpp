#include "core/io/experiments/experiment_folder.h"
#include "core/io/files.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/compare/experiments/experiment_charts.h"
#include "ui/compare/experiments/experiment_window.h"
#include "ui/toolkit/chart_shaping.h"
#include "ui/toolkit/chart_ticks.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QTabWidget>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void chooseTitled(QDialog& dialog, const char* name, const QString& title) {
    auto* choice = dialog.findChild<QComboBox*>(name);
    Driver::choose(*choice, choice->findText(title, Qt::MatchStartsWith));
}

void toggle(QDialog& dialog, const char* name) {
    auto* box = dialog.findChild<QCheckBox*>(name);
    QVERIFY(box->isVisible());
    QTest::mouseClick(box, Qt::LeftButton, {}, {6, box->height() / 2});
}

void pressOk(QDialog& dialog) {
    QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

/// A finished folder for all planners, in which each cell costs 2 less than the one before.
QString madeUpFolder(const Driver& ui, const Sweep& sweep) {
    const Experiment experiment{.sweeps = {sweep},
                                .planners = {allPlanners().begin(), allPlanners().end()},
                                .repeats = 14,
                                .generator = GeneratorSettings{.points = 8, .parcels = 1}};
    QString path = ui.home.filePath(QString::fromStdString(sweep.key + sweep.secondKey));
    ExperimentFolder folder(path, experiment);
    for (int index = 0; index < experiment.trialCount(); ++index) {
        const Trial trial = trialAt(experiment, index);
        TrialResult result;
        for (int planner = 0; planner < std::ssize(experiment.planners); ++planner) {
            result.push_back({{Status::Delivered, 90.0 + trial.repeat + planner - 2 * trial.value}});
        }
        folder.record(index, result);
    }
    return path;
}

QStringList labelsOf(const std::vector<Tick>& ticks) {
    QStringList labels;
    std::ranges::transform(ticks, std::back_inserter(labels), &Tick::label);
    return labels;
}

} // namespace

class SweepWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aGridIsChosenRunAndOpened() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({[&](QDialog& dialog) {
                         chooseTitled(dialog, "parameter", "Fitness");
                         QVERIFY(!ui.find("first", &dialog)->isVisible());
                         toggle(dialog, "fitness=text");
                         chooseTitled(dialog, "parameter2", "Population");
                         Driver::type(*ui.find("first2", &dialog), "4", false);
                         Driver::type(*ui.find("last2", &dialog), "8", false);
                         Driver::type(*ui.find("steps2", &dialog), "3", false);
                         Driver::type(*ui.find("repeats", &dialog), "1", false);
                         pressOk(dialog);
                     }},
                     [&] { ui.action("sweep")->trigger(); });
        auto* window = ui.window.findChild<ExperimentWindow*>();
        QVERIFY(window);
        QTRY_VERIFY_WITH_TIMEOUT(!window->isBusy(), 120000);
        HeatMap& map = *window->findChild<HeatMap*>();
        QCOMPARE(map.mapData().columns, (QStringList{"As in our copy", "1 / cost"}));
        QCOMPARE(map.mapData().rows, (QStringList{"4", "6", "8"}));
        QCOMPARE(map.mapData().cells.at(3), window->results().at(3)[0][0].cost);

        Scenario opened;
        disconnect(window, &ExperimentWindow::runChosen, nullptr, nullptr);
        connect(window, &ExperimentWindow::runChosen, [&](const Scenario& scenario) { opened = scenario; });
        Driver::click(map, map.rectOf(3).center().toPoint());
        QCOMPARE(opened.name, "Fitness = 1 / cost, Population = 6, repeat 1");
        QCOMPARE(opened.ga.fitness, Fitness::Cost);
        QCOMPARE(opened.ga.population, 6);

        Driver::choose(*ui.find("mappedPlanner"), 1);
        QVERIFY(map.mapData().title.startsWith("Proven optimum"));
        QCOMPARE(map.mapData().cells.at(3), window->results().at(3)[1][0].cost);
        ui.answering({Driver::pickFile(ui.home.filePath(""))}, [&] { ui.click("saveFigures"); });
        QVERIFY(readFile(ui.home.filePath("fitness-by-population-common-cost-exact.svg"))
                    .contains("As in our copy"));
        QCOMPARE(QImage(ui.home.filePath("fitness-by-population-success-exact.png")).width(), 1600);
    }

    void thePapersFiguresTakeTheOpenChoices() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({[&](QDialog& dialog) {
                         chooseTitled(dialog, "timing", "Best");
                         Driver::type(*ui.find("weather_scale", &dialog), "1", false);
                         Driver::type(*ui.find("repeats", &dialog), "1", false);
                         pressOk(dialog);
                     }},
                     [&] { ui.action("paperExperiment")->trigger(); });
        auto* window = ui.window.findChild<ExperimentWindow*>();
        QVERIFY(window);
        QTRY_VERIFY_WITH_TIMEOUT(!window->isBusy(), 600000);
        // No planner is drawn below the optimum, though some deliver fewer parcels.
        for (const Chart* chart : window->findChildren<Chart*>("experimentChart")) {
            const ChartData& figure = chart->chartData();
            if (figure.yTitle.startsWith("Success")) {
                continue;
            }
            QCOMPARE(figure.yTitle, "Cost where all deliver");
            const std::vector<QPointF>& optima = figure.curves.at(3).points;
            QVERIFY(!optima.empty());
            for (const Curve& curve : figure.curves) {
                for (std::size_t place = 0; place < optima.size(); ++place) {
                    QVERIFY(!isCheaper(curve.points.at(place).y(), optima[place].y()));
                }
            }
        }
        ui.answering({Driver::pickFile(ui.home.filePath(""))}, [&] { ui.click("saveFigures"); });
        QVERIFY(readFile(ui.home.filePath("figure-8.svg")).contains("weather_scale=1 timing=best"));
        QVERIFY(readFile(ui.home.filePath("figure-8.svg")).contains("These are our cities"));
        const QString caveats = ui.text("experimentCaveats");
        QVERIFY2(caveats.contains("The weather scale is 1,"), qPrintable(caveats));
        QVERIFY2(caveats.contains("waits (Two-stage GA, Memetic GA)"), qPrintable(caveats));
    }

    void theDialogSaysWhenNoPlannerReadsTheSetting() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({[&](QDialog& dialog) {
                         const auto* warning = dialog.findChild<QLabel*>("unreadSettings");
                         QVERIFY(!warning->isVisible());
                         chooseTitled(dialog, "parameter", "Local search");
                         QVERIFY(warning->isVisible());
                         QVERIFY(warning->text().endsWith("It is read by: Memetic GA."));
                         toggle(dialog, "memetic");
                         QVERIFY(dialog.findChild<QLabel*>("repeatsNeeded")->text().contains("6 repeats"));
                         QVERIFY(!warning->isVisible());
                         dialog.reject();
                     }},
                     [&] { ui.action("sweep")->trigger(); });
    }

    void theDialogSuggestsValuesThatEveryParameterTakes() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({[&](QDialog& dialog) {
                         auto* choice = dialog.findChild<QComboBox*>("parameter");
                         Driver::choose(*choice, 0);
                         for (const std::string_view key : sweepKeys()) {
                             const double first = ui.find<Field>("first", &dialog)->text().toDouble();
                             const double last = ui.find<Field>("last", &dialog)->text().toDouble();
                             if (everyValueOf(key).empty()) {
                                 const Experiment experiment{
                                     .sweeps = {{std::string(key), evenlySpaced(key, first, last, 5)}},
                                     .generator = GeneratorSettings{
                                         .surprises = ui.find<Field>("surprises", &dialog)->text().toInt()}};
                                 QCOMPARE(faultOf(experiment), "");
                                 QVERIFY2(experiment.sweeps[0].values.size() > 1, key.data());
                             }
                             QTest::keyClick(choice, Qt::Key_Down);
                         }
                         dialog.reject();
                     }},
                     [&] { ui.action("sweep")->trigger(); });
    }

    void aChoiceHasNamedTicksAndASentenceForEachTest() {
        Driver ui;
        ExperimentWindow window(&ui.window, madeUpFolder(ui, {"fitness", {2, 0}}));
        window.show();
        QTRY_VERIFY(!window.isBusy());
        Chart& chart = *ui.find<Chart>("experimentChart");
        QCOMPARE(labelsOf(chart.chartData().xTicks), (QStringList{"As described", "1 / cost"}));
        QCOMPARE(chart.chartData().curves.size(), allPlanners().size());
        QVERIFY(chartToCsv(chart.chartData(), {}).contains(",1 / cost"));
        QCOMPARE(ui.cell("valueTests", 0, 0), "Two-stage GA costs 2.00 less when Fitness is “As described” "
                                              "than when it is “1 / cost” (p < 0.001).");

        std::string opened;
        connect(&window, &ExperimentWindow::runChosen,
                [&](const Scenario& scenario) { opened = scenario.name; });
        QTest::qWait(50);
        Driver::click(chart, chart.pixelOf(chart.chartData().curves.back().points.front()));
        QCOMPARE(opened, "Fitness = 1 / cost, repeat 1");
    }

    void ticksSitAtTheSweptValues() {
        const Driver ui;
        const auto ticksOf = [](const std::vector<double>& values, bool asBoxes, double pixels) {
            const ChartData drawn = shapedForDrawing(
                experimentChart({.sweeps = {{"generations", values}}}, {}, 0, Metric::MeanCost, asBoxes));
            const auto [lowest, highest] = std::ranges::minmax(drawn.roomOnX);
            return ticksAmong(drawn.xTicks, lowest, highest, pixels);
        };
        QCOMPARE(labelsOf(ticksOf({13, 3, 7}, false, 300)), (QStringList{"3", "7", "13"}));
        QCOMPARE(ticksOf({13, 3, 7}, false, 300).at(1).at, 7);
        for (const bool asBoxes : {false, true}) {
            QCOMPARE(ticksOf({10, 30, 100, 300, 1000}, asBoxes, 300).size(), 5U);
        }
        const std::vector<Tick> thinned = ticksOf(evenlySpaced("generations", 0, 990, 100), false, 300);
        QVERIFY(thinned.size() > 4);
        QVERIFY(thinned.size() < 16);
    }

    void nothingIsClippedWithAllPlanners() {
        for (const char* language : {"en", "zh_CN"}) {
            Driver ui(language);
            for (const Sweep& sweep :
                 {Sweep{"crossover_kind", everyValueOf("crossover_kind")},
                  Sweep{"crossover_kind", everyValueOf("crossover_kind"), "mutation", {0, 0.25, 1}}}) {
                ExperimentWindow window(&ui.window, madeUpFolder(ui, sweep));
                window.show();
                QTRY_VERIFY(!window.isBusy());
                auto* tabs = window.findChild<QTabWidget*>();
                for (int tab = 0; tab < tabs->count(); ++tab) {
                    tabs->setCurrentIndex(tab);
                    QTest::qWait(30);
                    QCOMPARE(layoutFaults(window).join(u'\n'), "");
                }
            }
            ui.answering({[](QDialog& dialog) {
                             Driver::choose(*dialog.findChild<QComboBox*>("parameter2"), 1);
                             QTest::qWait(30);
                             QCOMPARE(layoutFaults(dialog).join(u'\n'), "");
                             QVERIFY(dialog.height() < 700);
                             dialog.reject();
                         }},
                         [&] { ui.action("sweep")->trigger(); });
        }
    }
};

QTEST_MAIN(SweepWindowTest)
#include "sweep_window_test.moc"
