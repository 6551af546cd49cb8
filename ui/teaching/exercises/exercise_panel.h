#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/exercises/blanks_row.h"
#include "ui/teaching/exercises/exercise_map.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/lessons/gene_board.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The open step's exercise: its task and blanks or, once it has been checked, the step that solves it.
class ExercisePanel : public Panel {
    Q_OBJECT

public:
    ExercisePanel(const Planning& planning, LessonPlayer& player);

private:
    void refresh() override;
    void keyPressEvent(QKeyEvent* event) override;
    QToolButton* makeChooser();
    void build(ExerciseKind kind, Seed variant);
    void showPictures(const Exercise::Sheet& sheet);
    [[nodiscard]] const LessonAnswers::Attempt& attempt() const {
        return player_.answers().at(player_.stepIndex());
    }
    /// Both texts have a %1 for the exercise's own words, which say nothing of the mouse because they are
    /// printed too.
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] QString handling() const;
    [[nodiscard]] bool isCurrent() const;
    void fill(int blank, const QString& text);
    void checkOrGoOn();

    LessonPlayer& player_;
    Exercise exercise_;
    std::optional<std::pair<ExerciseKind, Seed>> builtFor_;

    QLabel* words_;
    ExerciseMap* map_;
    GeneBoard* board_;
    QLabel* table_;
    FormulaView* formula_;
    BlanksRow* blanks_ = nullptr;
    QPushButton* check_;
    QBoxLayout* foot_;
    QToolButton* chooser_;
};

} // namespace relaylab::ui
