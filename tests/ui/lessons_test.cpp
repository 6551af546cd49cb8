#include "tests/window_support/driver.h"
#include "ui/teaching/authoring/screen_capture.h"
#include "ui/teaching/lessons/course.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/present/speaker_notes.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QLabel>
#include <QSignalSpy>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

const char* const relayLesson = RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-1-relay.json";
const char* const breedingLesson = RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-1.json";

std::set<QString> factsIn(const QString& text) {
    std::set<QString> names;
    replaceFacts(text, [&](const QString& name) { return *names.insert(name).first; });
    return names;
}

/// In English and Chinese, and with the same live numbers in both.
bool isBilingual(const LessonText& text) {
    return text.isEmpty() || (text.versions.contains("en") && text.versions.contains("zh_CN") &&
                              factsIn(text.versions.at("en")) == factsIn(text.versions.at("zh_CN")));
}

QString wordsOnShow(const Driver& ui) {
    QString words;
    for (const QLabel* label : ui.find("present")->findChildren<QLabel*>()) {
        words += label->isVisible() ? label->text() : QString();
    }
    for (const FormulaView* formula : ui.find("present")->findChildren<FormulaView*>()) {
        words += formula->isVisible() ? formula->formula() : QString();
    }
    return words;
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void eachLessonIsCompleteAndTrue_data() {
        QTest::addColumn<int>("place");
        for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
            QTest::addRow("%d", place + 1) << place;
        }
        QVERIFY(builtInCourse().size() >= 10);
    }

    void eachLessonIsCompleteAndTrue() {
        QFETCH(const int, place);
        const Lesson& lesson = builtInCourse()[place];
        QCOMPARE(lesson.steps.front().role, LessonStep::Role::Goal);
        QCOMPARE(lesson.steps.back().role, LessonStep::Role::Recap);
        QVERIFY(std::ranges::any_of(lesson.steps, &LessonStep::isTask));
        QVERIFY(
            std::ranges::any_of(lesson.steps, [](const LessonStep& step) { return !step.claims.empty(); }));
        for (int index = 0; index < std::ssize(lesson.steps); ++index) {
            const LessonStep& step = lesson.steps[index];
            QCOMPARE(checkStep(lesson, index), QStringList());
            QVERIFY(!step.notes.isEmpty());
            std::vector texts = step.choices;
            texts.insert(texts.end(),
                         {lesson.title, step.title, step.text, step.notes, step.formula, step.barsTitle});
            for (const LessonText& text : texts) {
                QVERIFY2(isBilingual(text), qPrintable(text.local()));
            }
        }
    }

    void theWholeCourseByClickerAlone_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("English") << "en";
        QTest::newRow("Chinese") << "zh_CN";
    }

    void theWholeCourseByClickerAlone() {
        QFETCH(const QString, language);
        Driver ui(language);
        ui.key(Qt::Key_L, Qt::AltModifier);
        QTest::keyClick(QApplication::activePopupWidget(), '1');
        const LessonPlayer& player = ui.window.lessons();
        std::set<ExerciseKind> solved;
        for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
            for (int index = 0; index < std::ssize(builtInCourse()[place].steps); ++index) {
                ui.settle();
                QCOMPARE(player.placeInCourse(), place);
                QCOMPARE(player.stepIndex(), index);
                const LessonStep step = player.step();
                QTRY_VERIFY(ui.find("lessonTitle")->isVisible());
                QTRY_VERIFY2(!wordsOnShow(ui).contains(QRegularExpression(R"(\{|(?<!…)…(?!…)|\*\*)")),
                             qPrintable(wordsOnShow(ui)));
                QVERIFY(!ui.find("lessonCaveat")->isVisible());
                QCOMPARE(ui.workspace.playback.shown().has_value(), !step.hidesResults);
                QCOMPARE(ui.find("breedingTable")->isVisible(), step.showsBreeding());
                QVERIFY(step.exercise || isOnScreen(ui.workspace, step));
                if (step.exercise) {
                    ui.key(Qt::Key_PageDown);
                    QTRY_VERIFY(
                        ui.text("exerciseWords")
                            .contains(
                                makeExercise(*step.exercise, step.variant).working.words.toHtmlEscaped()));
                    solved.insert(*step.exercise);
                }
                ui.key(Qt::Key_PageDown);
                QTRY_VERIFY(step.choices.empty() ||
                            ui.text("lessonAnswer").endsWith(step.choices[step.answer].local()));
            }
        }
        QCOMPARE(solved.size(), allExerciseKinds().size());
        QCOMPARE(player.step().role, LessonStep::Role::Recap);
    }

    void theClickerGoesBackIntoTheLessonBefore() {
        Driver ui;
        ui.action("lesson2")->trigger();
        ui.key(Qt::Key_PageUp);
        QCOMPARE(ui.window.lessons().placeInCourse(), 0);
        QCOMPARE(ui.window.lessons().step().role, LessonStep::Role::Recap);
    }

    void aDigitChoosesWhereverTheFocusWas() {
        Driver ui;
        ui.key(Qt::Key_F7);
        ui.click("seed");
        ui.window.startLesson(breedingLesson, 2);
        ui.settle();
        ui.key(Qt::Key_2);
        QCOMPARE(ui.workspace.planning.seed(), Seed{1587});
        ui.key(Qt::Key_PageDown);
        QTRY_COMPARE(ui.text("lessonAnswer"), "✓ Right: The crossover fails");
    }

    void aNoticeStaysInItsView() {
        Driver ui;
        ui.window.startLesson(relayLesson);
        ui.key(Qt::Key_F6);
        QTRY_VERIFY(ui.mapMessages().contains("F8 goes back"));
        ui.key(Qt::Key_F8);
        QVERIFY(!ui.mapMessages().contains("F8 goes back"));
    }

    void speakerNotesFollowTheLesson() {
        Driver ui;
        ui.window.startLesson(breedingLesson, 1);
        ui.key(Qt::Key_F9);
        QWidget* notes = ui.find<SpeakerNotes>("speakerNotes");
        QVERIFY(notes->isWindow());
        QTRY_VERIFY(ui.text("notesNext").startsWith("Next: These parents"));
        QTest::keyClick(notes, Qt::Key_PageDown);
        QTRY_COMPARE(ui.text("notesAnswer"), "The answer: 2  The crossover fails");
        ui.action("lesson1")->trigger();
        QTRY_VERIFY(ui.text("notesText").contains(builtInCourse()[0].steps[0].notes.local().left(12)));

        const QRect laptop(0, 0, 1366, 768);
        const QRect projector(1366, 0, 1920, 1080);
        QVERIFY(laptop.contains(SpeakerNotes::placeAmong({laptop, projector}, projector)));
        QVERIFY(projector.contains(SpeakerNotes::placeAmong({laptop, projector}, laptop)));
        QVERIFY(laptop.contains(SpeakerNotes::placeAmong({laptop}, laptop)));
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
        ui.window.startLesson(relayLesson);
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

    void editsAreSetAsideOnceAndStayOneUndoAway() {
        Driver ui;
        ui.action("lesson1")->trigger();
        ui.key(Qt::Key_PageDown);
        ui.settle();
        Driver::drag(ui.map(), ui.pixelOf("B"), ui.pixelOf("B") + QPoint(40, 40));
        const Snapshot mine = ui.workspace.document.snapshot();
        const QSignalSpy notices(&ui.workspace.notices, &Notices::said);
        while (ui.window.lessons().placeInCourse() < 3) {
            ui.key(Qt::Key_PageDown);
        }
        QCOMPARE(notices.size(), 1);
        ui.workspace.document.undo();
        QVERIFY(ui.scenario() == *mine);
    }

    void steppingAwayFromALessonsOperationTellsTheNewStep() {
        Driver ui;
        ui.window.startLesson(breedingLesson);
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
        ui.key(Qt::Key_F7);
        Driver::type(*ui.find("seed"), "7");
        ui.window.startLesson(breedingLesson);
        ui.window.startLesson(relayLesson);
        ui.settle();
        ui.click("leavePresent");
        QCOMPARE(ui.workspace.planning.planner(), Planner::Exact);
        ui.key(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(ui.workspace.planning.planner(), Planner::Paper);
        QCOMPARE(ui.workspace.planning.seed(), Seed{7});
    }

    void aStepsScenarioIsNotSavedOverTheUsersFile() {
        Driver ui;
        ui.window.startLesson(relayLesson);
        ui.settle();
        ui.workspace.document.saveAs(ui.home.filePath("mine.json"));
        Driver::drag(ui.map(), ui.pixelOf("Z"), ui.pixelOf(Position{9, 0}));
        ui.key(Qt::Key_PageDown);
        QCOMPARE(ui.workspace.document.path(), QString());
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
