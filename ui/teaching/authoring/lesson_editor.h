#pragma once

#include "ui/teaching/authoring/step_form.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/controls.h"

#include <QListWidget>

namespace relaylab::ui {

/// The panel in which a lesson is written. The rest of the window shows the selected step, as it is typed.
class LessonEditor : public QWidget {
    Q_OBJECT

public:
    LessonEditor(LessonDraft& draft, Workspace& workspace, LessonPlayer& player);

    /// Puts the selected step on the screen.
    void showStep();

signals:
    void openRequested();
    void saveRequested(bool asksForName);
    void previewRequested();
    void closeRequested();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// What a key does in the editor. Empty if the editor does not handle that key.
    std::function<void()> commandFor(QKeyEvent& key);
    QLayout* makeHead();
    QLayout* makeStepButtons();
    QMenu* makeFileMenu();
    void add(LessonStep step);
    void removeStep();
    void publish(bool isWholeStep);
    void refresh();
    void advise();

    LessonDraft& draft_;
    Workspace& workspace_;
    LessonPlayer& player_;
    QLineEdit* title_ = makeInput<QLineEdit>("draftTitle", tr("The lesson's title"));
    QListWidget* steps_ = withName("draftSteps", new QListWidget);
    QLabel* hint_ = makeParagraph(
        tr("Arrange the window as your class should see it: the city, the planner, the generation, any of "
           "the three views. Then add it as a step, and type its text here."),
        "muted");
    StepForm* form_ = new StepForm(draft_, workspace_);
    QLabel* advice_ = withName("draftAdvice", makeParagraph({}, "note"));
    QLabel* problem_ = withName("draftProblem", makeParagraph({}, "alert"));
    QLabel* state_ = new ElidedLabel("muted");
    std::vector<std::pair<QWidget*, std::function<bool()>>> conditions_; ///< on which each is enabled
    QTimer typed_;
    QTimer screenChanged_;
};

} // namespace relaylab::ui
