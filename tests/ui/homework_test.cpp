#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/teaching/exercises/exercise_map.h"
#include "ui/teaching/lessons/gene_board.h"

#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

Exercise exerciseOnShow(Driver& ui) {
    LessonPlayer& player = ui.window.lessons();
    return makeExercise(player.step().exercise.value(), player.answers().at(player.stepIndex()).variant);
}

void dragChild(Driver& ui, int child, const QString& letters) {
    auto* board = ui.find<GeneBoard>("geneBoard");
    for (int done = 0; done < letters.size(); ++done) {
        const auto placeIn = [&](int parent) {
            const auto& tiles = board->rows()[parent].tiles;
            const auto found = std::ranges::find(tiles, QString(letters[done]), &GeneRow::Tile::name);
            return found == tiles.end() ? -1 : static_cast<int>(found - tiles.begin());
        };
        const int parent = placeIn(0) > 0 ? 0 : 1;
        Driver::drag(*board, board->tileBox(parent, placeIn(parent)).center().toPoint(),
                     board->tileBox(2 + child, 1 + done).center().toPoint());
        ui.settle();
    }
}

/// With the pointer wherever an exercise allows that.
void solve(Driver& ui) {
    ui.settle();
    const Exercise exercise = exerciseOnShow(ui);
    auto* map = ui.find<ExerciseMap>("exerciseMap");
    for (int index = 0; index < std::ssize(exercise.blanks); ++index) {
        const Blank& blank = exercise.blanks[index];
        const QString name = QStringLiteral("blank%1").arg(index + 1);
        switch (blank.kind) {
        case Blank::Kind::Number:
            Driver::type(*ui.find(name), blank.solutionText(), false);
            break;
        case Blank::Kind::Choice:
            ui.click(name + u':' + blank.solution);
            break;
        case Blank::Kind::Child:
            dragChild(ui, index, blank.solution);
            break;
        case Blank::Kind::Route:
            for (const QChar letter : blank.solution) {
                const PointIndex point = exercise.map->findPoint(QString(letter).toStdString()).value();
                Driver::click(*map, map->pixelOf(exercise.map->points[point].position).toPoint());
                ui.settle();
            }
            break;
        case Blank::Kind::Place:
            Driver::drag(*map, map->pixelOf(exercise.map->points.back().position).toPoint(),
                         map->pixelOf(placeNamed(blank.solution).value()).toPoint());
        }
    }
    ui.settle();
}

void openAs(Driver& ui, const QString& path, const QString& student) {
    ui.answering({Driver::pickFile(path),
                  [&](QDialog& dialog) { Driver::type(*ui.find("student", &dialog), student); }},
                 [&] { ui.key(Qt::Key_O, Qt::ControlModifier); });
    ui.settle();
}

} // namespace

class HomeworkTest : public QObject {
    Q_OBJECT

private slots:
    void practiceChecksAndDrawsAnother() {
        Driver ui;
        ui.action("practise")->trigger();
        for (const ExerciseKind kind : allExerciseKinds()) {
            solve(ui);
            ui.click("checkExercise");
            QTRY_VERIFY2(
                ui.text("exerciseWords").contains("✓ Right."),
                qPrintable(exerciseTitle(kind) + QString::number(ui.window.lessons().step().variant)));
            ui.key(Qt::Key_PageDown);
        }
        const Seed before = ui.window.lessons().answers().at(8).variant;
        ui.click("checkExercise");
        QVERIFY(ui.window.lessons().answers().at(8).variant != before);
        QTRY_COMPARE(ui.find<QLineEdit>("blank1")->text(), QString());
    }

    void practiceGoesStraightToAnyExercise() {
        Driver ui;
        ui.action("practise")->trigger();
        QTRY_VERIFY(ui.find("exerciseChooser")->isVisible());
        QMenu* menu = ui.find<QToolButton>("exerciseChooser")->menu();
        menu->popup({});
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(5)).center());
        QCOMPARE(ui.window.lessons().step().exercise, allExerciseKinds()[5]);
    }

    void practiceFitsASmallWindow() {
        Driver ui;
        ui.window.resize(1024, 768);
        ui.action("practise")->trigger();
        for (std::size_t click = 0; click < 2 * allExerciseKinds().size(); ++click) {
            ui.settle();
            QTRY_COMPARE(layoutFaults(ui.window), QStringList());
            ui.key(Qt::Key_PageDown);
        }
    }

    void closingAnExerciseLeavesACity() {
        Driver ui;
        ui.action("practise")->trigger();
        ui.settle();
        QVERIFY(ui.scenario().points.empty());
        ui.click("leavePresent");
        ui.settle();
        QCOMPARE(ui.workspace.view->stage, Stage::Explore);
        QVERIFY(ui.workspace.results().optimum().has_value());
    }

    void aWrongAnswerIsShownTheStep() {
        Driver ui;
        ui.action("practise")->trigger();
        ui.settle();
        Driver::type(*ui.find("blank1"), "1..", false);
        QTRY_COMPARE(ui.text("blankMark"), "?");
        Driver::type(*ui.find("blank1"), "", false);
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_Return, Qt::Key_1, Qt::Key_Return}) {
            ui.key(key);
        }
        QTRY_VERIFY(ui.text("exerciseWords").contains("Not quite."));
        QCOMPARE(ui.find("formula", ui.find("exercise"))->accessibleDescription(),
                 exerciseOnShow(ui).working.formula);
        QCOMPARE(ui.text("blankMark"), "✗");
    }

    void fromSettingThroughHandingInToMarks() {
        Driver ui;
        const QString homework = ui.home.filePath("week 1.json");
        const QDir inbox(ui.home.filePath("inbox"));
        inbox.mkpath(".");
        ui.answering({[&](QDialog& dialog) {
                          Driver::type(*ui.find("homeworkTitle", &dialog), "Week 1", false);
                          Driver::type(*ui.find("stage_2", &dialog), "2");
                      },
                      Driver::pickFile(homework)},
                     [&] { ui.action("setHomework")->trigger(); });
        QCOMPARE(loadLesson(homework).steps.size(), 10U);

        openAs(ui, homework, "<b>17</b>");
        const Seed firstVariant = ui.window.lessons().answers().at(0).variant;
        for (int task = 0; task < 10; ++task) {
            solve(ui);
            QVERIFY(!ui.find("checkExercise")->isVisible());
            ui.key(Qt::Key_PageDown);
            QVERIFY(!ui.window.lessons().answers().at(task).isRevealed);
        }
        ui.answering({[&](QDialog& dialog) {
                         QVERIFY(ui.find<QComboBox>("exportFormat")->findData("exportWorksheet") >= 0);
                         QCOMPARE(ui.find<QComboBox>("exportFormat")->findData("exportAnswers"), -1);
                         dialog.reject();
                     }},
                     [&] { ui.action("export")->trigger(); });
        QVERIFY(!ui.find("exerciseChooser")->isVisible());
        QVERIFY(!ui.action("editLesson")->isEnabled());
        ui.answering({Driver::pickFile(inbox.filePath("a.json"))}, [&] { ui.click("handIn"); });

        openAs(ui, homework, "=18");
        QVERIFY(ui.window.lessons().answers().at(0).variant != firstVariant);
        ui.key(Qt::Key_PageDown);
        solve(ui);
        ui.answering({Driver::pressButton("Hand in anyway"), Driver::pickFile(inbox.filePath("b.json"))},
                     [&] { ui.click("handIn"); });
        writeFile(inbox.filePath("c.json"), "{");

        const QString marks = ui.home.filePath("marks.csv");
        ui.answering({Driver::pickFile(homework), Driver::pickFile(inbox.path()),
                      [&](QDialog& dialog) {
                          QTRY_COMPARE(ui.text("marksSummary"), "Students marked: 2. Files skipped: 1.");
                          QCOMPARE(ui.cell("studentMarks", 0, 0), "<b>17</b>");
                          QCOMPARE(ui.cell("studentMarks", 0, 2), "10 of 10");
                          QCOMPARE(ui.cell("hardestTasks", 9, 0), "2  Make a drone win");
                          QVERIFY(
                              ui.find<QPlainTextEdit>("skippedFiles")->toPlainText().contains("\nc.json: "));
                          ui.clickCell("studentMarks", 1, 0);
                          QVERIFY(ui.find<QPlainTextEdit>("studentAnswers")
                                      ->toPlainText()
                                      .startsWith("=18\n1 ○    (right would be: "));
                          ui.click("saveMarks");
                          dialog.reject();
                      },
                      Driver::pickFile(marks)},
                     [&] { ui.action("markHomework")->trigger(); });
        QVERIFY(readFile(marks).contains("'=18,1,10,10,,1,"));
    }

    void progressSurvivesARestart() {
        Driver ui;
        const QString homework = sourcePath("tests/data/lesson-version-2.json");
        openAs(ui, homework, "S 17");
        ui.window.lessons().go(2);
        ui.settle();
        ui.key(Qt::Key_2);
        ui.key(Qt::Key_PageDown);
        solve(ui);
        QVERIFY(!ui.find("lessonAnswer")->isVisible());

        LessonAnswers later;
        later.start(std::make_shared<const Lesson>(loadLesson(homework)), "s  17");
        QCOMPARE(later.choiceAt(2), 1);
        QVERIFY(exerciseOnShow(ui).accepts(later.at(3).answer));
        later.start(std::make_shared<const Lesson>(loadLesson(homework)), "S 18");
        QCOMPARE(later.openSteps(), (QStringList{"3", "4"}));
    }

    void twoWindowsShareOneStudentsAnswers() {
        Driver ui;
        const QString homework = sourcePath("tests/data/inputs/week-1-homework.json");
        openAs(ui, homework, "Ann");
        LessonPlayer& other = ui.window.openAnother().lessons();
        other.start(loadLesson(homework), 1, "Ann");
        ui.activate();
        other.choose(1);
        ui.key(Qt::Key_1);
        QTRY_COMPARE(other.answers().choiceAt(0), 0);

        const QString handedIn = ui.home.filePath("ann.json");
        other.answers().set(2, {"1", "2"});
        ui.answering({Driver::pressButton("Hand in anyway"), Driver::pickFile(handedIn)},
                     [&] { ui.click("handIn"); });
        QCOMPARE(readNamed(handedIn, readAnswers).answers,
                 (std::map<int, Answer>{{1, {"1"}}, {2, {"2"}}, {3, {"1", "2"}}}));
    }

    void progressBelongsToOneHomework() {
        const Driver ui;
        Lesson homework = loadLesson(sourcePath("tests/data/inputs/week-1-homework.json"));
        // Where release 0.2.0 kept it.
        const QDir folder(ui.home.filePath("data/relaylab/relaylab/homework"));
        folder.mkpath(".");
        writeFile(folder.filePath("6c306ce7526d5a7e-49915e0d7d4b402e.json"),
                  readFile(sourcePath("tests/data/inputs/week-1-answers.json")));
        const auto firstChoice = [&] {
            LessonAnswers answers;
            answers.start(std::make_shared<const Lesson>(homework), "Ann");
            return answers.choiceAt(0);
        };
        QCOMPARE(firstChoice(), 1);
        homework.title.setLocal("Week 2");
        QCOMPARE(firstChoice(), std::nullopt);
        homework.formerTitles << "Week 1";
        QCOMPARE(firstChoice(), 1);
    }

    void answersThatCannotBeKeptAreAskedAbout() {
        Driver ui;
        // A file in the folder's place makes each write fail, as a full disk does.
        QDir().mkpath(ui.home.filePath("data/relaylab/relaylab"));
        writeFile(ui.home.filePath("data/relaylab/relaylab/homework"), {});
        const QString homework = sourcePath("tests/data/inputs/week-1-homework.json");
        openAs(ui, homework, "Ann");
        ui.key(Qt::Key_2);
        ui.click("leavePresent");
        ui.answering({Driver::pressButton(QMessageBox::Cancel)}, [&] { ui.window.close(); });
        QVERIFY(ui.window.isVisible());
        openAs(ui, homework, "Ann");
        QCOMPARE(ui.window.lessons().answers().choiceAt(0), 1);

        const QString elsewhere = ui.home.filePath("ann.json");
        ui.answering({Driver::pressButton(QMessageBox::Save), Driver::pickFile(elsewhere)},
                     [&] { ui.window.close(); });
        QVERIFY(!ui.window.isVisible());
        QCOMPARE(readNamed(elsewhere, readAnswers).answers.at(1), Answer{"2"});
    }

    void aStudentGoesOnFromAHandedInFile() {
        Driver ui;
        const QString handedIn = sourcePath("tests/data/inputs/week-1-answers.json");
        const auto open = [&] { ui.key(Qt::Key_O, Qt::ControlModifier); };
        QString message;
        ui.answering({Driver::pickFile(handedIn), Driver::readMessage(message)}, open);
        QVERIFY2(message.contains("the answers of Ann to \"Week 1\""), qPrintable(message));

        openAs(ui, sourcePath("tests/data/inputs/week-1-homework.json"), "ann");
        ui.key(Qt::Key_PageDown);
        ui.settle();
        ui.key(Qt::Key_1);
        ui.answering({Driver::pickFile(handedIn)}, open);
        QCOMPARE(ui.window.lessons().answers().choiceAt(0), 1);
        QCOMPARE(ui.window.lessons().answers().choiceAt(1), 0);
    }

    void answersNeverGoOverTheHomework() {
        Driver ui;
        const QString homework = ui.home.filePath("homework.json");
        QFile::copy(sourcePath("tests/data/lesson-version-2.json"), homework);
        openAs(ui, homework, "17");
        QString message;
        ui.answering({Driver::pressButton("Hand in anyway"), Driver::pickFile(homework),
                      Driver::readMessage(message), [](QDialog& dialog) { dialog.reject(); }},
                     [&] { ui.click("handIn"); });
        QVERIFY(message.contains("Choose another name"));
        QVERIFY(isLessonFile(homework));
    }
};

QTEST_MAIN(HomeworkTest)
#include "homework_test.moc"
