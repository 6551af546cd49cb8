#include "core/course/homework/identity.h"

#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/lists.h"
#include "core/io/short_digest.h"
#include "core/io/text.h"

#include <QRandomGenerator>

#include <set>

namespace relaylab {
namespace {

QStringList titlesOf(const Lesson& lesson) {
    return mapped(lesson.title.versions, [](const auto& version) { return version.second; });
}

bool isAmong(const QString& title, const QStringList& titles) {
    return std::ranges::count(titles, comparableForm(title), comparableForm) > 0;
}

/// False while two choices are being swapped by retyping, when one is empty or both read alike.
bool areDistinct(const std::vector<LessonText>& choices) {
    std::set<QString> texts{QString()};
    return std::ranges::all_of(choices,
                               [&](const LessonText& choice) { return texts.insert(choice.local()).second; });
}

} // namespace

QString newHomeworkId() {
    return QString::number(QRandomGenerator::system()->generate64(), 16);
}

int newTaskId() {
    return QRandomGenerator::system()->bounded(Lesson::mostSteps + 1, LessonStep::highestId);
}

QString fingerprintOf(const Lesson& homework) {
    if (!homework.fingerprint.isEmpty()) {
        return homework.fingerprint;
    }
    return detail::shortDigestOf(homework.homeworkId.toUtf8());
}

bool hasHadTitle(const Lesson& homework, const QString& title) {
    return isAmong(title, titlesOf(homework) + homework.formerTitles + QStringList{homework.title.local()});
}

void refuseOtherHomework(const QString& path, const QString& homeworkId) {
    refuseOtherOwnFormat(path, lessonFormat.data());
    Lesson present;
    try {
        present = readNamed(path, readDraft);
    } catch (const FileError&) {
        return; // there is nothing that could be marked with
    }
    if (present.isHomework() && present.homeworkId != homeworkId) {
        throw FileError(Text::tr("%1 holds the homework \"%2\", and its answers cannot be marked without "
                                 "that file. Choose another name.")
                            .arg(path, present.title.local().left(80)));
    }
}

QString comparableForm(const QString& text) {
    return oneLine(text.toStdString()).normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
}

void HomeworkHistory::remember(const Lesson& saved) {
    if (!saved.isHomework()) {
        return;
    }
    last_ = saved;
    last_.steps.clear();
    for (const LessonStep& step : saved.steps) {
        if (step.choices.empty() || (questions_.contains(step.taskId) && !areDistinct(step.choices))) {
            continue;
        }
        Question& question = questions_[step.taskId];
        question.choices = step.choices;
        question.ids.clear();
        for (int place = 0; place < std::ssize(step.choices); ++place) {
            question.highestId =
                std::max(question.highestId, question.ids.emplace_back(step.choiceId(place)));
        }
    }
}

bool HomeworkHistory::isRetitled(const Lesson& draft) const {
    const QStringList titles = titlesOf(draft);
    return !std::ranges::all_of(titlesOf(last_),
                                [&](const QString& title) { return isAmong(title, titles); });
}

/// A choice keeps the id of an earlier choice with the same words. Failing that, it counts as a reworded one.
std::vector<int> HomeworkHistory::idsFor(const std::vector<LessonText>& choices, const Question& earlier) {
    std::vector<int> ids(choices.size());
    const auto match = [&](bool needsSameWords, bool needsSamePlace) {
        for (std::size_t place = 0; place < ids.size(); ++place) {
            for (std::size_t old = 0; old < earlier.ids.size() && ids[place] == 0; ++old) {
                const bool hasSameWords =
                    comparableForm(choices[place].local()) == comparableForm(earlier.choices[old].local());
                if (std::ranges::count(ids, earlier.ids[old]) == 0 && (hasSameWords || !needsSameWords) &&
                    (old == place || !needsSamePlace)) {
                    ids[place] = earlier.ids[old];
                }
            }
        }
    };
    for (const bool needsSameWords : {true, false}) {
        match(needsSameWords, true);
        match(needsSameWords, false);
    }
    int highest = earlier.highestId;
    for (int& id : ids) {
        if (id == 0) {
            id = ++highest;
        }
    }
    return ids;
}

QStringList HomeworkHistory::doubtfulChoicesOf(const Lesson& draft) const {
    QStringList doubtful;
    for (std::size_t index = 0; draft.isHomework() && index < draft.steps.size(); ++index) {
        const LessonStep& step = draft.steps[index];
        if (!questions_.contains(step.taskId) || !areDistinct(step.choices)) {
            continue;
        }
        const Question& earlier = questions_.at(step.taskId);
        const std::vector<int> ids = idsFor(step.choices, earlier);
        QStringList reworded;
        bool hasMoved = false;
        for (std::size_t place = 0; place < ids.size(); ++place) {
            const auto old =
                static_cast<std::size_t>(std::ranges::find(earlier.ids, ids[place]) - earlier.ids.begin());
            const QString before = old < earlier.ids.size() ? earlier.choices[old].local() : QString();
            const QString after = step.choices[place].local();
            if (!before.isEmpty() && comparableForm(before) != comparableForm(after)) {
                hasMoved = hasMoved || old != place;
                reworded << Text::tr("Step %1: \"%2\" becomes \"%3\"")
                                .arg(QString::number(index + 1), before.left(60), after.left(60));
            }
        }
        if (reworded.size() > 1 || hasMoved) {
            doubtful << reworded;
        }
    }
    return doubtful;
}

Lesson HomeworkHistory::continuedBy(Lesson draft) const {
    if (!draft.isHomework()) {
        return draft;
    }
    for (LessonStep& step : draft.steps) {
        const auto earlier = questions_.find(step.taskId);
        step.choiceIds = idsFor(step.choices, earlier != questions_.end() ? earlier->second : Question());
    }
    if (hasVersion()) {
        draft.homeworkId = last_.homeworkId;
        draft.fingerprint = last_.fingerprint;
        draft.formerTitles = last_.formerTitles + titlesOf(last_);
        draft.formerTitles.removeDuplicates();
        draft.formerTitles.removeIf(
            [titles = titlesOf(draft)](const QString& title) { return isAmong(title, titles); });
    }
    return draft;
}

} // namespace relaylab
