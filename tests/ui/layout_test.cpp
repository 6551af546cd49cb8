#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/teaching/lessons/course.h"
#include "ui/toolkit/controls.h"

#include <QLabel>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// The window at one size and in one language, which keeps a list of what is wrong with each state.
class Walk {
public:
    Walk(QSize size, const QString& language) : ui(language), size_(size) {
        ui.appearance.setAnimated(false);
        ui.window.resize(size);
    }

    void look(const QString& state) {
        ui.settle();
        const double leastType = ui.workspace.view->stage == Stage::Present ? size_.height() / 45.0 : 0;
        // Qt lays a new text out a few events later.
        QStringList found;
        for (int round = 0; round < 4 && (round == 0 || !found.isEmpty()); ++round) {
            QTest::qWait(10 * round);
            found = layoutFaults(ui.window, leastType);
        }
        if (ui.window.size() != size_) {
            found << "the window has grown";
        }
        for (const QString& fault : found) {
            qWarning().noquote() << state + ": " + fault;
        }
        faults += static_cast<int>(found.size());
        if (const QString folder = qEnvironmentVariable("RELAYLAB_SHOTS"); !folder.isEmpty()) {
            ui.window.grab().save(QStringLiteral("%1/%2 %3.png").arg(folder, QTest::currentDataTag(), state));
        }
    }

    /// The first step of each kind in generation 1.
    void lookAtBreeding(const QString& view) {
        Playback& playback = ui.workspace.playback;
        playback.seek(1, 0);
        ui.settle();
        const auto breeding = playback.replayed();
        std::set<BreedingStep::Kind> seen;
        for (int index = 0; index < std::ssize(breeding->steps); ++index) {
            if (seen.insert(breeding->steps[index].kind).second) {
                playback.seek(1, index);
                look(QStringLiteral("%1 step %2").arg(view).arg(index));
            }
        }
        ui.key(Qt::Key_End);
    }

    Driver ui;
    int faults = 0;

private:
    QSize size_;
};

void addSizesAndLanguages() {
    QTest::addColumn<QSize>("size");
    QTest::addColumn<QString>("language");
    for (const QSize size : {QSize(1024, 768), QSize(1366, 768), QSize(1920, 1080)}) {
        for (const char* language : {"en", "zh_CN"}) {
            QTest::addRow("%d %s", size.width(), language) << size << language;
        }
    }
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void theCheckFindsFaults() {
        QWidget window;
        window.resize(200, 100);
        for (const QPoint corner : {QPoint(0, 0), QPoint(20, 5), QPoint(180, 50)}) {
            auto* label = new QLabel("A rather long label", &window);
            label->setGeometry({corner, QSize(60, 20)});
        }
        window.show();
        QCOMPARE(layoutFaults(window).filter("clipped").size(), 3);
        QCOMPARE(layoutFaults(window).filter("overlaps").size(), 2);

        Chart chart("crowded", {});
        chart.setChartData({.xTitle = "A title that is much wider than its small plot", .roomOnX = {0, 1}});
        chart.setParent(&window);
        chart.setGeometry(0, 0, 150, 100);
        chart.show();
        QVERIFY(!layoutFaults(window).filter("crowded: cuts off").isEmpty());
        QVERIFY(!layoutFaults(window, 17).filter("crowded: too small").isEmpty());
    }

    void everyViewAndPanel_data() { addSizesAndLanguages(); }

    void everyViewAndPanel() {
        QFETCH(const QSize, size);
        QFETCH(const QString, language);
        Walk walk(size, language);
        Driver& ui = walk.ui;
        ui.window.files().openExample("london");
        for (int page = 0; page <= static_cast<int>(PlanPage::Parameters); ++page) {
            ui.key(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
            walk.look(QStringLiteral("Explore %1").arg(page));
        }
        ui.key(Qt::Key_1, Qt::ControlModifier);
        ui.workspace.selection.selectLeg(1);
        ui.key(Qt::Key_M);
        ui.workspace.myRoute.visit(3);
        walk.look("My route");
        ui.key(Qt::Key_M);

        for (int page = 0; page <= static_cast<int>(RunPage::Settings); ++page) {
            ui.workspace.view.set(&View::measure, static_cast<Measure>(page));
            ui.key(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::AltModifier);
            walk.look(QStringLiteral("Inspect %1").arg(page));
        }
        ui.workspace.view.reset({.stage = Stage::Inspect, .isLog = true});
        ui.click("testDiagnosis");
        ui.workspace.selection.selectChromosome(ui.workspace.playback.replayed()->population.back().genes);
        walk.look("Inspect with a trial");
        for (const Pane pane : {Pane::Plot, Pane::Map, Pane::Population, Pane::Pages}) {
            ui.workspace.view.set(&View::enlarged, pane);
            walk.look(QStringLiteral("Enlarged %1").arg(static_cast<int>(pane)));
        }
        walk.lookAtBreeding("Inspect");

        ui.key(Qt::Key_F8);
        for (QAction* entry : ui.find<QToolButton>("showButton")->menu()->actions()) {
            entry->trigger();
            walk.look("Present " + entry->text());
            ui.key(Qt::Key_End);
        }
        walk.lookAtBreeding("Present");
        ui.workspace.planning.setPlanner(Planner::Memetic);
        walk.lookAtBreeding("Memetic");
        QCOMPARE(walk.faults, 0);
    }

    void rivalsAndScripts_data() { addSizesAndLanguages(); }

    void rivalsAndScripts() {
        QFETCH(const QSize, size);
        QFETCH(const QString, language);
        Walk walk(size, language);
        Driver& ui = walk.ui;
        ui.loadExample();
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.evaluations = 2000; });
        const auto lookAtViews = [&](const QString& name) {
            for (const Qt::Key key : {Qt::Key_F8, Qt::Key_F7, Qt::Key_F6}) {
                ui.key(key);
                walk.look(name + u' ' + QKeySequence(key).toString());
            }
        };
        for (const Planner planner : {Planner::Random, Planner::Annealing, Planner::Ants}) {
            ui.workspace.planning.setPlanner(planner);
            lookAtViews(QString::fromStdString(std::string(nameOf(planner))));
        }
        for (const char* script : {"hill_climber", "order_crossover"}) {
            ui.action(script)->trigger();
            lookAtViews(script);
        }
        walk.lookAtBreeding("Script");
        QCOMPARE(walk.faults, 0);
    }

    void surprises_data() { addSizesAndLanguages(); }

    void surprises() {
        QFETCH(const QSize, size);
        QFETCH(const QString, language);
        Walk walk(size, language);
        walk.ui.loadExample("surprise");
        walk.ui.workspace.clock.setTime(520);
        for (const Qt::Key key : {Qt::Key_F8, Qt::Key_F7, Qt::Key_F6, Qt::Key_S}) {
            walk.ui.key(key);
            walk.look("Surprise " + QKeySequence(key).toString());
        }
        QCOMPARE(walk.faults, 0);
    }

    void everyLessonStep_data() { addSizesAndLanguages(); }

    void everyLessonStep() {
        QFETCH(const QSize, size);
        QFETCH(const QString, language);
        Walk walk(size, language);
        LessonPlayer& player = walk.ui.window.lessons();
        for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
            player.startCourse(place);
            for (int step = 1; step <= std::ssize(player.lesson()->steps); ++step) {
                const QString name = QStringLiteral("Lesson %1.%2").arg(place + 1).arg(step);
                walk.look(name);
                if (player.step().exercise) {
                    player.click(1);
                    walk.look(name + " solved");
                }
                player.go(1);
            }
        }
        QCOMPARE(walk.faults, 0);
    }

    void fiveHundredMembersStayReadable() {
        Walk walk({1024, 768}, "en");
        walk.ui.window.files().openExample("shanghai");
        walk.ui.workspace.document.edit("", [](Scenario& scenario) {
            scenario.ga = {.population = 500, .generations = 30, .mutationRate = 0.6};
        });
        walk.ui.key(Qt::Key_F7);
        walk.look("500 members");
        QVERIFY(walk.ui.workspace.playback.replayed()->population.size() > 250);
        walk.lookAtBreeding("500 members");
        QCOMPARE(walk.faults, 0);
    }
};

QTEST_MAIN(LayoutTest)
#include "layout_test.moc"
