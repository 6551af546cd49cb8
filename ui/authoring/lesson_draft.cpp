#include "ui/authoring/lesson_draft.h"

#include "core/io/files.h"
#include "course/homework/identity.h"
#include "course/lessons/facts.h"
#include "course/lessons/lesson_file.h"

#include <QDeadlineTimer>

#include <numeric>

namespace relaylab::ui {
namespace {

/// A spare copy has this in place of "{", so that it opens even with a live number that is half typed.
constexpr char16_t sleepingBracket = u'\uE000';

void replaceInTexts(Lesson& lesson, QChar before, QChar after) {
    for (LessonStep& step : lesson.steps) {
        for (LessonText* text : {&step.text, &step.notes, &step.formula}) {
            for (auto& [language, version] : text->versions) {
                version.replace(before, after);
            }
        }
    }
}

/// The slips that writing makes likely, in a writer's words rather than a file's.
QString slipIn(const LessonStep& step) {
    if (step.choices.size() == 1 || std::ranges::any_of(step.choices, &LessonText::isEmpty)) {
        return LessonDraft::tr("a question needs at least two choices, with no empty one among them, and one "
                               "of them must be marked as right.");
    }
    QString slip = misplacedFactIn(step);
    for (const LessonText* text : {&step.text, &step.notes, &step.formula}) {
        replaceFacts(text->local(), [&](const QString& name) {
            if (!factNamed(name)) {
                slip = LessonDraft::tr("{%1} is no live number. Choose one from the menu, or put \\ before "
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

LessonDraft::LessonDraft(Lesson lesson, int step, QString path)
    : state_{std::move(lesson), step}, path_(std::move(path)), stem_(lessonCopies.newStem()) {}

LessonDraft::~LessonDraft() {
    removeSpareCopy();
}

void LessonDraft::removeSpareCopy() const {
    QFile::remove(stem_ + ".json");
    QFile::remove(stem_ + ".path");
}

std::unique_ptr<LessonDraft> LessonDraft::recover() {
    for (const QString& stem : lessonCopies.stems()) {
        if (auto lock = SpareCopies::tryLock(stem)) {
            try {
                Lesson lesson = loadLesson(stem + ".json");
                replaceInTexts(lesson, sleepingBracket, u'{');
                const QString path =
                    QFile::exists(stem + ".path") ? QString::fromUtf8(readFile(stem + ".path")) : QString();
                auto draft = std::make_unique<LessonDraft>(std::move(lesson), 0, path);
                draft->stem_ = stem;
                draft->lock_ = std::move(lock);
                draft->undoStack_.resetClean();
                return draft;
            } catch (const FileError&) {
                QFile::rename(stem + ".json", stem + ".damaged");
                throw;
            }
        }
    }
    return nullptr;
}

const LessonStep* LessonDraft::step() const {
    return lesson().steps.empty() ? nullptr : &lesson().steps[stepIndex()];
}

LessonDraft::Checked LessonDraft::check() const {
    try {
        for (int index = 0; index < std::ssize(lesson().steps); ++index) {
            if (const QString slip = slipIn(lesson().steps[index]); !slip.isEmpty()) {
                throw FileError(tr("Step %1: %2").arg(QString::number(index + 1), slip));
            }
        }
        // The reader gathers the facts, and is the judge of what a lesson is.
        return {step() != nullptr ? readLesson(writeLesson(lesson())) : lesson()};
    } catch (const FileError& error) {
        Checked checked{lesson(), error.message()};
        for (LessonStep& each : checked.lesson.steps) {
            each.facts.clear();
            each.claims.clear();
        }
        return checked;
    }
}

void LessonDraft::select(int step) {
    if (std::exchange(state_.step, step) != step) {
        emit rearranged();
    }
}

void LessonDraft::reword(const QString& field, const std::function<void(Lesson&)>& change) {
    State after = state_;
    change(after.lesson);
    for (LessonStep& step : after.lesson.steps) {
        if (step.isTask() && step.taskId == 0) {
            step.taskId = newTaskId();
        }
    }
    if (after.lesson != lesson()) {
        undoStack_.push(new Command(*this, std::move(after), field));
    }
}

void LessonDraft::rewordStep(const QString& field, const std::function<void(LessonStep&)>& change) {
    if (step() != nullptr) {
        reword(field, [&](Lesson& edited) { change(edited.steps[stepIndex()]); });
    }
}

void LessonDraft::rearrange(const std::function<void(std::vector<int>&)>& change, int selected,
                            std::optional<LessonStep> step) {
    State after{lesson(), selected};
    std::vector<int> order(lesson().steps.size());
    std::iota(order.begin(), order.end(), 0);
    change(order);
    arrangeSteps(after.lesson, order);
    if (step) {
        after.lesson.steps[selected] = std::move(*step);
    }
    undoStack_.push(new Command(*this, std::move(after)));
}

void LessonDraft::insert(LessonStep step) {
    const auto count = static_cast<int>(lesson().steps.size());
    const int place = std::min(count, stepIndex() + 1);
    step.taskId = newTaskId();
    rearrange([&](std::vector<int>& order) { order.insert(order.begin() + place, count); }, place,
              std::move(step));
}

void LessonDraft::replace(LessonStep step) {
    rearrange([](std::vector<int>& /*order*/) {}, stepIndex(), std::move(step));
}

void LessonDraft::move(int places) {
    const int place = stepIndex() + places;
    rearrange([&](std::vector<int>& order) { std::swap(order.at(stepIndex()), order.at(place)); }, place);
}

void LessonDraft::remove() {
    const int last = static_cast<int>(lesson().steps.size()) - 2;
    rearrange([&](std::vector<int>& order) { order.erase(order.begin() + stepIndex()); },
              std::max(0, std::min(stepIndex(), last)));
}

void LessonDraft::saveAs(const QString& path) {
    saveLesson(lesson(), path);
    path_ = path;
    undoStack_.setClean();
    keepSpareCopy();
}

void LessonDraft::keepSpareCopy() {
    if (!isModified()) {
        removeSpareCopy();
        return;
    }
    if (!lock_) {
        lessonCopies.folder().mkpath(QStringLiteral("."));
        lock_ = SpareCopies::tryLock(stem_);
    }
    Lesson copy = lesson();
    replaceInTexts(copy, u'{', sleepingBracket);
    const QByteArray bytes = writeLesson(copy);
    try {
        readLesson(bytes);
    } catch (const FileError&) {
        return; // the editor shows that problem, and the last copy that opens stays
    }
    writeFile(stem_ + ".path", path_.toUtf8());
    writeFile(stem_ + ".json", bytes);
}

} // namespace relaylab::ui
