#pragma once

#include "course/lessons/lesson.h"
#include "ui/workspace/spare_copies.h"

#include <QUndoStack>

namespace relaylab::ui {

/// The lesson that is being written, with its undo steps and its file. It may be unfinished in ways that no
/// lesson file can be.
class LessonDraft : public QObject {
    Q_OBJECT

public:
    /// What can be played of it.
    struct Checked {
        Lesson lesson; ///< without live numbers, if there is a problem
        QString problem;
    };

    LessonDraft(Lesson lesson, int step, QString path);
    /// Its writer has been asked about unsaved work, so the spare copy goes.
    ~LessonDraft() override;
    /// The draft of a window that was killed, or null.
    static std::unique_ptr<LessonDraft> recover();

    [[nodiscard]] const Lesson& lesson() const { return state_.lesson; }
    [[nodiscard]] int stepIndex() const { return state_.step; }
    /// Null until there is one.
    [[nodiscard]] const LessonStep* step() const;
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean() && step() != nullptr; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] Checked check() const;

    void select(int step);
    /// Typing into one `field` is one step of undo, until it pauses.
    void reword(const QString& field, const std::function<void(Lesson&)>& change);
    void rewordStep(const QString& field, const std::function<void(LessonStep&)>& change);
    /// After the selected step.
    void insert(LessonStep step);
    void replace(LessonStep step);
    void move(int places);
    void remove();

    /// Throws FileError.
    void saveAs(const QString& path);
    /// Throws FileError.
    void keepSpareCopy();

signals:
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

    void rearrange(const std::function<void(std::vector<int>& order)>& change, int selected,
                   std::optional<LessonStep> step = std::nullopt);

    void removeSpareCopy() const;

    State state_;
    QString path_;
    QUndoStack undoStack_;
    QString stem_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace relaylab::ui
