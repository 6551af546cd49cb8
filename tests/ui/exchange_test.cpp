#include "core/io/experiments/experiment_folder.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/window_support/driver.h"
#include "ui/compare/experiments/experiment_window.h"
#include "ui/exchange/animations.h"
#include "ui/exchange/export_commands.h"
#include "ui/exchange/import_dialog.h"
#include "ui/toolkit/figures.h"

#include <QApplication>
#include <QClipboard>
#include <QCryptographicHash>
#include <QImageReader>
#include <QXmlStreamReader>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

std::function<void(QDialog&)> inImport(const std::function<void(ImportDialog&)>& act) {
    return [act](QDialog& dialog) {
        auto& import = dynamic_cast<ImportDialog&>(dialog);
        QTRY_VERIFY_WITH_TIMEOUT(!import.isBusy(), 60000);
        act(import);
    };
}

void confirmImport(ImportDialog& dialog) {
    QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60000);
    QVERIFY(dialog.imported());
    QTest::mouseClick(dialog.findChild<QWidget*>("importButton"), Qt::LeftButton);
}

void confirm(QDialog& dialog) {
    QTest::keyClick(&dialog, Qt::Key_Return);
}

} // namespace

class ExchangeTest : public QObject {
    Q_OBJECT

private slots:
    void anImportIsPreviewedCorrectedAndOneStep() {
        Driver ui;
        ui.loadExample();
        const Snapshot before = ui.workspace.document.snapshot();
        QApplication::clipboard()->setText("Nord\t9,18\t48,82\nSüd\t9,17\t48,74\n");
        ui.answering({inImport([](ImportDialog& dialog) { dialog.reject(); })},
                     [&] { ui.action("paste")->trigger(); });
        QCOMPARE(ui.workspace.document.snapshot(), before);
        ui.answering({inImport([&](ImportDialog& dialog) {
                         QVERIFY(ui.text("fault").contains("longitude or latitude comes first"));
                         QVERIFY(!ui.find("importButton")->isEnabled());
                         QCOMPARE(ui.cell("importTable", 1, 0), "2");
                         QCOMPARE(ui.cell("importTable", 1, 1), "Süd");
                         Driver::choose(*ui.find("order"), 1);
                         confirmImport(dialog);
                     })},
                     [&] { ui.key(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier); });
        ui.settle();
        QCOMPARE(ui.scenario().points.at(1).name, "Süd");
        QVERIFY(isClose(ui.scenario().geoOrigin.value().latitude, 48.78));
        QVERIFY(!ui.scenario().baseMap);
        QVERIFY(ui.map().rect().contains(ui.pixelOf("cs2")));
        QVERIFY(ui.rowCount("legs") == 1);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scenario() == *before);
    }

    void anotherCityIsNotSavedOverTheOpenFile() {
        Driver ui;
        ui.loadExample();
        const QString mine = ui.home.filePath("mine.json");
        ui.workspace.document.saveAs(mine);
        const QByteArray saved = readFile(mine);
        QApplication::clipboard()->setText("name,x,y\nA,0,0\nB,60,0\nC,30,5");
        ui.answering({inImport([&](ImportDialog& dialog) {
                         QVERIFY(ui.text("advice").contains("These replace the scenario's"));
                         confirm(dialog);
                     })},
                     [&] { ui.action("paste")->trigger(); });
        QCOMPARE(ui.scenario().points.size(), 3U);
        QVERIFY(std::ranges::max(ui.scenario().parcels, {}, &Parcel::deadline).deadline < minutesPerDay);
        const QString other = ui.home.filePath("other.json");
        ui.answering({Driver::pickFile(other)}, [&] { ui.key(Qt::Key_S, Qt::ControlModifier); });
        QCOMPARE(readFile(mine), saved);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.workspace.document.path(), mine);
        ui.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(ui.workspace.document.path(), other);
    }

    void pasteTakesParcelsAndTheDaysValuesToo() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}, {6, 0}, {12, 0}}));
        ui.map().setFocus();
        const auto paste = [&] { ui.key(Qt::Key_V, Qt::ControlModifier); };
        QApplication::clipboard()->setText("id\tfrom\tto\trelease\tdeadline\nK7\tC\tB\t09:00\t12:00\n");
        ui.answering({inImport(confirmImport)}, paste);
        QCOMPARE(ui.scenario().parcels.at(0).id, "K7");
        QApplication::clipboard()->setText("weather\n2\n7\n");
        ui.answering({confirm}, paste);
        QCOMPARE(valuesOf(ui.scenario().day.weather, 48).front(), 2);
        QCOMPARE(valuesOf(ui.scenario().day.weather, 48).back(), 7);
        for (const char* line : {"1,2,3", "1, 2, 3", "1 2 3", "1;2,5;3"}) {
            ui.workspace.document.undo();
            QApplication::clipboard()->setText(line);
            ui.answering({confirm}, paste);
            QCOMPARE(valuesOf(ui.scenario().day.weather, 48).back(), 3);
        }
        QApplication::clipboard()->clear();
        paste();
        QVERIFY(ui.mapMessages().contains("nothing to paste"));
    }

    void aPlotOnShowIsExportedFromTheMenu() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.exportAs("exportNumbers", {Driver::pickFile(ui.home.filePath("plot.csv"))});
        QVERIFY(readFile(ui.home.filePath("plot.csv")).contains("best so far"));
    }

    void aFigureDoesNotCatchThePlayingParcel() {
        Driver ui;
        ui.loadExample();
        const QImage atRelease = renderImage(ui.map(), {800, 500});
        ui.workspace.clock.setTime(9 * minutesPerHour);
        QVERIFY(renderImage(ui.map(), {800, 500}) != atRelease);
        ui.key(Qt::Key_Space);
        QVERIFY(ui.workspace.clock.isPlaying());
        QCOMPARE(renderImage(ui.map(), {800, 500}), atRelease);
    }

    void aCityFromImportToFigure_data() {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<int>("pointCount");
        const QString own = sourcePath("tests/data/import/");
        QTest::newRow("our own") << QStringList{own + "shops.csv", own + "tram-lines.geojson",
                                                own + "weather.csv"}
                                 << 8;
        if (const QString real = sharedDataPath("cities"); !real.isEmpty()) {
            QTest::newRow("Shanghai")
                << QStringList{real + "/shanghai_supermarkets.csv", real + "/shanghai_metro_lines.geojson",
                               sharedDataPath("series/shanghai_2017_may_aug_hourly.csv")}
                << 529;
        }
    }

    void aCityFromImportToFigure() {
        QFETCH(const QStringList, files);
        QFETCH(const int, pointCount);
        Driver ui;
        ui.load({});
        const auto bringIn = [&](const QString& file, const std::function<void(ImportDialog&)>& act) {
            ui.answering({Driver::pickFile(file), inImport(act)},
                         [&] { ui.key(Qt::Key_I, Qt::ControlModifier); });
        };
        bringIn(files[0], confirmImport);
        bringIn(files[1], confirmImport);
        QVERIFY(ui.scenario().baseMap);
        bringIn(files[2], [&](ImportDialog& dialog) {
            Driver::choose(*ui.find("unit:wind"), 0);
            Driver::choose(*ui.find("unit:rain"), 0);
            QTRY_VERIFY_WITH_TIMEOUT(dialog.imported(), 60000);
            auto* date = ui.find<QComboBox>("date");
            Driver::choose(*date, date->findText("2017-06-10", Qt::MatchStartsWith));
            confirmImport(dialog);
        });
        ui.workspace.conductor.choosePlanner(Planner::Exact);
        ui.settle();
        QCOMPARE(std::ssize(ui.scenario().points), pointCount);
        QVERIFY(std::ranges::max(valuesOf(ui.scenario().day.weather, 48)) >= 8);
        QVERIFY(ui.rowCount("legs") > 1);
        ui.answering({confirm, Driver::pickFile(ui.home.filePath("map.png"))},
                     [&] { ui.key(Qt::Key_E, Qt::ControlModifier); });
        QCOMPARE(QImage(ui.home.filePath("map.png")).size(), ui.map().size() * 2);
    }

    void figuresInEveryFormat() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.points[1].name = "<b>&市场</b>";
        ui.load(scenario);
        for (Picture* picture : std::array<Picture*, 2>{&ui.map(), ui.find<Chart>("convergenceChart")}) {
            for (const QString ending : {"png", "svg", "pdf"}) {
                saveFigure(*picture, ui.home.filePath("figure." + ending), {1234, 777},
                           describeRun(ui.workspace));
            }
            const QImage image(ui.home.filePath("figure.png"));
            QCOMPARE(image.size(), QSize(1234, 777));
            QVERIFY(image.text("Description").contains("seed=1"));
            QVERIFY(image.text("Description").contains("population=30"));
            QVERIFY(readFile(ui.home.filePath("figure.pdf")).startsWith("%PDF"));
            QXmlStreamReader svg(readFile(ui.home.filePath("figure.svg")));
            QVERIFY(svg.readNextStartElement());
            const QString words =
                svg.readElementText(QXmlStreamReader::IncludeChildElements).remove(QRegularExpression("\\s"));
            QVERIFY(!svg.hasError());
            QVERIFY(words.contains(picture == &ui.map() ? "<b>&市场</b>" : "bestsofar"));
        }
        ui.key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), ui.map().size() * 2);
    }

    void animationsCanBeCancelled() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.exportAs("exportEvolutionGif", {Driver::pickFile(ui.home.filePath("evolution.gif"))});
        QCOMPARE(QImageReader(ui.home.filePath("evolution.gif")).imageCount(), 21);
        ui.settle();
        QCOMPARE(ui.workspace.playback.generation(), 20);
        QVERIFY(renderAnimation(ui.workspace, ui.map(), Animation::Route, [](double share) {
                    return share < 0.05;
                }).isEmpty());
    }

    void exportedPlansAreTheCommandLines() {
        Driver ui;
        ui.loadExample();
        saveScenario(ui.scenario(), ui.home.filePath("city.json"));
        for (const auto& [action, format, file] : {std::tuple{"exportCsv", "csv", "plans.csv"},
                                                   {"exportJson", "json", "plans.json"},
                                                   {"exportGeoJson", "geojson", "plans.geojson"},
                                                   {"exportHistory", "history", "history.csv"}}) {
            const QString path = ui.home.filePath(file);
            ui.exportAs(action, {Driver::pickFile(path)});
            QCOMPARE(readFile(path),
                     runProgram("relaylab-cli", {"plan", ui.home.filePath("city.json"), "--format", format})
                         .output);
        }
    }

    void aSweepFillsInResumesAndOpensARun() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({confirm}, [&] { ui.action("sweep")->trigger(); });
        auto* sweep = ui.window.findChild<ExperimentWindow*>();
        QVERIFY(sweep);
        QWidget* toggle = ui.find("toggleExperiment");
        if (toggle->isVisible()) {
            QTest::mouseClick(toggle, Qt::LeftButton);
            QTest::mouseClick(toggle, Qt::LeftButton);
        }
        QTRY_VERIFY_WITH_TIMEOUT(!sweep->isBusy(), 120000);
        QCOMPARE(sweep->results().size(), 50U);
        QCOMPARE(ui.rowCount("pairedTests"), 10);
        Chart& chart = *ui.find<Chart>("experimentChart");
        QTest::qWait(50);
        Driver::click(chart, chart.pixelOf(chart.chartData().curves[0].points[1]));
        const auto windows = QApplication::topLevelWidgets();
        const auto opened = std::ranges::find_if(
            windows, [](const QWidget* window) { return window->windowTitle().contains("0.25, repeat 1"); });
        QVERIFY(opened != windows.end());
        const Workspace& run = qobject_cast<MainWindow*>(*opened)->workspace();
        QTRY_VERIFY_WITH_TIMEOUT(run.results().planOf(Planner::Paper), 60000);
        QCOMPARE(run.results().planOf(Planner::Paper)->route.cost(), sweep->results().at(1)[0][0].cost);

        Driver::choose(*ui.find("shape"), 1);
        QCOMPARE(chart.chartData().boxes.size(), 10U);
        writeFile(ui.home.filePath("mutation-success-boxes.png"), "mine");
        ui.answering({Driver::pickFile(ui.home.filePath("")), Driver::pressButton("Cancel")},
                     [&] { ui.click("saveFigures"); });
        QCOMPARE(readFile(ui.home.filePath("mutation-success-boxes.png")), "mine");
        QVERIFY(!QFile::exists(ui.home.filePath("mutation-cost-boxes.png")));
        ui.answering({Driver::pickFile(ui.home.filePath("")), Driver::pressButton("Replace")},
                     [&] { ui.click("saveFigures"); });
        QCOMPARE(QImage(ui.home.filePath("mutation-success-boxes.png")).width(), 1600);
    }

    void aFileIsReplacedOnlyAfterAQuestion() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}}));
        writeFile(ui.home.filePath("mine.csv"), "mine");
        ui.exportAs("exportPoints",
                    {Driver::pickFile(ui.home.filePath("mine")), Driver::pressButton("Cancel"),
                     Driver::pickFile(ui.home.filePath("other"))});
        QCOMPARE(readFile(ui.home.filePath("mine.csv")), "mine");
        QVERIFY(readFile(ui.home.filePath("other.csv")).contains("x_km"));
    }

    void pairedTestsAreOfTheTrialsOnShow() {
        Driver ui;
        const Experiment experiment{.sweeps = {{"generations", {20}}},
                                    .planners = {Planner::Paper, Planner::Nearest},
                                    .repeats = 6,
                                    .generator = GeneratorSettings{.points = 12, .parcels = 2}};
        ExperimentFolder(ui.home.filePath("runs"), experiment).record(0, runTrial(experiment, 0));
        ExperimentWindow window(&ui.window, ui.home.filePath("runs"));
        window.show();
        QTRY_VERIFY(!window.isBusy());
        QCOMPARE(ui.cell("pairedTests", 1, 4), "1");
        QTest::mouseClick(ui.find("toggleExperiment"), Qt::LeftButton);
        QCOMPARE(ui.rowCount("pairedTests"), 0);
        QTRY_VERIFY_WITH_TIMEOUT(!window.isBusy(), 120000);
        QCOMPARE(ui.cell("pairedTests", 1, 4), "6");
    }

    void keptTrialsBelongToThePlannersCode() {
        QByteArray digests;
        for (const char* folder : {"core/experiments", "core/model", "core/planners"}) {
            for (const QFileInfo& source : QDir(sourcePath(folder)).entryInfoList(QDir::Files, QDir::Name)) {
                digests +=
                    QCryptographicHash::hash(readFile(source.filePath()), QCryptographicHash::Sha256).toHex();
            }
        }
        Driver ui;
        ui.loadExample("figure-1");
        ui.answering({confirm}, [&] { ui.action("sweep")->trigger(); });
        QCOMPARE(QDir(ui.home.filePath("data/relaylab/relaylab/experiments"))
                     .entryList(QDir::Dirs | QDir::NoDotAndDotDot),
                 QStringList{QCryptographicHash::hash(digests, QCryptographicHash::Sha256).toHex().left(16)});
    }

    void aStoppedRunExportsAsFarAsItWasShown() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.workspace.playback.setPaceSeconds(60);
        ui.key(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(ui.workspace.planning.run().hasLanded(), 60000);
        ui.workspace.playback.seek(5);
        ui.key(Qt::Key_Period, Qt::ControlModifier);
        ui.exportAs("exportEvolutionGif", {Driver::pickFile(ui.home.filePath("evolution.gif"))});
        QCOMPARE(QImageReader(ui.home.filePath("evolution.gif")).imageCount(), 6);
    }
};

QTEST_MAIN(ExchangeTest)
#include "exchange_test.moc"
