#include "core/course/homework/marking.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/spare_copies.h"
#include "ui/shell/launch.h"
#include "ui/teaching/authoring/screen_capture.h"

#include <QApplication>
#include <QMessageBox>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// Opens a copy of a saved file in the editor, and returns the copy's path.
QString editCopyOf(Driver& ui, const QString& name) {
    QString path = ui.home.filePath("lesson.json");
    writeFile(path, readFile(sourcePath("tests/data/inputs/" + name)));
    ui.action("writeLesson")->trigger();
    ui.answering({Driver::pickFile(path)}, [&] { ui.action("openDraft")->trigger(); });
    ui.settle();
    return path;
}

void openTab(Driver& ui, int index) {
    auto* tabs = ui.find<QTabWidget>("stepForm")->tabBar();
    Driver::click(*tabs, tabs->tabRect(index).center());
}

void typeInto(Driver& ui, const char* field, const QString& text) {
    Driver::type(*ui.find(field), text, false);
}

void pressSave(Driver& ui, const std::vector<std::function<void(QDialog&)>>& answers = {}) {
    ui.answering(answers, [&] { ui.click("saveLesson"); });
}

const LessonDraft& draftOf(Driver& ui) {
    return *ui.window.authoring().draft();
}

QString firstTextIn(const QString& path) {
    return readNamed(path, readDraft).steps.at(0).text.local();
}

void changeOutside(const QString& path, const QString& text) {
    Lesson lesson = loadLesson(path);
    lesson.steps[0].text.setLocal(text);
    saveLesson(lesson, path);
}

/// Opens London from a file of its own, and returns that file's path.
QString openLondon(Driver& ui) {
    ui.loadExample();
    QString path = ui.home.filePath("london.relaylab");
    ui.workspace.document.saveAs(path);
    return path;
}

void dragBexley(Driver& ui) {
    Driver::drag(ui.map(), ui.pixelOf("bexley"), ui.pixelOf("bexley") + QPoint(-20, 20));
    ui.settle();
}

/// Ann chose No for the first question of week 1.
Marks marksOfAnn(const QString& homeworkPath) {
    return markHomework(loadLesson(homeworkPath), {sourcePath("tests/data/inputs/week-1-answers.json")});
}

} // namespace

/// The lesson editor loses no work, and destroys no file.
class LessonSavingTest : public QObject {
    Q_OBJECT

private slots:
    void aChangeMadeOutsideIsReloadedOrAskedAbout() {
        Driver ui;
        const QString path = editCopyOf(ui, "two-steps.json");
        changeOutside(path, "theirs");
        QTRY_COMPARE(draftOf(ui).step()->text.local(), "theirs");
        QVERIFY(!draftOf(ui).isModified());

        typeInto(ui, "stepText", "mine");
        ui.answering({Driver::pressButton("Keep my version")}, [&] { changeOutside(path, "theirs again"); });
        pressSave(ui, {Driver::pressButton("Cancel")});
        QCOMPARE(firstTextIn(path), "theirs again");
        pressSave(ui, {Driver::pressButton("Overwrite")});
        QCOMPARE(firstTextIn(path), "mine");
    }

    void aRecoveredDraftIsSavedToItsOwnFile() {
        Driver ui;
        const auto restore = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
        const QByteArray original = readFile(sourcePath("tests/data/inputs/two-steps.json"));
        for (const QString folder : {"unrelated", "own"}) {
            QDir().mkpath(ui.home.filePath(folder));
            QDir::setCurrent(ui.home.filePath(folder));
            writeFile("lesson.json", original);
        }
        ui.window.startLesson("lesson.json");
        ui.action("editLesson")->trigger();
        typeInto(ui, "stepText", "mine");
        leaveCopyAsIfKilled(lessonCopies, "mine");
        ui.answering({Driver::pressButton(QMessageBox::Discard)}, [&] { ui.click("closeEditor"); });

        QDir::setCurrent(ui.home.filePath("unrelated"));
        QVERIFY(ui.window.authoring().recover());
        ui.settle();
        pressSave(ui);
        QCOMPARE(readFile("lesson.json"), original);
        QCOMPARE(firstTextIn(ui.home.filePath("own/lesson.json")), "mine");
    }

    void aDraftOfTheLastReleaseComesBackWithoutItsRelativePath() {
        Driver ui;
        lessonCopies.folder().mkpath(".");
        const QString stem = lessonCopies.newStem();
        writeFile(
            stem + ".json",
            readFile(sourcePath("tests/data/inputs/two-steps.json")).replace("first", "\uE000exact.cost}"));
        writeFile(stem + ".path", "lesson.json");
        QVERIFY(ui.window.authoring().recover());
        QCOMPARE(draftOf(ui).step()->text.local(), "{exact.cost}");
        QVERIFY(!draftOf(ui).hasFile());
    }

    void anUnfinishedLessonIsSavedAndRecovered_data() {
        QTest::addColumn<int>("tab");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("problem");
        QTest::newRow("claim") << 3 << "stepClaims"
                               << "exact.cost <"
                               << "Step 1, claim 1: it must compare";
        QTest::newRow("live number") << 0 << "stepText"
                                     << "{exact.price}"
                                     << "{exact.price} is not a live number";
        QTest::newRow("picture") << 2 << "stepNotes"
                                 << "![a](lost)"
                                 << "Step 1, the notes: the lesson has no picture";
        QTest::newRow("homework") << 0 << ""
                                  << "homework"
                                  << "Homework needs at least one";
    }

    void anUnfinishedLessonIsSavedAndRecovered() {
        QFETCH(const int, tab);
        QFETCH(const QString, field);
        QFETCH(const QString, typed);
        QFETCH(const QString, problem);
        Driver ui;
        const QString path = editCopyOf(ui, "two-steps.json");
        openTab(ui, tab);
        if (field.isEmpty()) {
            ui.action("draftIsHomework")->trigger();
        } else {
            typeInto(ui, qPrintable(field), typed);
        }
        QTRY_VERIFY2(ui.text("draftProblem").contains(problem), qPrintable(ui.text("draftProblem")));
        leaveCopyAsIfKilled(lessonCopies, typed.toUtf8());
        ui.answering({Driver::pressButton(QMessageBox::Discard)}, [&] { ui.click("closeEditor"); });
        QVERIFY(ui.window.authoring().recover());
        QVERIFY(draftOf(ui).isModified());
        ui.settle();
        pressSave(ui);
        QVERIFY(readFile(path).contains(typed.toUtf8()));

        ui.click("closeEditor");
        QTRY_VERIFY(ui.window.authoring().draft() == nullptr);
        ui.answering({Driver::pickFile(path), Driver::pressButton("Open it in the editor")},
                     [&] { ui.action("open")->trigger(); });
        QTRY_VERIFY(ui.text("draftProblem").contains(problem));
    }

    void everyUnsavedLessonComesBack() {
        Driver ui;
        ui.action("writeLesson")->trigger();
        for (const char* title : {"One", "Two", "Three"}) {
            typeInto(ui, "draftTitle", title);
            leaveCopyAsIfKilled(lessonCopies, title);
        }
        ui.answering({Driver::pressButton(QMessageBox::Discard)}, [&] { ui.click("closeEditor"); });
        openFirstScenario(ui.window, {});
        std::multiset<QString> titles;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = qobject_cast<MainWindow*>(widget)) {
                titles.insert(window->authoring().draft()->lesson().title.local());
            }
        }
        QCOMPARE(titles, (std::multiset<QString>{"One", "Two", "Three"}));
    }

    void aRecoveredLessonCoversNoRecoveredCity() {
        Driver ui;
        openLondon(ui);
        dragBexley(ui);
        const Scenario mine = ui.scenario();
        leaveCopyAsIfKilled(scenarioCopies, "bexley");
        editCopyOf(ui, "two-steps.json");
        typeInto(ui, "draftTitle", "Ten");
        leaveCopyAsIfKilled(lessonCopies, "\"Ten\"");

        MainWindow& first = ui.window.openAnother();
        openFirstScenario(first, {});
        QVERIFY(first.workspace().scenario() == mine);
        QVERIFY(first.authoring().draft() == nullptr);
        QVERIFY(!Autosave::hasAnythingToRecover());
    }

    void aNoticeStaysInsideAViewThatShrinks() {
        Driver ui;
        ui.action("lesson10")->trigger();
        ui.settle();
        ui.workspace.notices.say("A notice");
        ui.window.resize(1200, 700);
        const QWidget* toast = ui.find("toast");
        QTRY_COMPARE(ui.window.centralWidget()->height(), 700);
        QVERIFY(toast->isVisible());
        QVERIFY(toast->parentWidget()->rect().contains(toast->geometry()));
    }

    void aStepThatOthersQuoteCanBeDeleted() {
        Driver ui;
        ui.action("lesson10")->trigger();
        ui.key(Qt::Key_PageDown);
        ui.action("editLesson")->trigger();
        ui.settle();
        const Lesson before = draftOf(ui).lesson();
        ui.click("removeStep");
        QVERIFY(!ui.find("draftProblem")->isVisible());
        const QString path = ui.home.filePath("ten.json");
        pressSave(ui, {Driver::pickFile(path)});
        QCOMPARE(loadLesson(path).steps.size(), before.steps.size() - 1);
        ui.click("undoDraft");
        QVERIFY(draftOf(ui).lesson() == before);
    }

    void movedStepsAndChoicesAreStillTheSameHomework() {
        Driver ui;
        const QString path = editCopyOf(ui, "week-1-homework.json");
        for (const char* button : {"stepDown", "stepUp", "stepDown"}) {
            ui.click(button);
        }
        for (int turn = 0; turn < 2; ++turn) {
            ui.action("draftIsHomework")->setChecked(draftOf(ui).lesson().isHomework());
            ui.action("draftIsHomework")->trigger();
        }
        openTab(ui, 1);
        typeInto(ui, "choice1", "No");
        typeInto(ui, "choice2", "Yes");
        ui.click("rightChoice2");
        pressSave(ui);
        using enum Verdict;
        QCOMPARE(marksOfAnn(path).students.at(0).verdicts,
                 (std::vector{Unanswered, Wrong, Unanswered, Unanswered}));
    }

    void choicesThatMayHaveTradedPlacesAreAskedAbout() {
        Driver ui;
        const QString path = editCopyOf(ui, "week-1-homework.json");
        openTab(ui, 1);
        typeInto(ui, "choice1", "Yes, it does");
        pressSave(ui);
        const QByteArray before = readFile(path);
        typeInto(ui, "choice1", "No, it does not");
        typeInto(ui, "choice2", "Of course");
        pressSave(ui, {[](QDialog& dialog) {
                      QVERIFY(
                          dialog.property("text").toString().contains(R"(Step 1: "No" becomes "Of course")"));
                      dialog.reject();
                  }});
        QCOMPARE(readFile(path), before);
        pressSave(ui, {Driver::pressButton("That is right")});
        QVERIFY(readFile(path).contains("Of course"));
    }

    void aNewTitleOrFileAsksWhetherItIsNewHomework() {
        Driver ui;
        const QString weekOne = editCopyOf(ui, "week-1-homework.json");
        typeInto(ui, "draftTitle", "Week 1, corrected");
        pressSave(ui, {Driver::pressButton("The same, corrected")});
        QCOMPARE(marksOfAnn(weekOne).students.size(), 1U);

        const QString weekTwo = ui.home.filePath("two.json");
        typeInto(ui, "draftTitle", "Week 2");
        QString message;
        pressSave(ui, {Driver::pressButton("A new homework"), Driver::pickFile(weekOne),
                       Driver::readMessage(message), Driver::pickFile(weekTwo)});
        QVERIFY2(message.contains("holds the homework \"Week 1, corrected\""), qPrintable(message));
        QCOMPARE(marksOfAnn(weekOne).students.size(), 1U);
        typeInto(ui, "stepText", "Another question?");
        pressSave(ui);
        QVERIFY(marksOfAnn(weekTwo).skipped.value(0).contains("answered another homework"));
        QVERIFY(loadLesson(weekTwo).homeworkId != loadLesson(weekOne).homeworkId);

        const QString copy = ui.home.filePath("copy.json");
        ui.answering({Driver::pressButton("The same, corrected"), Driver::pickFile(copy)},
                     [&] { ui.action("saveDraftAs")->trigger(); });
        QCOMPARE(fingerprintOf(loadLesson(copy)), fingerprintOf(loadLesson(weekTwo)));
    }

    void nothingElseReplacesAHomework() {
        Driver ui;
        const QString homework = editCopyOf(ui, "week-1-homework.json");
        const QByteArray before = readFile(homework);
        ui.action("draftIsHomework")->setChecked(true);
        ui.action("draftIsHomework")->trigger();
        const QString plain = ui.home.filePath("plain.json");
        pressSave(ui, {Driver::pressButton("Save under another name…"), Driver::pickFile(plain)});
        QVERIFY(!loadLesson(plain).isHomework());

        QString message;
        ui.answering({[&](QDialog& dialog) { Driver::type(*ui.find("homeworkTitle", &dialog), "Week 2"); },
                      Driver::pickFile(homework), Driver::readMessage(message),
                      [](QDialog& dialog) { dialog.reject(); }},
                     [&] { ui.action("setHomework")->trigger(); });
        QVERIFY2(message.contains("cannot be marked without that file"), qPrintable(message));
        QCOMPARE(readFile(homework), before);
    }

    void aLessonNeverGoesOverAnotherKindOfFile() {
        Driver ui;
        editCopyOf(ui, "two-steps.json");
        const QString city = ui.home.filePath("city.json");
        saveScenario(scenarioWith({{0, 0}}), city);
        QString message;
        ui.answering(
            {Driver::pickFile(city), Driver::readMessage(message), [](QDialog& dialog) { dialog.reject(); }},
            [&] { ui.action("saveDraftAs")->trigger(); });
        QVERIFY2(message.contains("it holds a scenario"), qPrintable(message));
        QCOMPARE(loadScenario(city).scenario.points.size(), 1U);
    }

    void aCityThatALessonCoversIsWhatSaveSaves() {
        Driver ui;
        const QString path = openLondon(ui);
        dragBexley(ui);
        const Scenario mine = ui.scenario();
        editCopyOf(ui, "two-steps.json");
        QCOMPARE(ui.scenario().points.size(), 3U);
        QVERIFY(ui.window.windowTitle().contains(u'*'));
        leaveCopyAsIfKilled(scenarioCopies, "bexley");
        ui.answering({Driver::pressButton(QMessageBox::Save)}, [&] { ui.window.close(); });
        QVERIFY(!ui.window.isVisible());
        QVERIFY(loadScenario(path).scenario == mine);

        MainWindow& other = ui.window.openAnother();
        QVERIFY(other.files().recover());
        QVERIFY(other.workspace().scenario() == mine);
    }

    void closingTheEditorBringsTheCityBack() {
        Driver ui;
        const QString path = openLondon(ui);
        dragBexley(ui);
        ui.key(Qt::Key_P, Qt::ControlModifier);
        const std::vector<PinnedRun> pins = ui.workspace.shelf.pinned();
        QCOMPARE(pins.size(), 1U);
        const Scenario mine = ui.scenario();
        editCopyOf(ui, "week-1-homework.json");
        QVERIFY(ui.workspace.shelf.pinned().empty());
        for (int step = 0; step < 3; ++step) {
            ui.key(Qt::Key_PageDown);
            ui.settle();
        }
        QVERIFY(ui.window.lessons().step().exercise.has_value());
        ui.click("closeEditor");
        QTRY_VERIFY(ui.scenario() == mine);
        QCOMPARE(ui.workspace.document.path(), path);
        QVERIFY(ui.workspace.document.isModified());
        QVERIFY(ui.workspace.aside.unsaved().empty());
        QVERIFY(ui.workspace.shelf.pinned() == pins);
        ui.workspace.document.redo();
        QCOMPARE(ui.workspace.aside.unsaved().size(), 1U);
    }

    void aStepOnABaseMapLeavesTheCityAsItIs() {
        Driver ui;
        const QString path = openLondon(ui);
        ui.key(Qt::Key_P, Qt::ControlModifier);
        ui.action("writeLesson")->trigger();
        ui.click("addStep");
        ui.settle();
        QVERIFY(isOnScreen(ui.workspace, *draftOf(ui).step()));
        ui.click("previewLesson");
        ui.settle();
        QCOMPARE(ui.workspace.document.path(), path);
        QCOMPARE(ui.workspace.shelf.pinned().size(), 1U);
    }
};

QTEST_MAIN(LessonSavingTest)
#include "lesson_saving_test.moc"
