#include "course/homework/answer_sheet.h"

#include "core/io/json_parser.h"
#include "core/io/json_value.h"
#include "core/io/json_writer.h"
#include "core/io/text.h"

#include <QCryptographicHash>
#include <nlohmann/json.hpp>

namespace relaylab {
namespace {

constexpr int answersVersion = 1;
constexpr int mostBlanks = 8;

struct AnswersReader {
    Q_DECLARE_TR_FUNCTIONS(AnswersReader)
};

QString readShortText(const detail::JsonValue& value, int longest) {
    QString text = oneLine(value.text());
    if (text.size() > longest) {
        value.refuse(AnswersReader::tr("it is longer than %1 characters").arg(longest));
    }
    return text;
}

} // namespace

std::vector<int> taskSteps(const Lesson& homework) {
    std::vector<int> steps;
    for (int step = 0; step < std::ssize(homework.steps); ++step) {
        if (homework.steps[step].isTask()) {
            steps.push_back(step);
        }
    }
    return steps;
}

QString fingerprintOf(const Lesson& homework) {
    QStringList parts{homework.homeworkId};
    for (const int index : taskSteps(homework)) {
        const LessonStep& step = homework.steps[index];
        parts << (step.exercise ? toQString(nameOf(*step.exercise)) : QString::number(step.choices.size()));
    }
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(16));
}

QString studentKey(const QString& student) {
    return oneLine(student.toStdString())
        .normalized(QString::NormalizationForm_KC)
        .toCaseFolded()
        .simplified();
}

Seed variantFor(const Lesson& homework, const QString& student, int task) {
    return Random(task, (homework.homeworkId + u'\n' + studentKey(student)).toStdString()).below(1000000000);
}

AnswerSheet readAnswers(const QByteArray& bytes) {
    const nlohmann::json json = detail::parseJson(bytes);
    detail::JsonObject file{detail::JsonValue(json)};
    if (const auto format = file.require("format"); format.text() != answersFormat) {
        format.refuse(AnswersReader::tr("handed-in homework has the format \"relaylab-answers\""));
    }
    if (const auto version = file.require("version");
        version.number({1, 1e9, Range::Kind::Whole}) > answersVersion) {
        version.refuse(AnswersReader::tr("the answers are from a newer Relay Lab"));
    }
    const detail::JsonValue student = file.require("student");
    const detail::JsonValue saved = file.require("saved");
    AnswerSheet sheet{oneLine(file.require("homework").text()), oneLine(file.require("title").text()),
                      readShortText(student, AnswerSheet::longestName),
                      QDateTime::fromString(toQString(saved.text()), Qt::ISODateWithMs)};
    if (studentKey(sheet.student).isEmpty()) {
        student.refuse(AnswersReader::tr("it must be a name or a number"));
    }
    if (!sheet.saved.isValid()) {
        saved.refuse(AnswersReader::tr("it must be a date and time such as \"2026-03-01T14:30:00Z\""));
    }
    for (const detail::JsonValue& value : detail::JsonObject(file.require("answers")).unreadValues()) {
        const int task = toQString(value.key()).toInt();
        if (task < 1 || task > Lesson::mostSteps || sheet.answers.contains(task - 1)) {
            value.refuse(AnswersReader::tr("its key must be the number of a question"));
        }
        Answer& answer = sheet.answers[task - 1];
        value.forEachItem(
            [&](const detail::JsonValue& blank) {
                answer << readShortText(blank, AnswerSheet::longestAnswer);
            },
            mostBlanks);
    }
    return sheet;
}

QByteArray writeAnswers(const AnswerSheet& sheet) {
    nlohmann::ordered_json file{{"format", answersFormat},
                                {"version", answersVersion},
                                {"homework", sheet.homework.toStdString()},
                                {"title", sheet.title.toStdString()},
                                {"student", sheet.student.toStdString()},
                                {"saved", sheet.saved.toUTC().toString(Qt::ISODateWithMs).toStdString()},
                                {"answers", nlohmann::ordered_json::object()}};
    for (const auto& [task, answer] : sheet.answers) {
        for (const QString& blank : answer) {
            file["answers"][std::to_string(task + 1)].push_back(blank.toStdString());
        }
    }
    return detail::layOutJson(file);
}

} // namespace relaylab
