#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/exercises/blanks_row.h"
#include "ui/teaching/exercises/exercise_map.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/lessons/gene_board.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/teaching/lessons/rich_text.h"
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

    QLabel* words_ = makeRichLabel("exerciseWords");
    ExerciseMap* map_ = new ExerciseMap;
    GeneBoard* board_ = new GeneBoard;
    QLabel* table_ = makeRichLabel("exerciseTable");
    FormulaView* formula_ = new FormulaView;
    BlanksRow* blanks_ = nullptr;
    QPushButton* check_ = makeButton(
        "checkExercise", {}, [this] { checkOrGoOn(); }, "primary");
    QBoxLayout* foot_ = makeRow({nullptr, check_});
    QToolButton* chooser_ = makeChooser();
};

} // namespace relaylab::ui
