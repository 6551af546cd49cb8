#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/teaching/lessons/course.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void startWriting(Driver& ui) {
    ui.load(scenarioWith({{0, 0}, {7, 2}, {7, -3}, {14, 0}}));
    ui.action("writeLesson")->trigger();
    ui.settle();
}

void typeOn(Driver& ui, const QByteArray& text) {
    for (const char character : text) {
        QTest::keyClick(ui.window.windowHandle(), character);
    }
}

void addStep(Driver& ui, const QByteArray& text) {
    ui.click("addStep");
    typeOn(ui, text);
    ui.settle();
}

const Lesson& draftOf(Driver& ui) {
    return ui.window.authoring().draft()->lesson();
}

QStringList textsOf(Driver& ui) {
    QStringList texts;
    for (const LessonStep& step : draftOf(ui).steps) {
        texts << step.text.local();
    }
    return texts;
}

void openTab(Driver& ui, int index) {
    auto* tabs = ui.find<QTabWidget>("stepForm")->tabBar();
    Driver::click(*tabs, tabs->tabRect(index).center());
}

Lesson saved(Driver& ui) {
    const QString path = ui.home.filePath("mine.json");
    ui.answering({Driver::pickFile(path)}, [&] { ui.key(Qt::Key_S, Qt::ControlModifier); });
    return loadLesson(path);
}

} // namespace

class AuthoringTest : public QObject {
    Q_OBJECT

private slots:
    void aStepKeepsWhatWasOnScreen() {
        Driver ui;
        startWriting(ui);
        ui.key(Qt::Key_F7);
        Driver::type(*ui.find("seed"), "7");
        ui.key(Qt::Key_F6);
        Driver::drag(ui.map(), ui.pixelOf("B"), ui.pixelOf("B") + QPoint(30, 20));
        const Scenario dragged = ui.scenario();
        addStep(ui, "One");
        QCOMPARE(ui.workspace.view->stage, Stage::Present);
        ui.workspace.playback.seek(1, Landmark::Selection);
        ui.settle();
        const int place = ui.workspace.playback.stepIndex();
        addStep(ui, "Two");

        const Lesson lesson = saved(ui);
        QVERIFY(*lesson.steps[0].scenario == dragged);
        QCOMPARE(lesson.steps[0].seed, Seed{7});
        QCOMPARE(lesson.steps[0].view.exhibits, (std::vector{Exhibit::Map, Exhibit::Plot}));
        QCOMPARE(lesson.steps[1].operation, Landmark::Selection);
        QCOMPARE(ui.workspace.playback.stepIndex(), place);
        QTRY_VERIFY(ui.text("lessonText").contains("Two"));
        QVERIFY(ui.scenario() == dragged);
        QVERIFY(!ui.workspace.document.isModified());

        QString message;
        ui.answering({Driver::pickFile(ui.home.filePath("mine.json")), Driver::readMessage(message),
                      [](QDialog& dialog) { dialog.reject(); }},
                     [&] { ui.action("saveAs")->trigger(); });
        QVERIFY(message.contains("holds a lesson"));
    }

    void theEditorSaysWhatIsNotYetInAStep() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "One");
        ui.workspace.view.set(&View::exhibits, {Exhibit::Population});
        QTRY_VERIFY(ui.text("draftAdvice").contains("Take this screen"));
        ui.click("updateStep");
        QTRY_VERIFY(!ui.find("draftAdvice")->isVisible());
        QCOMPARE(draftOf(ui).steps[0].view.exhibits, std::vector{Exhibit::Population});

        Lesson homework = builtInCourse().front();
        homework.homeworkId = "1";
        ui.answering({Driver::pressButton(QMessageBox::Discard)},
                     [&] { ui.window.authoring().edit(homework, 0); });
        QTRY_VERIFY(ui.text("draftAdvice").contains("must not give the answer away"));
    }

    void runsThatAStepCannotHoldStayAndAreNamed() {
        Driver ui;
        ui.loadExample();
        ui.workspace.trials.set(Variation::NoSelection, true);
        ui.workspace.shelf.runSeeds();
        ui.settle();
        ui.action("writeLesson")->trigger();
        addStep(ui, "One");
        QVERIFY(ui.workspace.trials.has(Variation::NoSelection));
        QCOMPARE(std::ssize(ui.workspace.shelf.seeds()), RunShelf::seedCount);
        QTRY_VERIFY(ui.text("draftAdvice").startsWith("A step holds only the live run."));
    }

    void marksAndLiveNumbersComeFromButtons() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "Cost");
        ui.key(Qt::Key_A, Qt::ControlModifier);
        ui.key(Qt::Key_B, Qt::ControlModifier);
        ui.click("list");
        typeOn(ui, ": ");
        QTimer::singleShot(50, &ui.window, [&] {
            ui.action("exact.cost")->trigger();
            QApplication::activePopupWidget()->close();
        });
        ui.click("liveNumber");
        QTRY_COMPARE(textsOf(ui), QStringList{"- **Cost**: {exact.cost}"});
        QTRY_VERIFY(ui.text("lessonText")
                        .contains("<b>Cost</b>: " + fixed(ui.workspace.results().optimum().value())));

        const QString picture = ui.home.filePath("a [b].png");
        QImage image(4000, 20, QImage::Format_RGB32);
        image.fill(Qt::red);
        image.save(picture);
        ui.answering({Driver::pickFile(picture)}, [&] { ui.click("picture"); });
        QTRY_VERIFY(ui.text("lessonText").contains("<img"));
        QVERIFY(ui.mapMessages().contains("made smaller"));
        const Lesson lesson = saved(ui);
        QCOMPARE(QImage::fromData(lesson.images.begin()->second).width(), 1920);
        QVERIFY(lesson.steps[0].shows(Exhibit::Text));
    }

    void aQuestionAndNotesAreSavedAndPreviewed() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "Which?");
        openTab(ui, 1);
        Driver::type(*ui.find("choice1"), "This", false);
        QTRY_VERIFY(ui.text("draftProblem").contains("Step 1: a question needs at least two"));
        Driver::type(*ui.find("choice2"), "That", false);
        ui.click("rightChoice2");
        openTab(ui, 2);
        Driver::type(*ui.find("stepNotes"), "Let them vote.", false);
        QTRY_VERIFY(!ui.find("draftProblem")->isVisible());
        QVERIFY(ui.workspace.planning.isHeld());
        addStep(ui, "Because.");
        QVERIFY(!ui.workspace.planning.isHeld());
        QCOMPARE(saved(ui).steps[0].notes.local(), "Let them vote.");

        ui.click("previewLesson");
        QVERIFY(!ui.find("lessonEditor")->isVisible());
        ui.key(Qt::Key_PageUp);
        ui.settle();
        ui.key(Qt::Key_2);
        ui.key(Qt::Key_PageDown);
        QTRY_COMPARE(ui.text("lessonAnswer"), "✓ Right: That");
        ui.key(Qt::Key_PageUp);
        ui.key(Qt::Key_Escape);
        QTRY_VERIFY(ui.find("lessonEditor")->isVisible());
        QCOMPARE(ui.window.authoring().draft()->stepIndex(), 0);
    }

    void aPreviewMayOutliveItsEditor() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "Only");
        saved(ui);
        // On a slow machine, both clicks arrive before the first has had its effect.
        ui.find<QAbstractButton>("closeEditor")->click();
        ui.find<QAbstractButton>("previewLesson")->click();
        QTRY_VERIFY(ui.window.authoring().draft() == nullptr);
        ui.key(Qt::Key_Escape);
        ui.settle();
        QCOMPARE(ui.workspace.view->stage, Stage::Explore);
    }

    void reorderingAndTypingAreUndone() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "One");
        addStep(ui, "Two");
        ui.click("stepUp");
        QCOMPARE(textsOf(ui), (QStringList{"Two", "One"}));
        ui.click("removeStep");
        for (const QStringList& before : {QStringList{"Two", "One"}, {"One", "Two"}, {"One", ""}, {"One"}}) {
            ui.key(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(textsOf(ui), before);
        }
        ui.click("redoDraft");
        ui.click("redoDraft");
        QTRY_VERIFY(ui.text("lessonText").contains("Two"));
        QCOMPARE(ui.undoSteps(), 0);
    }

    void aNewThemeKeepsTheDraft() {
        Driver ui;
        startWriting(ui);
        addStep(ui, "Kept");
        ui.appearance.setDark(true);
        ui.settle();
        QTRY_VERIFY(ui.text("lessonText").contains("Kept"));
        ui.answering({Driver::pressButton(QMessageBox::Cancel)}, [&] { ui.window.close(); });
        QVERIFY(ui.window.isVisible());
    }

    void aBuiltInLessonCanBeAdapted_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("English") << "en";
        QTest::newRow("Chinese") << "zh_CN";
    }

    void aBuiltInLessonCanBeAdapted() {
        QFETCH(const QString, language);
        Driver ui(language);
        ui.action("lesson1")->trigger();
        ui.key(Qt::Key_PageDown);
        ui.action("editLesson")->trigger();
        for (const int tab : {3, 2, 1, 0}) {
            openTab(ui, tab);
            ui.settle();
            QTRY_COMPARE(layoutFaults(*ui.find("lessonEditor")), QStringList());
        }
        QCOMPARE(ui.window.size(), QSize(1366, 768));
        Driver::type(*ui.find("stepTitle"), "Mine", false);
        LessonText title = builtInCourse()[0].steps[1].title;
        title.versions[language] = "Mine";
        QVERIFY(saved(ui).steps[1].title == title);
    }
};

QTEST_MAIN(AuthoringTest)
#include "authoring_test.moc"
