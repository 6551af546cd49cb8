#pragma once

#include "core/course/homework/identity.h"
#include "ui/workspace/recoverable_document.h"

#include <QUndoStack>

namespace relaylab::ui {

/// The lesson that is being written, with its undo steps and its file. However unfinished, it can be saved.
class LessonDraft : public RecoverableDocument {
    Q_OBJECT

public:
    /// The part of the lesson that can be played.
    struct Checked {
        Lesson lesson;
        QString problem; ///< the first thing that is unfinished
    };

    LessonDraft();
    ~LessonDraft() override;

    void open(Lesson lesson, int step, const Origin& origin = {{}, {}, true});
    void close();

    [[nodiscard]] bool isOpen() const { return isOpen_; }
    [[nodiscard]] const Lesson& lesson() const { return state_.lesson; }
    [[nodiscard]] int stepIndex() const { return state_.step; }
    /// The selected step. Null while the lesson has no steps.
    [[nodiscard]] const LessonStep* step() const;
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] Checked check() const;

    void select(int step);
    /// Typing into one `field` without a pause makes one undo step.
    void reword(const QString& field, const std::function<void(Lesson&)>& change);
    void rewordStep(const QString& field, const std::function<void(LessonStep&)>& change);
    /// Inserts the step after the selected one.
    void insert(LessonStep step);
    void replace(LessonStep step);
    void move(int places);
    /// The claims and bars that quote the step go with it. Returns the places of the steps that had any.
    std::vector<int> remove();

    [[nodiscard]] bool isModified() const override { return !undoStack_.isClean(); }
    [[nodiscard]] Words words() const override;
    [[nodiscard]] std::vector<Question> questionsBeforeSaving(bool isSaveAs) override;
    void checkMayReplace(const QString& path) const override;
    [[nodiscard]] const SpareCopies& spareCopies() const override { return lessonCopies; }
    [[nodiscard]] CopyJob copyJob() override;
    void openCopy(const QString& stem, const Origin& origin) override;
    [[nodiscard]] Reload prepareReload(const QByteArray& digest) override;
    void markUnsaved() override { undoStack_.resetClean(); }
    void markSaved() override { undoStack_.setClean(); }

signals:
    /// Another lesson has taken the place of this one.
    void opened();
    /// Only words have changed, of the selected step or the title.
    void reworded();
    /// Another step is selected, or it may show something else.
    void rearranged();

private:
    struct State {
        Lesson lesson;
        int step = 0;
    };
    class Command;

    void write(const QString& path) override;
    [[nodiscard]] Lesson nextVersion() const;
    void push(State after, const QString& field = {});
    /// The lesson with its steps in the order that `change` makes of their present places.
    [[nodiscard]] Lesson arranged(const std::function<void(std::vector<int>& order)>& change) const;

    State state_;
    bool isOpen_ = false;
    QUndoStack undoStack_;
    /// Kept outside the undo history, because undo cannot take back what students were given.
    HomeworkHistory history_;
    QString newHomeworkId_; ///< set where the writer has answered that the next save is a new homework
};

} // namespace relaylab::ui
