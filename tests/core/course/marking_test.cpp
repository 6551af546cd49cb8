#include "core/course/homework/marking.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/support/program.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <fstream>

#ifdef Q_OS_LINUX
#include <sys/stat.h>
#include <unistd.h>
#endif

using namespace relaylab;
using namespace relaylab::test;

namespace {

Lesson homeworkCalled(const QString& id) {
    Lesson homework =
        exerciseLesson("Week 1", {ExerciseKind::PriceLeg, ExerciseKind::Crossover, ExerciseKind::Greedy}, 1);
    homework.homeworkId = id;
    return homework;
}

/// The first `right` tasks are solved, and the others left open.
AnswerSheet sheetOf(const Lesson& homework, const QString& student, int right, int day = 1) {
    AnswerSheet sheet{fingerprintOf(homework), "Week 1", student, QDateTime({2026, 3, day}, {9, 0}, Qt::UTC)};
    for (int task = 0; task < right; ++task) {
        const LessonStep& step = homework.steps[task];
        sheet.setAnswer(step,
                        makeExercise(step.exercise.value(), variantFor(homework, student, step)).solution());
    }
    return sheet;
}

} // namespace

class MarkingTest : public QObject {
    Q_OBJECT

private slots:
    void eachStudentHasTheirOwnVariant() {
        const Lesson homework = homeworkCalled("a");
        QCOMPARE(variantFor(homework, " ｓ17  Li", homework.steps[0]),
                 variantFor(homework, "S17 li", homework.steps[0]));
        QVERIFY(variantFor(homework, "S17", homework.steps[0]) !=
                variantFor(homework, "S18", homework.steps[0]));
        QVERIFY(variantFor(homework, "S17", homework.steps[0]) !=
                variantFor(homework, "S17", homework.steps[1]));
        QVERIFY(variantFor(homework, "S17", homework.steps[0]) !=
                variantFor(homeworkCalled("b"), "S17", homework.steps[0]));
    }

    void badFilesAreReportedAndStopNothing() {
        const QTemporaryDir folder;
        const Lesson homework = homeworkCalled("a");
        saveLesson(homework, folder.filePath("homework.json"));
        QDir(folder.path()).mkdir("late");
        AnswerSheet copied = sheetOf(homework, "S1", 1);
        copied.student = "S4";
        for (const auto& [name, bytes] : std::initializer_list<std::pair<const char*, QByteArray>>{
                 {"1.json", writeAnswers(sheetOf(homework, "S1", 3))},
                 {"2.json", writeAnswers(sheetOf(homework, "S2", 3))},
                 {"late/2.json", writeAnswers(sheetOf(homework, "s2", 2, 2))},
                 {"3.json", writeAnswers(sheetOf(homework, "=SUM(1,2)", 0))
                                .replace("\"saved\"", "\"score\":3,\"saved\"")},
                 {"4.json", writeAnswers(copied)},
                 {"cut.json", writeAnswers(sheetOf(homework, "S5", 3)).left(90)},
                 {"foreign.json", writeAnswers(sheetOf(homeworkCalled("b"), "S6", 3))},
                 {"photo.png", "\x89PNG"}}) {
            writeFile(folder.filePath(name), bytes);
        }
        const QStringList arguments{"lesson",      "mark", folder.filePath("homework.json"),
                                    folder.path(), "-o",   folder.filePath("marks.csv")};
        runProgram("relaylab-cli", arguments);
        const ProgramResult result = runProgram("relaylab-cli", arguments);
        QCOMPARE(result.status, 0);
        const QString csv = QString::fromUtf8(readFile(folder.filePath("marks.csv")));
        for (const char* row :
             {"student,score,out_of,percent,q1,q2,q3,saved,file,remarks\r\n", "\"'=SUM(1,2)\",0,3,0,,,,",
              "S1,3,3,100,1,1,1,", "s2,2,3,66.7,1,1,,", "S4,0,3,0,0,,,",
              "/2.json has this name too, and other answers, which would score 3."}) {
            QVERIFY2(csv.contains(row), qPrintable(csv));
        }
        for (const char* words : {"2.json: S2 handed in other answers",
                                  "cut.json: ", "photo.png: this is not a file that Hand in saved",
                                  "foreign.json: S6 answered another homework",
                                  "Files skipped: 4. The hardest questions first:\n"}) {
            QVERIFY2(result.errors.contains(words), qPrintable(result.errors));
        }
        QVERIFY(result.errors.indexOf("q3, right for 1 of 4") <
                result.errors.indexOf("q1, right for 2 of 4"));
    }

#ifdef Q_OS_LINUX
    void namesThatAreNotUtf8AreMarked() {
        const QTemporaryDir folder;
        const Lesson homework = homeworkCalled("a");
        saveLesson(homework, folder.filePath("homework.json"));
        const std::filesystem::path inbox = folder.filePath("inbox").toStdString();
        const auto removal = qScopeGuard([&] { std::filesystem::remove_all(inbox); }); // which Qt cannot do
        // 张三 and 李四 in GBK, which Qt reads as the same name.
        std::filesystem::create_directories(inbox / "\xd5\xc5\xc8\xfd");
        for (const auto& [name, student] : {std::pair{"\xd5\xc5\xc8\xfd/a.json", "S1"},
                                            {"\xc0\xee\xcb\xc4.json", "S2"},
                                            {"\xd5\xc5\xc8\xfd.json", "S3"},
                                            {".hidden.json", "S4"}}) {
            std::ofstream(inbox / name) << writeAnswers(sheetOf(homework, student, 3)).toStdString();
        }
        std::ofstream(inbox / ".DS_Store") << "Bud1";
        const Marks marks = markHomework(homework, {folder.filePath("inbox")});
        QCOMPARE(marks.skipped, QStringList());
        QCOMPARE(marks.students.size(), 4U);
        QCOMPARE(marks.students[1].path, folder.filePath(R"(inbox/\xC0\xEE\xCB\xC4.json)"));

        QProcess shell;
        shell.setWorkingDirectory(folder.path());
        shell.start("sh", {"-c", "\"$0\"/relaylab-cli lesson mark homework.json inbox/*",
                           QCoreApplication::applicationDirPath()});
        QVERIFY(shell.waitForFinished());
        const QByteArray errors = shell.readAllStandardError();
        QVERIFY2(errors.contains("students marked: 3. Files skipped: 0."), errors.constData());
    }

    void whatCannotBeReadIsListed() {
        const QTemporaryDir folder;
        const Lesson homework = homeworkCalled("a");
        const std::filesystem::path inbox = folder.path().toStdString();
        std::filesystem::create_directory(inbox / "locked");
        for (const char* name : {"locked/a.json", "private.json", "open.json"}) {
            writeFile(folder.filePath(name), writeAnswers(sheetOf(homework, name, 3)));
        }
        std::filesystem::create_symlink("gone.json", inbox / "dangling.json");
        std::filesystem::create_directory_symlink(".", inbox / "loop");
        QCOMPARE(mkfifo((inbox / "pipe").c_str(), 0644), 0);
        for (const auto& [name, mode] :
             {std::pair{".", 0755}, {"open.json", 0644}, {"locked", 0}, {"private.json", 0}}) {
            QCOMPARE(chmod((inbox / name).c_str(), mode), 0);
        }
        // Root may read anything, so it marks as nobody.
        const uid_t user = geteuid();
        QCOMPARE(seteuid(user == 0 ? 65534 : user), 0);
        Marks marks = markHomework(homework, {folder.path()});
        QCOMPARE(seteuid(user), 0);
        QCOMPARE(chmod((inbox / "locked").c_str(), 0755), 0);
        QCOMPARE(marks.students.size(), 1U);
        QCOMPARE(marks.skipped.replaceInStrings(folder.path() + u'/', ""),
                 (QStringList{"dangling.json: cannot be read: No such file or directory.",
                              "locked: cannot be read: Permission denied.",
                              "pipe: cannot be read: it is no plain file.",
                              "private.json: cannot be read: Permission denied."}));
    }
#endif

    void nothingToMarkIsAnError() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("homework.json");
        for (const auto& [id, words] : {std::pair{"", "is no homework"}, {"a", "no file holds answers"}}) {
            saveLesson(homeworkCalled(id), path);
            const ProgramResult result = runProgram("relaylab-cli", {"lesson", "mark", path, folder.path()});
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(words), qPrintable(result.errors));
        }
    }

    void releasedAnswersKeepTheirMarks() {
        const Marks marks = markHomework(loadLesson(RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-2.json"),
                                         {RELAYLAB_SOURCE_DIR "/tests/data/answers-version-1.json"});
        QCOMPARE(marks.skipped, QStringList());
        QCOMPARE(marks.students.at(0).sheet.student, "学号 17");
        QCOMPARE(marks.students.at(0).verdicts, (std::vector{Verdict::Wrong, Verdict::Right}));
    }
};

QTEST_GUILESS_MAIN(MarkingTest)
#include "marking_test.moc"
