#include "core/io/files.h"
#include "tests/support/program.h"
#include "tests/window_support/driver.h"
#include "ui/toolkit/format.h"

#include <QLabel>
#include <QMenuBar>
#include <QPointer>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

class PresentTest : public QObject {
    Q_OBJECT

private slots:
    void presentHasNoMenusAndItsMapCanBeDragged() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.click("showPresentButton");
        ui.settle();
        QVERIFY(!ui.window.menuBar()->isVisible());
        QVERIFY(!ui.find("toolBar")->isVisible());
        const double before = ui.workspace.results().optimum().value();
        const QPoint stop = ui.pixelOf(
            ui.scenario().points[ui.workspace.results().planOf(Planner::Exact)->route.legs[0].to].id);
        Driver::drag(ui.map(), stop, stop + QPoint(25, 25));
        ui.settle();
        QVERIFY(ui.workspace.results().optimum() != before);
        QVERIFY(ui.text("slideText").contains(fixed(ui.workspace.playback.shownRoute().cost())));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.workspace.results().optimum(), before);
    }

    void f11AndTheClicker() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F7);
        ui.key(Qt::Key_F11);
        QTRY_VERIFY(ui.window.isFullScreen());
        ui.key(Qt::Key_PageDown);
        ui.key(Qt::Key_PageDown);
        ui.settle();
        QCOMPARE(ui.text("slideTitle"), "Two-stage GA: generation 1 of 20");
        ui.key(Qt::Key_Period);
        ui.key(Qt::Key_PageDown);
        ui.settle();
        QCOMPARE(ui.text("slideTitle"), "A tournament picks parent 1");
        ui.key(Qt::Key_Escape);
        ui.key(Qt::Key_Escape);
        QTRY_VERIFY(!ui.window.isFullScreen());
        QCOMPARE(ui.workspace.view->stage, Stage::Inspect);
    }

    void typeFollowsTheScreenAndItsControl() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F8);
        const auto body = [&] { return ui.find("slideText")->font().pixelSize(); };
        QTRY_COMPARE(body(), 24);
        ui.window.resize(1920, 1080);
        QTRY_COMPARE(body(), 34);
        ui.settle();
        ui.click("largerType");
        QTRY_COMPARE(body(), 38);
        ui.key(Qt::Key_Escape);
        QCOMPARE(ui.find("cost")->font().pixelSize(), 19);
        QCOMPARE(theme().scale, 1.0);
    }

    void flagsChooseTheViewAndTheStep() {
        const PrivateHome home;
        const QString lesson = RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-1.json";
        const QString path = home.filePath("shot.png");
        QList<QImage> shots;
        for (const QStringList& flags : {QStringList{"--view", "inspect"},
                                         {"--view", "present"},
                                         {lesson},
                                         {lesson, "--step", "3"},
                                         {lesson, "--step", "3", "--view", "inspect"}}) {
            QCOMPARE(runProgram("relaylab", flags + QStringList{"--size", "1024x768", "--screenshot", path})
                         .status,
                     0);
            const QImage shot(path);
            QCOMPARE(shot.size(), QSize(1024, 768));
            QVERIFY(!shots.contains(shot));
            shots << shot;
        }
        for (const auto& [flags, words] : {std::pair{QStringList{lesson, "--step", "8"}, "has 7 steps"},
                                           {{"--step", "0"}, "from 1"},
                                           {{"--view", "teach"}, "explore, inspect or present"}}) {
            const auto run = runProgram("relaylab", flags + QStringList{"--screenshot", path});
            QCOMPARE(run.status, 2);
            QVERIFY(run.errors.contains(words));
        }
    }

    void aResizeWaitsForAnOpenExport() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_F8);
        ui.settle();
        const QPointer<QWidget> map = &ui.map();
        ui.answering({[&](QDialog& dialog) {
                         ui.window.resize(1024, 600);
                         QTest::qWait(50);
                         QCOMPARE(&ui.map(), map.data());
                         dialog.reject();
                     }},
                     [&] { ui.key(Qt::Key_E, Qt::ControlModifier); });
        QTRY_COMPARE(ui.find("slideText")->font().pixelSize(), 19);
    }

    void aNoticeCoversNoPartOfASlide() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.workspace.view.reset({.stage = Stage::Present, .exhibits = {Exhibit::Plot}});
        ui.settle();
        const QWidget* slide = ui.find("present");
        const int fullHeight = slide->height();
        ui.workspace.notices.say("A notice");
        const QWidget* toast = ui.find("toast");
        QVERIFY(toast->isVisible());
        QTRY_VERIFY(!toast->geometry().intersects(slide->geometry()));
        QTRY_VERIFY_WITH_TIMEOUT(!toast->isVisible(), 60000);
        QTRY_COMPARE(slide->height(), fullHeight);
    }
};

QTEST_MAIN(PresentTest)
#include "present_test.moc"
