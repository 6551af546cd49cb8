#pragma once

#include "course/lessons/facts.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// Takes a workspace through a lesson's steps.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Workspace& workspace);

    /// Null while no lesson is open.
    [[nodiscard]] const Lesson* lesson() const { return lesson_.get(); }
    [[nodiscard]] int stepIndex() const { return step_; }
    /// What the class predicted at a step, if it did.
    [[nodiscard]] std::optional<int> choiceAt(int step) const;
    /// Empty until they have been worked out for the scenario as it is now.
    [[nodiscard]] const FactValues& facts() const { return facts_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy() || needsFacts_; }
    /// False where the user's own edits have overturned what the step says.
    [[nodiscard]] bool claimsHold() const;

    /// False while the user steps through a generation away from what the step is about.
    [[nodiscard]] bool isOnItsSubject() const;

    /// The workspace must have no unsaved work.
    void start(Lesson lesson);
    void stop();
    void go(int steps);
    void choose(int choice);

signals:
    void changed();

private:
    void show(int index, const LessonStep* previous);
    void findFacts();
    void restoreChoices();

    Workspace& workspace_;
    std::shared_ptr<const Lesson> lesson_;
    int step_ = 0;
    std::map<int, int> choices_;
    /// The planner and seed from before the lessons. They come back with the next scenario that is opened.
    std::optional<std::pair<Planner, Seed>> usersOwn_;
    FactValues facts_;
    bool needsFacts_ = false;
    bool isShowing_ = false;
    Worker worker_;
};

} // namespace relaylab::ui
