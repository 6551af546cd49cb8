#pragma once

#include "core/course/lessons/facts.h"
#include "ui/teaching/lessons/lesson_answers.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// Takes a workspace through a lesson's steps.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    /// Writing and Previewing last while the editor's draft is on show. A player that is made for Printing
    /// serves one export, and never changes its use.
    enum class Use { Playing, Writing, Previewing, Printing };

    explicit LessonPlayer(Workspace& workspace, Use use = Use::Playing);

    [[nodiscard]] Use use() const { return use_; }
    [[nodiscard]] bool showsDraft() const { return use_ == Use::Writing || use_ == Use::Previewing; }
    /// Whether someone is doing homework, and must see no solution.
    [[nodiscard]] bool hasStudent() const { return lesson_ && !answers_.student().isEmpty(); }
    /// Null while no lesson is open.
    [[nodiscard]] const Lesson* lesson() const { return lesson_.get(); }
    [[nodiscard]] int stepIndex() const { return step_; }
    /// The lesson must be open.
    [[nodiscard]] const LessonStep& step() const { return lesson_->steps[step_]; }
    /// Nothing for a lesson that is not one of the built-in course.
    [[nodiscard]] std::optional<int> placeInCourse() const { return placeInCourse_; }
    /// Empty unless the lesson was opened from a file.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] LessonAnswers& answers() { return answers_; }
    /// The step's live numbers. Empty until they have been worked out for the current scenario.
    [[nodiscard]] const FactValues& facts() const { return facts_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy() || needsFacts_; }
    /// False where the user's own edits have overturned what the step says.
    [[nodiscard]] bool claimsHold() const;

    /// False while the user steps through a generation away from what the step is about.
    [[nodiscard]] bool isOnItsSubject() const;

    /// The workspace must have no unsaved work. `student` is for homework, and then it throws as
    /// LessonAnswers::start does, with the lesson open.
    void start(Lesson lesson, int step = 0, const QString& student = {}, const QString& path = {});
    /// A step below 0 counts from the lesson's end.
    void startCourse(int place, int step = 0);
    void showDraft(Lesson draft, int step, Use use = Use::Writing);
    /// Takes new words for the draft on show, and leaves the screen as the user has arranged it.
    void reviseDraft(Lesson draft);
    void stop();
    /// Stops at the user's wish. Their own unsaved city comes back, or else, after an exercise without a map,
    /// the opening example.
    void close();
    void go(int steps);
    /// A clicker's button. It also shows an exercise's solution, and leads from one lesson of the course into
    /// the next.
    void click(int steps);
    void choose(int choice);

signals:
    void changed();
    /// Another step is on show.
    void moved();
    /// The user has closed the lesson, rather than opened something else in its place.
    void closed();

private:
    void open(Lesson lesson, int step, const QString& student, std::optional<int> placeInCourse,
              const QString& path = {});
    void endWriting();
    void show(int index, const LessonStep* previous);
    /// Shows the step's scenario. True if that has set the user's edits aside.
    bool showScenario();
    void findFacts();
    void restoreChoices();

    Workspace& workspace_;
    Use use_;
    std::shared_ptr<const Lesson> lesson_;
    QString path_;
    int step_ = 0;
    std::optional<int> placeInCourse_;
    LessonAnswers answers_;
    /// The planner and seed from before the lessons. They come back with the next scenario that is opened.
    std::optional<std::pair<Planner, Seed>> usersOwn_;
    FactValues facts_;
    bool needsFacts_ = false;
    bool isShowing_ = false;
    Worker worker_;
};

} // namespace relaylab::ui
