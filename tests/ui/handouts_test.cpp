#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/window_support/driver.h"
#include "ui/teaching/exercises/exercise_map.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

const char* const hostileTitle = "</title><script>document.body.remove()</script> %4";

/// A goal with a picture, a step with a formula, a question, and then all exercises.
Lesson sampleLesson() {
    Lesson lesson = loadLesson(sourcePath("tests/data/lesson-version-2.json"));
    lesson.homeworkId.clear();
    lesson.title.setLocal(hostileTitle);
    lesson.steps.pop_back();
    std::ranges::copy(exerciseLesson({}, {allExerciseKinds().begin(), allExerciseKinds().end()}, 1).steps,
                      std::back_inserter(lesson.steps));
    return lesson;
}

QString exported(Driver& ui, const QString& action, const QString& name) {
    QString path = ui.home.filePath(name);
    ui.exportAs(action, {Driver::pickFile(path)});
    if (const QString folder = qEnvironmentVariable("RELAYLAB_SHOTS"); !folder.isEmpty()) {
        writeFile(folder + u'/' + name, readFile(path));
    }
    return path;
}

QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(120000);
    return QString::fromUtf8(process.readAllStandardOutput());
}

QStringList pagesOf(const QString& pdf) {
    QStringList pages = outputOf("pdftotext", {pdf, "-"}).split(u'\f');
    pages.removeLast();
    for (QString& page : pages) {
        page = page.simplified();
    }
    return pages;
}

/// Each step's right answer or, with `isWrong`, one that is wrong in its first blank.
QJsonArray answersTo(const Lesson& lesson, bool isWrong) {
    QJsonArray answers;
    for (const LessonStep& step : lesson.steps) {
        if (!step.exercise) {
            answers << QJsonArray{isWrong ? "2" : "1"};
            continue;
        }
        const Exercise exercise = makeExercise(*step.exercise, step.variant);
        const Blank& first = exercise.blanks.front();
        Answer answer = exercise.solution();
        answer[0] = isWrong ? QString(answer[0] == "1" ? "2" : "1") : answer[0].toLower().replace(u'.', u',');
        if (first.kind == Blank::Kind::Place) {
            ExerciseMap map;
            map.resize(440, 240);
            map.display(exercise.map, first.kind, {}, false);
            const QPointF pixel = map.pixelOf(isWrong ? exercise.map->points.back().position
                                                      : placeNamed(first.solution).value());
            answer[0] = QStringLiteral("%1 %2").arg(pixel.x() / map.width()).arg(pixel.y() / map.height());
        }
        answers << QJsonArray::fromStringList(answer);
    }
    return answers;
}

/// On a page as narrow as a phone's. The browser is given no network, and the page needs none.
QJsonArray walkInChromium(Driver& ui, const QString& page, const QJsonArray& answers) {
    const QString copy = ui.home.filePath("walked.html");
    writeFile(copy, readFile(page) + "<style>body { width: 360px; }</style><script>" +
                        readFile(sourcePath("tests/data/web-page-student.js")) + "onload = () => walk(" +
                        QJsonDocument(answers).toJson() + ");</script>");
    QStringList arguments{"--headless",
                          "--disable-gpu",
                          "--disable-dev-shm-usage",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--host-resolver-rules=MAP * ~NOTFOUND",
                          "--user-data-dir=" + ui.home.filePath("chromium"),
                          "--dump-dom",
                          QUrl::fromLocalFile(copy).toString()};
    if (QFileInfo(copy).ownerId() == 0) {
        arguments.prepend("--no-sandbox"); // Chromium does not start as root without it
    }
    const QString title =
        QRegularExpression("<title>(.*)</title>").match(outputOf("chromium", arguments)).captured(1);
    return QJsonDocument::fromJson(QByteArray::fromBase64(title.toLatin1())).array();
}

} // namespace

class HandoutsTest : public QObject {
    Q_OBJECT

private slots:
    void slidesHaveAPageForEachClick() {
        Driver ui;
        ui.appearance.setDark(true);
        ui.window.lessons().start(sampleLesson(), 1);
        ui.settle();
        const QString path = exported(ui, "exportSlides", "slides.pdf");
        const QStringList pages = pagesOf(path);
        QCOMPARE(pages.size(), 3 + 2 * 9);
        QVERIFY2(pages[1].contains("Two ways Compare them."), qPrintable(pages[1]));
        QVERIFY(!pages.join(u' ').contains(u'…'));
        QVERIFY(pages[3].contains("The answer: Yes"));
        QVERIFY(!pages[3].contains("The solution."));
        QVERIFY(pages[4].contains("The solution."));
        outputOf("pdftoppm", {"-png", "-r", "20", "-singlefile", path, path});
        QCOMPARE(QImage(path + ".png").pixelColor(1, 1), QColor(Qt::white));
        QVERIFY(theme().isDark);
        QCOMPARE(ui.window.lessons().stepIndex(), 1);
    }

    void aWorksheetHasAnswersOnlyWhenAsked() {
        Driver ui;
        ui.window.lessons().start(sampleLesson());
        const QString blank = pagesOf(exported(ui, "exportWorksheet", "worksheet.pdf")).join(u' ');
        const QString solved = pagesOf(exported(ui, "exportAnswers", "answers.pdf")).join(u' ');
        for (const QString& text : {blank, solved}) {
            QVERIFY2(text.contains("<script>"), qPrintable(text));
            QVERIFY(text.contains("Does the stop at B pay"));
            QVERIFY(text.contains("10. Decide stage 2's case"));
        }
        for (const QString& answer : {QString("● Yes"), QString("The solution."),
                                      makeExercise(ExerciseKind::Greedy, 3).blanks[0].solutionText()}) {
            QVERIFY2(solved.contains(answer), qPrintable(solved));
            QVERIFY2(!blank.contains(answer), qPrintable(answer));
        }
    }

    void theWebPageWorksInChromium() {
        Driver ui;
        const Lesson lesson = sampleLesson();
        ui.window.lessons().start(lesson);
        const QString page = exported(ui, "exportWebPage", "page.html");
        QVERIFY(
            !QString(readFile(page)).contains(QRegularExpression("(src|href)=\"(?!data:)|@import|https?:")));
        for (const bool isWrong : {false, true}) {
            const QJsonArray seen = walkInChromium(ui, page, answersTo(lesson, isWrong));
            QCOMPARE(seen.size(), std::ssize(lesson.steps));
            QCOMPARE(seen[0]["pictures"].toInt(), 2);
            QCOMPARE(seen[1]["pictures"].toInt(), 2);
            for (int index = 0; index < seen.size(); ++index) {
                const QString text = seen[index]["text"].toString();
                QVERIFY(!seen[index]["gaveAway"].toBool());
                QVERIFY2(!seen[index]["overflows"].toBool(), qPrintable(text));
                QVERIFY2(text.contains(isWrong ? "Not quite." : "✓ Right.") == lesson.steps[index].isTask(),
                         qPrintable(text));
            }
        }
    }

    void homeworkIsExportedWithoutSolutions() {
        Driver ui;
        ui.window.lessons().start(loadLesson(sourcePath("tests/data/lesson-version-2.json")));
        QCOMPARE(pagesOf(exported(ui, "exportSlides", "homework.pdf")).size(), 4);
        const QByteArray page = readFile(exported(ui, "exportWebPage", "homework.html"));
        QVERIFY(page.contains("<fieldset>"));
        QVERIFY(!page.contains("<fieldset data-"));
        QVERIFY(!page.contains("The answer"));
    }
};

QTEST_MAIN(HandoutsTest)
#include "handouts_test.moc"
