#include "core/io/file_error.h"
#include "tests/window_support/driver.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QLabel>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

QString errorIn(const QByteArray& step) {
    try {
        readLesson((
            R"({"format":"relaylab-lesson","version":1,"title":"T","scenario":{"format":"relaylab-scenario","version":1,"points":[]},"steps":[)" +
            step + "]}"));
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void claimsHold_data() {
        QTest::addColumn<QString>("path");
        for (const QString& path : builtInLessons()) {
            QTest::newRow(qPrintable(path)) << path;
        }
        QVERIFY(builtInLessons().size() >= 7);
    }

    void claimsHold() {
        QFETCH(const QString, path);
        const Lesson lesson = loadLesson(path);
        QStringList faults;
        std::ptrdiff_t lastOperation = -1;
        for (int index = 0; index < std::ssize(lesson.steps); ++index) {
            const LessonStep& step = lesson.steps[index];
            const FactValues facts = evaluateFacts(lesson, index, step.scenario, step.seed);
            for (const Claim& claim : step.claims) {
                if (!holds(claim, facts)) {
                    faults << QStringLiteral("step %1: %2 %3 %4")
                                  .arg(index + 1)
                                  .arg(claim.left, claim.relation, claim.right);
                }
            }
            QCOMPARE(step.text.versions.size(), 2U);
            QVERIFY2(std::ranges::all_of(facts, [](const auto& fact) { return fact.second.has_value(); }),
                     qPrintable(filledText(step, facts)));
            if (step.operation) {
                const Network network(step.scenario);
                const auto operations = replay(*makeGa(network, firstTrip(network), "P1",
                                                       {step.planner, step.seed, step.scenario->ga}),
                                               step.generation.value())
                                            .operations;
                const auto found = std::ranges::find_if(
                    operations, [&](const Operation& each) { return isLandmark(each, *step.operation); });
                QVERIFY(found != operations.end());
                // Going back in time would make the best cost seem to rise.
                QVERIFY(std::exchange(lastOperation, found - operations.begin()) <
                        found - operations.begin());
            } else {
                lastOperation = -1;
            }
        }
        QCOMPARE(faults.join("; "), QString());
        QVERIFY(
            std::ranges::any_of(lesson.steps, [](const LessonStep& step) { return !step.choices.empty(); }));
        QVERIFY(
            std::ranges::any_of(lesson.steps, [](const LessonStep& step) { return !step.claims.empty(); }));
    }

    void everyLessonByKeyboard() {
        Driver ui;
        for (int number = 1; number <= builtInLessons().size(); ++number) {
            ui.key(Qt::Key_F6);
            ui.key(Qt::Key_L, Qt::AltModifier);
            QVERIFY(QApplication::activePopupWidget());
            QTest::keyClick(QApplication::activePopupWidget(), static_cast<char>('0' + number));
            const LessonPlayer& player = ui.window.lessons();
            QVERIFY(player.lesson());
            for (const LessonStep& step : player.lesson()->steps) {
                ui.settle();
                QVERIFY(ui.find("lessonText")->isVisible());
                QVERIFY(!ui.text("lessonText").contains(QRegularExpression("[{…]")));
                QVERIFY(!ui.find("lessonCaveat")->isVisible());
                QCOMPARE(ui.workspace.playback.shown().has_value(), !step.hidesResults);
                QCOMPARE(ui.find("breedingTable")->isVisible(), step.operation.has_value());
                if (!step.choices.empty()) {
                    ui.key(static_cast<Qt::Key>(Qt::Key_1 + step.answer));
                }
                ui.key(Qt::Key_PageDown);
                QTRY_VERIFY(step.choices.empty() || ui.text("lessonAnswer").startsWith(u'✓'));
            }
        }
    }

    void aLessonNeverReplacesUnsavedWork() {
        Driver ui;
        ui.loadExample();
        Driver::drag(ui.map(), ui.pixelOf("bexley"), {700, 400});
        const Snapshot mine = ui.workspace.document.snapshot();
        ui.action("lesson1")->trigger();
        QCOMPARE(ui.workspace.document.snapshot(), mine);
        QVERIFY(ui.window.lessons().lesson() == nullptr);
    }

    void numbersFollowTheUsersEdits() {
        Driver ui;
        ui.action("lesson1")->trigger();
        ui.settle();
        Driver::drag(ui.map(), ui.pixelOf("Z"), ui.pixelOf(Position{9, 0}));
        ui.settle();
        QVERIFY(
            ui.text("lessonText").contains("it costs " + fixed(ui.workspace.results().optimum().value())));
        const Snapshot mine = ui.workspace.document.snapshot();
        ui.key(Qt::Key_PageDown);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scenario() == *mine);
    }

    void aStepShowsOnlyWhatItIsAbout() {
        const auto exhibitsOf = [](int lesson, int step) {
            return loadLesson(builtInLessons()[lesson - 1]).steps[step - 1].view.exhibits;
        };
        QCOMPARE(exhibitsOf(1, 1), std::vector{Exhibit::Map});
        QCOMPARE(exhibitsOf(1, 4), (std::vector{Exhibit::Map, Exhibit::Leg}));
        QCOMPARE(exhibitsOf(3, 1), (std::vector{Exhibit::Map, Exhibit::Day}));
        QCOMPARE(exhibitsOf(6, 7), (std::vector{Exhibit::Map, Exhibit::Fitness}));
        QCOMPARE(exhibitsOf(7, 7), (std::vector{Exhibit::Plot, Exhibit::Settings}));
    }

    void steppingAwayFromALessonsOperationTellsTheNewStep() {
        Driver ui;
        ui.action("lesson4")->trigger();
        ui.window.lessons().go(3);
        ui.settle();
        QVERIFY(ui.text("lessonText").contains("Eq.\u00a010"));
        ui.key(Qt::Key_Comma);
        ui.settle();
        QVERIFY(!ui.find("lessonText")->isVisible());
        QVERIFY(ui.text("slideText").contains("Eq. 14"));
        ui.key(Qt::Key_PageUp);
        QCOMPARE(ui.window.lessons().stepIndex(), 3);
        QTRY_VERIFY(ui.text("slideTitle").contains("tournament"));
        ui.key(Qt::Key_Escape);
        QTRY_VERIFY(ui.find("lessonText")->isVisible());
    }

    void theUsersPlannerAndSeedComeBack() {
        Driver ui;
        Driver::type(*ui.find("seed"), "7");
        ui.action("lesson4")->trigger();
        ui.action("lesson1")->trigger();
        ui.settle();
        ui.click("leavePresent");
        QCOMPARE(ui.workspace.planning.planner(), Planner::Exact);
        ui.key(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(ui.workspace.planning.planner(), Planner::Paper);
        QCOMPARE(ui.workspace.planning.seed(), Seed{7});
    }

    void aStepsScenarioIsNotSavedOverTheUsersFile() {
        Driver ui;
        ui.action("lesson1")->trigger();
        ui.settle();
        ui.workspace.document.saveAs(ui.home.filePath("mine.json"));
        Driver::drag(ui.map(), ui.pixelOf("Z"), ui.pixelOf(Position{9, 0}));
        ui.key(Qt::Key_PageDown);
        QCOMPARE(ui.workspace.document.path(), QString());
    }

    void badLessonsAreExplained() {
        QCOMPARE(errorIn(R"({"text":"Hello"})"), QString());
        QVERIFY(errorIn(R"({"text":"{exact.price}"})").contains("\"exact.price\" is not a known fact"));
        QVERIFY(errorIn(R"({"text":"{exact.cost@2}"})").contains("steps[0].text"));
        QVERIFY(errorIn(R"({"text":"","show":{"plannner":"exact"}})").contains("steps[0].show.plannner"));
        QVERIFY(errorIn(R"({"text":"","choices":["a"],"answer":2})").contains("steps[0].answer is 2"));
        QVERIFY(errorIn(R"({"text":"","change":{"slots":{"weather":0}}})")
                    .contains("steps[0].change: slots.weather is 0"));
    }

    void languageAndThemeSwitchLive() {
        Driver ui;
        ui.loadExample();
        const QString cost = ui.text("cost");
        ui.action("language:zh_CN")->trigger();
        ui.key(Qt::Key_T, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.action("run")->text(), "运行");
        QCOMPARE(ui.text("cost"), cost);
        QVERIFY(ui.window.palette().window().color().lightness() < 60);
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "取消");
    }

    void controlsHaveNamesAndShortcutsAreListed() {
        Driver ui;
        ui.loadExample();
        ui.key(Qt::Key_F8);
        ui.key(Qt::Key_F7);
        for (QWidget* widget : ui.window.findChildren<QWidget*>()) {
            const bool isControl = widget->inherits("QAbstractButton") || widget->inherits("QLineEdit") ||
                                   widget->inherits("QComboBox") || widget->inherits("QSlider") ||
                                   widget->inherits("QTableView");
            if (isControl && !widget->objectName().isEmpty() && !widget->objectName().startsWith("qt_") &&
                !widget->objectName().startsWith("lesson")) {
                QVERIFY2(!(widget->accessibleName() + widget->property("text").toString()).isEmpty(),
                         qPrintable(widget->objectName()));
            }
        }
        ui.answering({[&](QDialog& dialog) {
                         QVERIFY(ui.rowCount("shortcuts") > 40);
                         dialog.reject();
                     }},
                     [&] { ui.key(Qt::Key_F1); });
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
