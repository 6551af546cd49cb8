#include "core/course/homework/answer_sheet.h"

#include "core/io/file_error.h"
#include "core/io/json_parser.h"
#include "core/io/json_value.h"
#include "core/io/json_writer.h"
#include "core/io/text.h"

namespace relaylab {
namespace {

constexpr int answersVersion = 1;
constexpr int mostBlanks = 8;
constexpr int longestChoice = 200;

QString readShortText(const detail::JsonValue& value, int longest) {
    QString text = oneLine(value.text());
    if (text.size() > longest) {
        value.refuse(FileError::tr("it is longer than %1 characters").arg(longest));
    }
    return text;
}

/// Release 0.2.0 wrote the task's number, which is also the id of every task of that time.
int readTaskId(const detail::JsonValue& value) {
    const QString key = toQString(value.key());
    if (key.toInt() < 1 || QString::number(key.toInt()) != key) {
        value.refuse(FileError::tr("its key must be the number of a question"));
    }
    return key.toInt();
}

QString recordedFormOf(const QString& choice) {
    return oneLine(choice.left(longestChoice).toStdString());
}

bool readsAs(const LessonText& choice, const QString& words) {
    return std::ranges::any_of(choice.versions, [&](const auto& version) {
        return comparableForm(recordedFormOf(version.second)) == comparableForm(words);
    });
}

} // namespace

Answer AnswerSheet::answerTo(const LessonStep& task) const {
    const auto found = answers.find(task.taskId);
    if (found == answers.end() || task.exercise || isEmpty(found->second)) {
        return found == answers.end() ? Answer() : found->second;
    }
    const auto words = chosen.find(task.taskId);
    // A match of the words outranks a match of the id, and a match of both ranks highest.
    int bestLikeness = 0;
    int bestNumber = 0; // for a choice that is gone, which is a wrong answer
    for (int place = 0; place < std::ssize(task.choices); ++place) {
        const bool hasWords = words != chosen.end() && readsAs(task.choices[place], words->second);
        const bool hasId = found->second == Answer{QString::number(task.choiceId(place))};
        if (const int likeness = (hasWords ? 2 : 0) + (hasId ? 1 : 0); likeness > bestLikeness) {
            bestLikeness = likeness;
            bestNumber = place + 1;
        }
    }
    return {QString::number(bestNumber)};
}

void AnswerSheet::setAnswer(const LessonStep& task, const Answer& answer) {
    answers.erase(task.taskId);
    chosen.erase(task.taskId);
    if (const int place = answer.value(0).toInt() - 1; place >= 0 && place < std::ssize(task.choices)) {
        answers[task.taskId] = {QString::number(task.choiceId(place))};
        chosen[task.taskId] = recordedFormOf(task.choices[place].local());
    } else if (task.exercise && !isEmpty(answer)) {
        answers[task.taskId] = answer;
    }
}

QString AnswerSheet::lostChoiceOf(const LessonStep& question) const {
    const auto words = chosen.find(question.taskId);
    const auto isIt = [&](const LessonText& choice) { return readsAs(choice, words->second); };
    return words == chosen.end() || std::ranges::any_of(question.choices, isIt) ? QString() : words->second;
}

std::vector<int> taskSteps(const Lesson& homework) {
    std::vector<int> steps;
    for (int step = 0; step < std::ssize(homework.steps); ++step) {
        if (homework.steps[step].isTask()) {
            steps.push_back(step);
        }
    }
    return steps;
}

Seed variantFor(const Lesson& homework, const QString& student, const LessonStep& task) {
    return Random(task.taskId - 1, (homework.homeworkId + u'\n' + comparableForm(student)).toStdString())
        .below(1000000000);
}

AnswerSheet readAnswers(const QByteArray& bytes) {
    const nlohmann::json json = detail::parseJson(bytes);
    detail::JsonObject file{detail::JsonValue(json)};
    if (const auto format = file.require("format"); format.text() != answersFormat) {
        format.refuse(FileError::tr("handed-in homework has the format \"relaylab-answers\""));
    }
    if (const auto version = file.require("version");
        version.number({1, 1e9, Range::Kind::Whole}) > answersVersion) {
        version.refuse(FileError::tr("the answers are from a newer Relay Lab"));
    }
    const detail::JsonValue student = file.require("student");
    const detail::JsonValue saved = file.require("saved");
    AnswerSheet sheet{oneLine(file.require("homework").text()), oneLine(file.require("title").text()),
                      readShortText(student, AnswerSheet::longestName),
                      QDateTime::fromString(toQString(saved.text()), Qt::ISODateWithMs)};
    if (comparableForm(sheet.student).isEmpty()) {
        student.refuse(FileError::tr("it must be a name or a number"));
    }
    if (!sheet.saved.isValid()) {
        saved.refuse(FileError::tr("it must be a date and time such as \"2026-03-01T14:30:00Z\""));
    }
    for (const detail::JsonValue& value : detail::JsonObject(file.require("answers")).unreadValues()) {
        Answer& answer = sheet.answers[readTaskId(value)];
        answer = value.items(
            [](const auto& blank) { return readShortText(blank, AnswerSheet::longestAnswer); }, mostBlanks);
    }
    if (const auto chosen = file.find("chosen")) {
        for (const detail::JsonValue& value : detail::JsonObject(*chosen).unreadValues()) {
            sheet.chosen[readTaskId(value)] = readShortText(value, longestChoice);
        }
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
            file["answers"][std::to_string(task)].push_back(blank.toStdString());
        }
    }
    for (const auto& [task, words] : sheet.chosen) {
        file["chosen"][std::to_string(task)] = words.toStdString();
    }
    return detail::layOutJson(file);
}

} // namespace relaylab
