#include "ui/teaching/authoring/lesson_draft.h"

#include "core/course/lessons/facts.h"
#include "core/course/lessons/lesson_check.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "ui/toolkit/messages.h"

#include <QDeadlineTimer>

#include <numeric>

namespace relaylab::ui {
namespace {

/// The nearest valid step index, or 0 if the lesson has no steps.
int stepWithin(const Lesson& lesson, int step) {
    return std::max(0, std::min(step, static_cast<int>(lesson.steps.size()) - 1));
}

/// Describes a writer's common mistakes in the editor's terms, rather than by the keys of the file.
QString slipIn(const LessonStep& step) {
    if (step.choices.size() == 1 || std::ranges::any_of(step.choices, &LessonText::isEmpty)) {
        return LessonDraft::tr("a question needs at least two choices, with no empty one among them, and one "
                               "of them must be marked as right.");
    }
    QString slip = misplacedFactIn(step);
    for (const LessonText* text : {&step.text, &step.notes, &step.formula}) {
        replaceFacts(text->local(), [&](const QString& name) {
            if (!factNamed(name)) {
                slip =
                    LessonDraft::tr("{%1} is not a live number. Choose one from the menu, or put \\ before "
                                    "the bracket to keep it as text.")
                        .arg(name);
            }
            return name;
        });
    }
    return slip;
}

} // namespace

class LessonDraft::Command : public QUndoCommand {
public:
    Command(LessonDraft& draft, State after, QString field = {})
        : draft_(draft), before_(draft.state_), after_(std::move(after)), field_(std::move(field)) {}

    [[nodiscard]] int id() const override { return field_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = dynamic_cast<const Command&>(*other);
        if (next.field_ != field_ || next.after_.step != after_.step || pause_.hasExpired()) {
            return false;
        }
        after_ = next.after_;
        pause_ = next.pause_;
        return true;
    }

    void undo() override {
        draft_.state_ = before_;
        emit draft_.rearranged();
    }

    void redo() override {
        draft_.state_ = after_;
        if (std::exchange(isFresh_, false) && !field_.isEmpty()) {
            emit draft_.reworded();
        } else {
            emit draft_.rearranged();
        }
    }

private:
    LessonDraft& draft_;
    State before_;
    State after_;
    QString field_;
    QDeadlineTimer pause_{2000};
    bool isFresh_ = true;
};

LessonDraft::LessonDraft() : RecoverableDocument(lessonFormat) {
    connect(&undoStack_, &QUndoStack::indexChanged, this, &LessonDraft::stateChanged);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &LessonDraft::stateChanged);
}

LessonDraft::~LessonDraft() {
    undoStack_.disconnect(this);
}

void LessonDraft::open(Lesson lesson, int step, const Origin& origin) {
    history_ = {};
    history_.remember(lesson);
    state_.step = stepWithin(lesson, step);
    state_.lesson = std::move(lesson);
    isOpen_ = true;
    setOrigin(origin);
    undoStack_.clear();
    if (!origin.isSaved) {
        markUnsaved();
    }
    emit stateChanged();
    emit opened();
}

void LessonDraft::close() {
    state_ = {};
    isOpen_ = false;
    undoStack_.clear();
    leaveFile();
}

const LessonStep* LessonDraft::step() const {
    return lesson().steps.empty() ? nullptr : &lesson().steps[stepIndex()];
}

LessonDraft::Checked LessonDraft::check() const {
    auto [playable, problems] = checkLesson(lesson());
    for (int index = 0; index < std::ssize(lesson().steps); ++index) {
        if (const QString slip = slipIn(lesson().steps[index]); !slip.isEmpty()) {
            return {std::move(playable), tr("Step %1: %2").arg(QString::number(index + 1), slip)};
        }
    }
    return {std::move(playable), problems.empty() ? QString() : problems.front().text()};
}

void LessonDraft::push(State after, const QString& field) {
    for (LessonStep& step : after.lesson.steps) {
        if (step.isTask() && step.taskId == 0) {
            step.taskId = newTaskId();
        }
    }
    undoStack_.push(new Command(*this, std::move(after), field));
}

void LessonDraft::select(int step) {
    if (std::exchange(state_.step, step) != step) {
        emit rearranged();
    }
}

void LessonDraft::reword(const QString& field, const std::function<void(Lesson&)>& change) {
    State after = state_;
    change(after.lesson);
    if (after.lesson != lesson()) {
        push(std::move(after), field);
    }
}

void LessonDraft::rewordStep(const QString& field, const std::function<void(LessonStep&)>& change) {
    if (step() != nullptr) {
        reword(field, [&](Lesson& edited) { change(edited.steps[stepIndex()]); });
    }
}

Lesson LessonDraft::arranged(const std::function<void(std::vector<int>&)>& change) const {
    std::vector<int> order(lesson().steps.size());
    std::iota(order.begin(), order.end(), 0);
    change(order);
    Lesson after = lesson();
    arrangeSteps(after, order);
    return after;
}

void LessonDraft::insert(LessonStep step) {
    const auto count = static_cast<int>(lesson().steps.size());
    const int place = std::min(count, stepIndex() + 1);
    Lesson after = arranged([&](std::vector<int>& order) { order.insert(order.begin() + place, count); });
    step.taskId = newTaskId();
    after.steps[place] = std::move(step);
    push({std::move(after), place});
}

void LessonDraft::replace(LessonStep step) {
    State after = state_;
    after.lesson.steps.at(stepIndex()) = std::move(step);
    push(std::move(after));
}

void LessonDraft::move(int places) {
    const int place = stepIndex() + places;
    push({arranged([&](std::vector<int>& order) { std::swap(order.at(stepIndex()), order.at(place)); }),
          place});
}

std::vector<int> LessonDraft::remove() {
    Lesson after = arranged([&](std::vector<int>& order) { order.erase(order.begin() + stepIndex()); });
    std::vector<int> changed = dropWhatQuotesDeletedSteps(after);
    const int selected = stepWithin(after, stepIndex());
    push({std::move(after), selected});
    return changed;
}

FileDocument::Words LessonDraft::words() const {
    const QString title = lesson().title.local();
    return {tr("Save the changes to the lesson \"%1\"?").arg(title.left(80)), tr("Save the lesson"),
            tr("Lessons (*.json)"), asFileName(title) + ".json"};
}

std::vector<FileDocument::Question> LessonDraft::questionsBeforeSaving(bool isSaveAs) {
    newHomeworkId_.clear();
    std::vector<Question> questions;
    if (!history_.hasVersion()) {
        return questions;
    }
    const QString title = history_.title().left(80);
    if (!lesson().isHomework() && !isSaveAs) {
        questions.push_back(
            {tr("This lesson is no longer homework, but you need the file of \"%1\" to mark its answers.")
                 .arg(title),
             {tr("Save under another name…")},
             [](int /*answer*/) { return true; }});
    }
    if (lesson().isHomework() && (isSaveAs || history_.isRetitled(lesson()))) {
        questions.push_back(
            {tr("Is this a new homework, or is it still \"%1\"?\n\nA new homework goes into a file of its "
                "own. It gives the students new numbers, and their earlier answers do not count for it.")
                 .arg(title),
             {tr("A new homework"), tr("The same, corrected")},
             [this](int answer) {
                 newHomeworkId_ = answer == 0 ? newHomeworkId() : QString();
                 return answer == 0;
             }});
    }
    if (const QStringList lines = history_.doubtfulChoicesOf(lesson()); !lines.isEmpty()) {
        constexpr int mostLines = 12;
        questions.push_back(
            {tr("A student who has chosen the old words will count as having chosen the new ones:\n\n%1"
                "\n\nIf that is wrong, cancel. Move the choices and save, and only then reword them.")
                 .arg(lines.mid(0, mostLines).join(u'\n') + (lines.size() > mostLines ? "\n…" : "")),
             {tr("That is right")},
             [](int /*answer*/) { return false; }});
    }
    return questions;
}

Lesson LessonDraft::nextVersion() const {
    Lesson next = history_.continuedBy(lesson());
    if (!newHomeworkId_.isEmpty()) {
        next.homeworkId = newHomeworkId_;
        next.fingerprint.clear();
        next.formerTitles.clear();
    }
    return next;
}

void LessonDraft::checkMayReplace(const QString& path) const {
    refuseOtherHomework(path, nextVersion().homeworkId);
}

void LessonDraft::write(const QString& path) {
    const Lesson saved = nextVersion();
    saveLesson(saved, path);
    if (!std::exchange(newHomeworkId_, {}).isEmpty() || !saved.isHomework()) {
        history_ = {}; // the earlier homework stays behind in its own file
    }
    history_.remember(saved);
}

RecoverableDocument::CopyJob LessonDraft::copyJob() {
    return [copy = history_.continuedBy(lesson())](const QString& stem) {
        writeFile(lessonCopies.pathOf(stem), writeLesson(copy));
    };
}

void LessonDraft::openCopy(const QString& stem, const Origin& origin) {
    // Release 0.2.0 wrote U+E000 in place of the "{" of each live number.
    Lesson copy = readNamed(lessonCopies.pathOf(stem),
                            [](QByteArray bytes) { return readDraft(bytes.replace("\uE000", "{")); });
    open(std::move(copy), 0, origin);
    if (!hasFile()) {
        history_ = {};
        return;
    }
    try {
        // Students have been given what is in the file, so a new title in the copy still needs its question.
        history_.remember(readNamed(path(), readDraft));
    } catch (const FileError&) {
        // The file is gone or damaged, so the copy is all that is known.
    }
}

RecoverableDocument::Reload LessonDraft::prepareReload(const QByteArray& digest) {
    return [this, digest, loaded = readNamed(path(), readDraft)] {
        setFileDigest(digest);
        history_.remember(loaded);
        push({loaded, stepWithin(loaded, stepIndex())});
        markSaved();
        return QStringList();
    };
}

} // namespace relaylab::ui
