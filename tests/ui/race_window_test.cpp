#include "core/course/lessons/lesson_file.h"
#include "core/course/lessons/lesson_race.h"
#include "core/io/files.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/compare/race/lane_maps.h"
#include "ui/compare/race_window.h"
#include "ui/teaching/handouts/slide_camera.h"

#include <QLabel>
#include <QMenu>
#include <QSlider>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

constexpr int budget = 600;
constexpr int patience = 60000;

void loadLondon(Driver& ui) {
    ui.loadExample();
    ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.evaluations = budget; });
    ui.settle();
}

const std::vector<LaneCard>& cardsOf(const Driver& ui) {
    return ui.find<LaneMaps>("raceMaps")->cards();
}

/// London's race window, with a small budget.
class Track {
public:
    explicit Track(const QString& language = QStringLiteral("en")) : ui(language) {
        loadLondon(ui);
        open();
    }

    void open() {
        ui.action("race")->trigger();
        QVERIFY(QTest::qWaitForWindowActive(&window()));
        settle();
    }
    void settle() {
        ui.settle();
        QVERIFY(QTest::qWaitFor([this] { return !laps().isBusy(); }, patience));
        QTest::qWait(10);
    }
    [[nodiscard]] RaceWindow& window() const { return *ui.find<RaceWindow>("raceWindow"); }
    [[nodiscard]] RaceCursor& cursor() const { return window().raceCursor(); }
    [[nodiscard]] const RaceLaps& laps() const { return cursor().laps(); }
    [[nodiscard]] const Lane& lane(int place) const { return laps().lanes().at(place); }
    [[nodiscard]] const std::vector<LaneCard>& cards() const { return cardsOf(ui); }
    void key(Qt::Key key) const {
        QTest::keyClick(window().windowHandle(), key);
        QTest::qWait(5);
    }

    void choose(const QString& button, const QString& entry) const {
        QMenu* menu = ui.find<QToolButton>(button)->menu();
        menu->popup({});
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->findChild<QAction*>(entry)).center());
        QTest::qWait(5);
    }
    void addScript(const QString& name, const QByteArray& text) {
        writeFile(ui.home.filePath(name), text);
        ui.answering({Driver::pickFile(ui.home.filePath(name))},
                     [this] { choose("addEntrant", "addScript"); });
    }
    /// What a lane must show at its end, worked out without the window.
    [[nodiscard]] Route routeOf(const EntrantChoice& choice) const {
        return runLap(networkOf(ui.scenario()), *ui.workspace.results().parcel(), entrantOf(choice),
                      ui.workspace.planning.seed(), laps().budget())
            .gains.back()
            .route;
    }

    Driver ui;
};

const char* const directScript = "def search(problem, rng):\n    problem.evaluate([])\n";

Lesson raceLesson(const Scenario& scenario) {
    Lesson lesson{.title = {{{"en", "Race"}}}};
    const LessonStep race{.text = {{{"en", "Look"}}},
                          .scenario = std::make_shared<const Scenario>(scenario),
                          .view = {{Exhibit::Race}},
                          .plays = true,
                          .entrants = {"random", "ants:ants=5"}};
    lesson.steps = {race, race};
    lesson.steps[0].hidesResults = true;
    return lesson;
}

} // namespace

class RaceWindowTest : public QObject {
    Q_OBJECT

private slots:
    void itOpensWithAFieldThatHasRaced() {
        const Track track;
        QCOMPARE(track.cards().size(), 4U);
        for (int place = 0; place < 4; ++place) {
            const LaneCard& card = track.cards()[place];
            QVERIFY(card.route == track.routeOf(track.lane(place).starter.choice));
            for (const LaneCard& other : track.cards()) {
                QVERIFY(!isCheaper(card.route.cost(), other.route.cost()) || card.rank < other.rank);
            }
            const Curve& curve = track.ui.find<Chart>("raceChart")->chartData().curves.at(place);
            QCOMPARE(curve.points.back(),
                     QPointF(budget, percentAbove(card.route.cost(),
                                                  track.ui.workspace.results().optimum().value())));
        }
    }

    void defaultAndAddedEntrantsShareOneTiming() {
        Track track;
        track.choose("addEntrant", "add-paper");
        track.settle();
        const std::vector<Curve>& curves = track.ui.find<Chart>("raceChart")->chartData().curves;
        QCOMPARE(curves.size(), 5U);
        for (int place = 0; place < 5; ++place) {
            QCOMPARE(timingOf(track.lane(place).entrant.options), Timing::Best);
            QVERIFY2(curves[place].run.contains("evaluations=600 timing=best"),
                     qPrintable(curves[place].run));
            QVERIFY(track.lane(place).detail.endsWith(place < 4 ? "Best timing" : "Best timing (2)"));
        }
        QVERIFY(!track.ui.text("raceFairness").contains("two stages"));
    }

    void scrubbingShowsTheBestSoFar() {
        const Track track;
        const std::vector<LaneCard> atEnd = track.cards();
        track.key(Qt::Key_Home);
        QCOMPARE(track.ui.text("raceMoment"), "1 of 600");
        Driver::click(*track.ui.find("raceChart"), track.ui.find<Chart>("raceChart")->pixelOf({50, 0.5}));
        QTRY_VERIFY(std::abs(track.cursor().now() - 50) <= 1);
        const std::vector<Gain>& gains = track.lane(3).lap.gains;
        const auto later = std::ranges::find_if(gains, [&](const Gain& gain) {
            return static_cast<double>(gain.evaluations) > track.cursor().now();
        });
        QVERIFY(later != gains.end());
        QTRY_VERIFY(track.cards()[3].route == (later - 1)->route);
        QTest::keyClick(track.ui.find("raceScrubber"), Qt::Key_End);
        QTRY_VERIFY(track.cards() == atEnd);
    }

    void spacePlaysAndStopEndsIt() {
        const Track track;
        track.key(Qt::Key_Space);
        QVERIFY(track.cursor().isPlaying());
        QTRY_VERIFY(track.cursor().position() > 0);
        QVERIFY(track.cursor().position() < 1);
        track.ui.click("stopRace");
        QVERIFY(!track.cursor().isPlaying());
    }

    void itFollowsEditsAndTheSeed() {
        Track track;
        const Route before = track.cards()[2].route;
        track.ui.workspace.document.edit(
            "", [](Scenario& scenario) { scenario.points.erase(scenario.points.begin() + 1); });
        track.ui.click("raceNextSeed");
        Driver::type(*track.ui.find("raceBudget"), "300");
        track.settle();
        QCOMPARE(track.ui.workspace.planning.seed(), 2U);
        QCOMPARE(track.lane(2).lap.evaluations, 300);
        QVERIFY(track.cards()[2].route != before);
        QVERIFY(track.cards()[2].route == track.routeOf({Planner::Annealing}));

        track.ui.workspace.document.edit("", [](Scenario& scenario) { scenario.parcels.clear(); });
        track.settle();
        QVERIFY(track.cards()[2].route.legs.empty());
        QVERIFY(track.ui.find<Chart>("raceChart")->chartData().message.contains("needs a parcel"));
    }

    void equalEntrantsAreToldApartOnTheirCards() {
        const std::vector<Lane> lanes = lanesOf({{{Planner::Ants}}, {{Planner::Ants}}});
        QCOMPARE(lanes[0].detail, QString());
        QCOMPARE(lanes[1].detail, "(2)");
    }

    void onePlannerRacesItself() {
        Track track;
        const double seconds = track.lane(2).lap.seconds;
        track.choose("laneMenu2", "removeEntrant");
        track.ui.answering({[&](QDialog& dialog) {
                               Driver::type(*track.ui.find("tournament", &dialog), "1", false);
                               Driver::pressButton("OK")(dialog);
                           }},
                           [&] { track.choose("laneMenu1", "copyEntrant"); });
        track.settle();
        QCOMPARE(track.cards().size(), 4U);
        QVERIFY(track.cards()[3].detail.contains("Tournament 1"));
        QVERIFY(track.lane(3).label != track.lane(0).label);
        QCOMPARE(track.lane(3).entrant.options.ga.tournamentSize, 1);
        QVERIFY(track.cards()[3].route == track.routeOf(track.lane(3).starter.choice));
        QCOMPARE(track.lane(1).lap.seconds, seconds); // it has moved up, and has not run again

        track.window().close();
        QVERIFY(track.laps().lanes().empty());
        track.open();
        QVERIFY(track.cards()[3].detail.contains("Tournament 1"));
    }

    void timedLapsRunOneAtATime() {
        Track track;
        const Route route = track.cards()[3].route;
        std::ptrdiff_t mostAtOnce = 0;
        const QObject whileWatching;
        connect(&track.laps(), &RaceLaps::changed, &whileWatching, [&] {
            mostAtOnce = std::max(
                mostAtOnce, std::ranges::count(track.laps().lanes(), Lane::State::Running, &Lane::state));
        });
        Driver::choose(*track.ui.find("raceAxis"), 1);
        track.settle();
        QCOMPARE(mostAtOnce, 1);
        QVERIFY(track.cards()[3].route == route);
        QCOMPARE(track.ui.find<Chart>("raceChart")->chartData().xTitle, "Time (ms)");
    }

    void aFailingScriptSpoilsNoOtherLane() {
        Track track;
        track.addScript("broken.py", "def search(problem, rng):\n    raise ValueError('<b>oops')\n");
        track.addScript("slip.py", "def search(:\n");
        track.settle();
        QCOMPARE(track.cards()[4].state, "Failed");
        QCOMPARE(track.cards()[5].state, "Failed");
        QVERIFY2(track.ui.text("raceFailures").contains(QRegularExpression("line 2.*<b>oops\n.*slip.py")),
                 qPrintable(track.ui.text("raceFailures")));
        QCOMPARE(std::ranges::count(track.cards(), 0, &LaneCard::rank), 2);

        track.choose("laneMenu6", "removeEntrant");
        writeFile(track.ui.home.filePath("broken.py"), "def search(problem, rng):\n    while True:\n        "
                                                       "problem.evaluate(rng.sample(problem.inner, 2))\n");
        QTRY_VERIFY_WITH_TIMEOUT(track.cards()[4].rank > 0, patience);
        QVERIFY(!track.ui.find("raceFailures")->isVisible());
    }

    void stopEndsAScriptThatLoops() {
        Track track;
        track.addScript("slow.py", "import time\ndef search(problem, rng):\n    time.sleep(600)\n");
        QTRY_COMPARE_WITH_TIMEOUT(track.lane(4).state, Lane::State::Running, patience);
        QVERIFY(!track.cards()[0].route.legs.empty());
        track.ui.click("stopRace");
        QVERIFY(!track.ui.workspace.jobs.isBusy());
        QTRY_COMPARE(track.cards()[4].state, "Stopped");
        QVERIFY(track.cards()[0].rank > 0);
    }

    void aClosedWindowRunsNoScript() {
        Track track;
        track.addScript("mine.py", directScript);
        track.settle();
        track.window().close();
        const QString mark = track.ui.home.filePath("ran");
        writeFile(track.ui.home.filePath("mine.py"), "open(r'" + mark.toUtf8() + "', 'w')\n" + directScript);
        QTest::qWait(600);
        QVERIFY(!QFile::exists(mark));
        track.open();
        QVERIFY(QFile::exists(mark));
    }

    void openingAFileRunsNoEnteredScript() {
        Track track;
        const QString mark = track.ui.home.filePath("ran");
        track.addScript("mine.py", "open(r'" + mark.toUtf8() + "', 'w')\n" + directScript);
        track.settle();
        track.ui.workspace.document.saveAs(track.ui.home.filePath("city.json"));
        for (const QString& file :
             {track.ui.home.filePath("city.json"), sourcePath("tests/data/inputs/two-steps.json")}) {
            QVERIFY(QFile::remove(mark));
            track.ui.window.files().open(file);
            track.settle();
            track.window().close();
            track.open();
            QVERIFY(!QFile::exists(mark));
            QVERIFY(track.ui.text("raceFailures").contains("Opening a file switches scripts off"));
            track.choose("laneMenu5", "reloadScript");
            QTRY_COMPARE_WITH_TIMEOUT(track.lane(4).state, Lane::State::Finished, patience);
        }
    }

    void aNewThemeOrLanguageKeepsTheRaceInManyCities() {
        Track track;
        Driver& ui = track.ui;
        QTabBar* tabs = ui.find<QTabWidget>("raceTabs")->tabBar();
        Driver::click(*tabs, tabs->tabRect(1).center());
        Driver::type(*ui.find("racePoints"), "10");
        Driver::type(*ui.find("raceCities"), "30");
        ui.click("runRaces");
        ui.appearance.setDark(true);
        QTRY_VERIFY_WITH_TIMEOUT(!ui.find<RaceResultsPanel>("raceResults")->isBusy(), patience);
        QVERIFY(!ui.find("resumeRaces")->isVisible());
        const QString gap = ui.cell("raceRanking", 3, 2);
        QVERIFY(!gap.isEmpty());

        ui.action("language:zh_CN")->trigger();
        track.settle();
        QCOMPARE(ui.cell("raceRanking", 3, 2), gap);
        QCOMPARE(ui.find<Field>("raceCities")->text(), "30");
    }

    void aLessonAsksBeforeItsRaceShows() {
        Driver ui;
        loadLondon(ui);
        ui.window.lessons().start(raceLesson(ui.scenario()));
        ui.settle();
        QTRY_COMPARE(cardsOf(ui).size(), 2U);
        QVERIFY(cardsOf(ui)[1].route.legs.empty());
        QVERIFY(!ui.find("raceChart")->isVisible());
        ui.key(Qt::Key_PageDown);
        QTRY_VERIFY(cardsOf(ui)[1].rank > 0);
        QCOMPARE(cardsOf(ui)[1].detail, "Ants 5");
        QCOMPARE(ui.text("raceMoment"), "600 of 600");
        ui.key(Qt::Key_Space);
        QVERIFY(!ui.workspace.clock.isPlaying());
        QTRY_VERIFY(ui.text("raceMoment") != "600 of 600");
    }

    void anExportShowsTheEndOfTheRace() {
        Driver ui;
        loadLondon(ui);
        SlideCamera camera(raceLesson(ui.scenario()), ui.appearance, [](double /*done*/) {
            QTest::qWait(2);
            return true;
        });
        camera.turnTo(1, false);
        QCOMPARE(camera.pictures().size(), 1U);
        QCOMPARE(ui.find<Chart>("raceChart", &camera.slide())->chartData().curves.at(1).points.back().x(),
                 budget);
        QVERIFY(!ui.find("raceScrubber", &camera.slide())->isVisible());
    }

    void theEditorSavesTheEntrants() {
        Driver ui;
        loadLondon(ui);
        ui.action("writeLesson")->trigger();
        ui.workspace.view.reset({.stage = Stage::Present, .exhibits = {Exhibit::Race}});
        QTRY_COMPARE(ui.text("slideTitle"), "The race");
        ui.click("addStep");
        const std::vector<EntrantChoice> field =
            entrantsOf(*ui.window.authoring().draft()->step(), ui.scenario());
        QCOMPARE(field.size(), 4U);
        for (const EntrantChoice& entrant : field) {
            QCOMPARE(entrant.ga.timing, Timing::Best);
        }
        QCOMPARE(field.front().ga.population, ui.scenario().ga.population);
        auto* tabs = ui.find<QTabWidget>("stepForm")->tabBar();
        Driver::click(*tabs, tabs->tabRect(3).center());
        Driver::type(*ui.find("stepEntrants"), "memetic; paper:tournament=1", false);
        QTRY_COMPARE(cardsOf(ui).size(), 2U);
        const QString path = ui.home.filePath("mine.json");
        ui.answering({Driver::pickFile(path)}, [&] { ui.key(Qt::Key_S, Qt::ControlModifier); });
        const LessonStep step = loadLesson(path).steps.front();
        QVERIFY(step.shows(Exhibit::Race));
        QVERIFY(step.plays);
        QCOMPARE(step.entrants, (QStringList{"memetic", "paper:tournament=1"}));
    }

    void nothingIsClipped_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("English") << "en";
        QTest::newRow("Chinese") << "zh_CN";
    }

    void nothingIsClipped() {
        QFETCH(const QString, language);
        Track track(language);
        for (const int count : {4, RaceField::mostEntrants}) {
            while (std::ssize(track.cards()) < count) {
                track.choose("addEntrant", "add-memetic");
                track.settle();
            }
            for (const QSize size : {QSize(1024, 700), QSize(1366, 768), QSize(1920, 1080)}) {
                track.window().resize(size);
                for (const double position : {0.0, 1.0}) {
                    track.cursor().seek(position);
                    QTest::qWait(20);
                    QTRY_COMPARE(layoutFaults(track.window()), QStringList());
                }
                QCOMPARE(track.window().size(), size);
            }
        }
    }
};

QTEST_MAIN(RaceWindowTest)
#include "race_window_test.moc"
