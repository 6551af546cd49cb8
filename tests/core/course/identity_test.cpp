#include "core/course/homework/marking.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/support/scenarios.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// Saved by 0.2.0: two questions, whose answers are Yes and No, and two exercises.
Lesson weekOne() {
    return loadLesson(sourcePath("tests/data/inputs/week-1-homework.json"));
}

/// Saved by 0.2.0 too. She answered only the first question, with No.
QByteArray answersOfAnn() {
    return readFile(sourcePath("tests/data/inputs/week-1-answers.json"));
}

/// The homework goes through its file first.
Marks marksOf(const Lesson& homework, const QByteArray& answers) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("answers.json"), answers);
    return markHomework(readLesson(writeLesson(homework)), {folder.path()});
}

QByteArray perfectAnswersTo(const Lesson& homework) {
    AnswerSheet sheet{fingerprintOf(homework), homework.title.local(), "Bo", QDateTime::currentDateTimeUtc()};
    for (const LessonStep& task : homework.steps) {
        sheet.setAnswer(task, task.exercise
                                  ? makeExercise(*task.exercise, variantFor(homework, "Bo", task)).solution()
                                  : Answer{QString::number(task.answer + 1)});
    }
    return writeAnswers(sheet);
}

/// As the editor changes them: only the words, and the place of the right one.
void retype(LessonStep& question, const QStringList& choices, int right) {
    question.choices.assign(choices.size(), {});
    for (int place = 0; place < choices.size(); ++place) {
        question.choices[place].setLocal(choices[place]);
    }
    question.answer = right;
}

} // namespace

/// Handed-in answers keep their meaning while a teacher edits the homework.
class IdentityTest : public QObject {
    Q_OBJECT

private slots:
    void answersFollowTheirTasksAndChoicesInAnyOrder() {
        const QByteArray perfect = perfectAnswersTo(weekOne());
        Lesson homework = weekOne();
        Random random(3);
        for (int round = 0; round < 12; ++round) {
            HomeworkHistory history;
            history.remember(homework);
            std::swap(homework.steps[random.below(4)], homework.steps[random.below(4)]);
            for (LessonStep& step : homework.steps) {
                if (!step.exercise && random.chance(0.5)) {
                    std::swap(step.choices[0], step.choices[1]);
                    step.answer = 1 - step.answer;
                }
            }
            homework = readLesson(writeLesson(history.continuedBy(homework)));
            QCOMPARE(marksOf(homework, perfect).students.at(0).score(), 4);
            const StudentMarks ann = marksOf(homework, answersOfAnn()).students.at(0);
            for (std::size_t place = 0; place < 4; ++place) {
                QCOMPARE(ann.verdicts[place],
                         homework.steps[place].text.local() == "Q1?" ? Verdict::Wrong : Verdict::Unanswered);
            }
        }
    }

    void aChoiceKeepsItsId_data() {
        QTest::addColumn<QList<QStringList>>("saves");
        QTest::addColumn<QList<int>>("ids");
        QTest::newRow("reworded") << QList<QStringList>{{"Yes, it does", "No, it does not"}} << QList{1, 2};
        QTest::newRow("moved and reworded") << QList<QStringList>{{"No!", "Yes"}} << QList{2, 1};
        QTest::newRow("one put before") << QList<QStringList>{{"Maybe", "Yes", "No"}} << QList{3, 1, 2};
        QTest::newRow("saved halfway")
            << QList<QStringList>{{"No", "No"}, {"No", ""}, {"No", "Yes"}} << QList{2, 1};
        QTest::newRow("one deleted, one added")
            << QList<QStringList>{{"Yes", "No", "Maybe"}, {"Yes", "No"}, {"Yes", "No", "Never"}}
            << QList{1, 2, 4};
    }

    void aChoiceKeepsItsId() {
        QFETCH(const QList<QStringList>, saves);
        Lesson saved = weekOne();
        HomeworkHistory history;
        for (const QStringList& choices : saves) {
            history.remember(saved);
            retype(saved.steps[0], choices, 0);
            saved = history.continuedBy(saved);
        }
        QTEST(QList<int>(saved.steps[0].choiceIds.begin(), saved.steps[0].choiceIds.end()), "ids");
    }

    void choicesMovedInAFileWithoutIdsAreFoundByTheirWords() {
        Lesson homework = weekOne();
        retype(homework.steps[0], {"No", "Yes"}, 1);
        QCOMPARE(marksOf(homework, perfectAnswersTo(weekOne())).students.at(0).score(), 4);
    }

    void aCopyWithAnotherTitleIsAnotherHomework() {
        Lesson homework = weekOne();
        HomeworkHistory history;
        history.remember(homework);
        homework.title.versions["zh_CN"] = "第一周";
        QVERIFY(!history.isRetitled(homework));
        homework.title.setLocal("Week 2");
        QVERIFY(history.isRetitled(homework));
        const Marks marks = marksOf(homework, answersOfAnn());
        QVERIFY(marks.students.empty());
        QVERIFY2(marks.skipped.value(0).contains("Ann answered \"Week 1\""),
                 qPrintable(marks.skipped.value(0)));
        QCOMPARE(marksOf(history.continuedBy(homework), answersOfAnn()).students.size(), 1U);
    }

    void twoTasksCannotShareAnId() {
        Lesson homework = weekOne();
        homework.steps[2].taskId = 1;
        QVERIFY_THROWS_EXCEPTION(FileError, readLesson(writeLesson(homework)));
    }

    void theSavedFilesOfThisVersionKeepTheirMarks() {
        const Lesson homework = loadLesson(sourcePath("tests/data/lesson-version-3.json"));
        const Marks marks = markHomework(homework, {sourcePath("tests/data/answers-version-1-chosen.json"),
                                                    sourcePath("tests/data/inputs/week-1-answers.json")});
        QCOMPARE(marks.skipped, QStringList());
        using enum Verdict;
        QCOMPARE(marks.students.at(0).verdicts, (std::vector{Unanswered, Unanswered, Wrong, Unanswered}));
        QCOMPARE(marks.students.at(1).verdicts, (std::vector{Wrong, Right, Right, Unanswered}));
    }

    void theMarksSayWhatChangedSinceAStudentAnswered() {
        Lesson homework = weekOne();
        homework.steps.pop_back();
        retype(homework.steps[0], {"Of course", "No"}, 0);
        const StudentMarks student = marksOf(homework, perfectAnswersTo(weekOne())).students.at(0);
        QCOMPARE(student.score(), 3);
        QCOMPARE(student.remarks.size(), 2);
        QVERIFY(student.remarks[0].startsWith("In q1 the student chose \"Yes\""));
        QVERIFY(student.remarks[1].startsWith("The file answers 1 task"));
    }
};

QTEST_GUILESS_MAIN(IdentityTest)
#include "identity_test.moc"
