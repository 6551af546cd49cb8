#include "core/io/files.h"
#include "core/io/text.h"
#include "tests/window_support/driver.h"
#include "ui/compare/experiments/experiment_charts.h"
#include "ui/toolkit/chart_shaping.h"
#include "ui/toolkit/chart_ticks.h"
#include "ui/toolkit/figures.h"

#include <QLabel>
#include <QProcess>
#include <QXmlStreamReader>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void dotsHaveTheirCurvesColour() {
        Chart chart("dots", {});
        chart.resize(400, 300);
        Curve dots{{}, QPen(Qt::red, 3), Curve::Shape::Dots};
        for (int place = 0; place < 10000; ++place) {
            dots.points.emplace_back(place % 100, std::floor(place / 100.0));
        }
        chart.setChartData({.curves = {dots}});
        QCOMPARE(chart.grab().toImage().pixelColor(200, 140).red(), 255);
    }

    void theDialogPreviewsAndSavesInMillimetres() {
        Driver ui;
        ui.loadExample("figure-1");
        const QString path = ui.home.filePath("map.svg");
        ui.answering({[&](QDialog& dialog) {
                          Driver::choose(*ui.find("format", &dialog), 1);
                          QVERIFY(!ui.find("width", &dialog)->isVisible());
                          Driver::type(*ui.find("printedHeight", &dialog), "90", false);
                          Driver::type(*ui.find("printedWidth", &dialog), "90", false);
                          ui.find<Field>("printedHeight", &dialog)->commit();
                          ui.find<Field>("printedWidth", &dialog)->commit();
                          const QPixmap preview = ui.find<QLabel>("figurePreview", &dialog)->pixmap();
                          QVERIFY(!preview.isNull());
                          QCOMPARE(preview.width(), preview.height());
                          dialog.accept();
                      },
                      Driver::pickFile(path)},
                     [&] { ui.key(Qt::Key_E, Qt::ControlModifier); });
        QXmlStreamReader svg(readFile(path));
        QVERIFY(svg.readNextStartElement());
        QCOMPARE(svg.attributes().value("width").toString(), "90mm");
        ui.answering({[&](QDialog& dialog) {
                         QVERIFY(ui.find("printedWidth", &dialog)->isVisible());
                         QCOMPARE(ui.find<Field>("printedWidth", &dialog)->text(), "90");
                         dialog.reject();
                     }},
                     [&] { ui.key(Qt::Key_E, Qt::ControlModifier); });
    }

    void anExportHasNoGhost() {
        Driver ui;
        ui.loadExample("figure-1");
        Driver::drag(ui.map(), ui.pixelOf("cs3"), {400, 100});
        ui.settle();
        QVERIFY(ui.workspace.ghost.before());
        const QImage withGhost = renderImage(ui.map(), {900, 600});
        ui.workspace.ghost.clear();
        QCOMPARE(renderImage(ui.map(), {900, 600}), withGhost);
    }

    void theTextOfAPdfCanBeCopied() {
        Driver ui;
        ui.loadExample("figure-1");
        const QString path = ui.home.filePath("figure.pdf");
        for (const auto& [picture, words] :
             {std::pair<Picture*, QStringList>{ui.find<Chart>("convergenceChart"),
                                               {"best so far", "Generation", "mean ± spread"}},
              {&ui.map(), {"Proven optimum", clockText(ui.scenario().parcels[0].release)}}}) {
            saveFigure(*picture, path, {160, 100, FigureSize::Unit::Millimetres}, {});
            QProcess reader;
            reader.start("pdftotext", {path, "-"});
            QVERIFY2(reader.waitForFinished(), "pdftotext is in poppler-utils");
            const QString text = QString::fromUtf8(reader.readAllStandardOutput());
            for (const QString& word : words) {
                QVERIFY2(text.contains(word), qPrintable(word + " in " + text));
            }
        }
    }

    void noLineHidesAnother() {
        const Curve flat{"first", QPen(Qt::red, 1.5), Curve::Shape::Line, {{0, 100}, {1, 100}, {2, 100}}};
        const Curve other{"other", QPen(Qt::red, 1.5), Curve::Shape::Line, {{0, 50}, {1, 70}, {2, 100}}};
        const ChartData drawn =
            shapedForDrawing({.curves = {flat, other, flat, flat}, .levels = {{"a", {}, 3}, {"b", {}, 3}}});
        QVERIFY(drawn.curves[0].pen.widthF() > drawn.curves[2].pen.widthF() + 2);
        QVERIFY(drawn.curves[2].pen.widthF() > drawn.curves[3].pen.widthF() + 2);
        QCOMPARE(drawn.curves[1].pen.widthF(), 1.5);
        QCOMPARE(drawn.levels.at(0).name, "a, b");
    }

    void ticksNeverCollide() {
        Random random(1);
        const QFontMetricsF metrics(theme().font(11));
        for (int round = 0; round < 500; ++round) {
            const double lowest = std::pow(10, random.between(-3, 7)) * random.between(-1, 9);
            const double span = std::pow(10, random.between(-2, 7)) * (1 + 9 * random.uniform());
            const double pixels = random.between(80, 1500);
            const std::vector<Tick> ticks =
                ticksFor(ChartData::Axis::Number, lowest, lowest + span, pixels, Qt::Horizontal);
            for (std::size_t index = 1; index < ticks.size(); ++index) {
                const double words =
                    metrics.horizontalAdvance(ticks[index - 1].label + ticks[index].label) / 2;
                QVERIFY((ticks[index].at - ticks[index - 1].at) / span * pixels > words + 8);
            }
        }
    }

    void aLogarithmicAxisGivesEachDecadeTheSameWidth() {
        Chart chart("chart", "A chart");
        chart.resize(500, 300);
        chart.setChartData(
            {.xAxis = ChartData::Axis::Logarithmic,
             .curves = {{"a", QPen(Qt::red), Curve::Shape::Steps, {{0, 9}, {1, 3}, {1000, 1}}}}});
        chart.show();
        QVERIFY(QTest::qWaitForWindowExposed(&chart));
        QCOMPARE(chart.visibleRange().left(), 0.0);
        QCOMPARE(chart.visibleRange().right(), 3.0);
        const auto xOf = [&](double value) { return chart.pixelOf({value, 2}).x(); };
        QTRY_VERIFY(xOf(10) - xOf(1) > 100);
        QVERIFY(std::abs(xOf(1000) - xOf(100) - (xOf(10) - xOf(1))) <= 1);

        QStringList labels;
        for (const Tick& tick : ticksFor(ChartData::Axis::Logarithmic, 0, 4.3, 400, Qt::Horizontal)) {
            labels << tick.label;
        }
        QCOMPARE(labels.join(u' '), "1 10 100 1000 10000");
    }

    void theCostFiguresSayWhatEquation16Hides() {
        const Experiment paper = paperExperiment(FlowModel::Distance, 1, 1);
        QVERIFY(
            experimentChart(paper, {}, 0, Metric::MeanCost, false).note.contains("our reading of Eq. 16"));
        QVERIFY(experimentChart(paper, {}, 0, Metric::CommonCost, false)
                    .note.contains("can differ from value to value"));
    }

    void aRightClickOnAPlotOffersItsNumbers() {
        Driver ui;
        ui.loadExample("figure-1");
        const QString path = ui.home.filePath("plot.csv");
        QWidget* plot = ui.find("convergenceChart")->childAt(100, 50);
        QContextMenuEvent request(QContextMenuEvent::Mouse, {100, 50}, plot->mapToGlobal(QPoint(100, 50)));
        QApplication::sendEvent(plot, &request);
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        ui.answering({Driver::pickFile(path)}, [&] {
            QTest::keyClick(menu, Qt::Key_Up);
            QTest::keyClick(menu, Qt::Key_Return);
        });
        QCOMPARE(readFile(path).count("\nbest so far,"), 21);
        QVERIFY(readFile(path).contains("planner=paper seed=1"));
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
