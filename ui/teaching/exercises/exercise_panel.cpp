#include "ui/teaching/exercises/exercise_panel.h"

#include <QKeyEvent>
#include <QMenu>

namespace relaylab::ui {
namespace {

/// A child as far as it has been put together. A gene takes the colour of the parent that has it. Where both
/// do, the head is the child's own parent's.
GeneRow childRow(const Blank& blank, int side, const QString& typed, const std::vector<GeneRow>& parents) {
    GeneRow row{blank.label, {parents.front().tiles.front()}};
    for (const QChar letter : genesOf(typed).left(GeneBoard::mostGenes)) {
        const int likely = std::ssize(row.tiles) < parents.at(side).cut ? side : 1 - side;
        GeneRow::Tile& tile = row.tiles.emplace_back(GeneRow::Tile{letter});
        for (const int parent : {1 - likely, likely}) {
            const auto& genes = parents.at(parent).tiles;
            if (const auto found = std::ranges::find(genes, tile.name, &GeneRow::Tile::name);
                found != genes.end()) {
                tile.tint = found->tint;
            }
        }
    }
    row.tiles.push_back(parents.front().tiles.back());
    return row;
}

} // namespace

ExercisePanel::ExercisePanel(const Planning& planning, LessonPlayer& player)
    : Panel(planning), player_(player) {
    setObjectName("exercise");
    setFocusPolicy(Qt::ClickFocus);
    table_->setWordWrap(false);
    table_->setMinimumWidth(0);
    table_->setAlignment(Qt::AlignCenter);
    table_->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Ignored);
    QHBoxLayout* pictures = makeRow({map_, board_, table_});
    pictures->setStretchFactor(map_, 1);
    pictures->setStretchFactor(board_, 1);
    pictures->setAlignment(table_, Qt::AlignHCenter);
    QHBoxLayout* head = makeRow({words_, chooser_}, words_);
    head->setAlignment(chooser_, Qt::AlignTop);
    makeColumn(this, 0, {head, {pictures, 1}, formula_, foot_});
    connect(map_, &ExerciseMap::answered, this, [this](const QString& answer) { fill(0, answer); });
    connect(board_, &GeneBoard::genesChanged, this, &ExercisePanel::fill);
    watch(player, &LessonPlayer::changed);
}

QToolButton* ExercisePanel::makeChooser() {
    auto* menu = new QMenu(this);
    for (int place = 0; place < std::ssize(allExerciseKinds()); ++place) {
        menu->addAction(exerciseTitle(allExerciseKinds()[place]), this,
                        [this, place] { player_.go(place - player_.stepIndex()); });
    }
    return makeMenuButton("exerciseChooser", tr("Exercises"), menu, "flat");
}

bool ExercisePanel::isCurrent() const {
    return player_.lesson() != nullptr && player_.step().exercise &&
           builtFor_ == std::pair(*player_.step().exercise, attempt().variant);
}

void ExercisePanel::fill(int blank, const QString& text) {
    if (isCurrent() && !attempt().isRevealed) {
        Answer answer = attempt().answer;
        answer.resize(std::ssize(exercise_.blanks));
        answer[blank] = text;
        player_.answers().set(player_.stepIndex(), answer);
    }
    invalidate(); // a button that was pressed in vain springs back
}

void ExercisePanel::checkOrGoOn() {
    if (!isCurrent()) {
        return;
    }
    if (player_.lesson()->isHomework()) {
        player_.click(1);
    } else if (attempt().isRevealed) {
        player_.answers().drawAnother(player_.stepIndex());
    } else {
        player_.answers().reveal(player_.stepIndex());
    }
}

void ExercisePanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        Panel::keyPressEvent(event);
    } else if (isCurrent() && !attempt().isRevealed && attempt().answer.contains(QString())) {
        focusNextChild(); // half an answer is not yet meant to be checked
    } else {
        checkOrGoOn();
    }
}

void ExercisePanel::build(ExerciseKind kind, Seed variant) {
    builtFor_ = {kind, variant};
    exercise_ = makeExercise(kind, variant);
    setFocusProxy(nullptr);
    setFocus();
    delete blanks_;
    blanks_ = new BlanksRow(exercise_.blanks);
    foot_->insertWidget(0, blanks_);
    blanks_->show();
    connect(blanks_, &BlanksRow::filled, this, &ExercisePanel::fill);
    QWidget* last = this;
    for (QWidget* control : blanks_->findChildren<QWidget*>() + QWidgetList{check_}) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(last, control), control);
        }
    }
    setFocusProxy(kind == ExerciseKind::DroneWins ? map_ : blanks_->focusProxy());
    setFocus();
}

QString ExercisePanel::verdict() const {
    if (isEmpty(attempt().answer)) {
        return tr("**The solution.** %1");
    }
    if (exercise_.blanks.front().kind == Blank::Kind::Route &&
        !mapWithRoute(exercise_.map, attempt().answer.front()).isDelivery) {
        return tr("**Yours is no valid route from A to Z.** %1");
    }
    return exercise_.accepts(attempt().answer) ? tr("**✓ Right.** %1") : tr("**Not quite.** %1");
}

QString ExercisePanel::handling() const {
    switch (player_.use() == LessonPlayer::Use::Printing ? Blank::Kind::Number
                                                         : exercise_.blanks.front().kind) {
    case Blank::Kind::Child:
        return tr("%1 Drag the genes there, or type their letters.");
    case Blank::Kind::Route:
        return tr("%1 Click the route's points in order.");
    case Blank::Kind::Place:
        return tr("%1 Drag it there.");
    default:
        return QStringLiteral("%1");
    }
}

void ExercisePanel::showPictures(const Exercise::Sheet& sheet) {
    const Answer& answer = attempt().answer;
    const bool isRevealed = attempt().isRevealed;
    const Blank& first = exercise_.blanks.front();
    map_->setVisible(exercise_.map != nullptr);
    if (exercise_.map) {
        map_->display(exercise_.map, first.kind,
                      isRevealed && !exercise_.accepts(answer) ? first.solution : answer.value(0),
                      !isRevealed);
    }
    std::vector<GeneRow> rows = sheet.rows;
    const int openCount =
        first.kind == Blank::Kind::Child && !isRevealed ? static_cast<int>(exercise_.blanks.size()) : 0;
    for (int side = 0; side < openCount; ++side) {
        rows.push_back(childRow(exercise_.blanks[side], side, answer.value(side), sheet.rows));
    }
    board_->setHidden(rows.empty());
    board_->setRows(std::move(rows), openCount);
    table_->setHidden(sheet.table.isEmpty());
    table_->setText(richTextOf(sheet.table, exercise_.map ? 11 : 13));
}

void ExercisePanel::refresh() {
    if (player_.lesson() == nullptr || !player_.step().exercise) {
        return;
    }
    if (!isCurrent()) {
        build(player_.step().exercise.value(), attempt().variant);
    }
    const bool isRevealed = attempt().isRevealed;
    const Exercise::Sheet& sheet = isRevealed ? exercise_.working : exercise_.task;
    words_->setText(richTextOf(isRevealed ? verdict().arg(sheet.words) : handling().arg(sheet.words)));
    showPictures(sheet);
    formula_->setFormula(sheet.formula);
    blanks_->display(attempt().answer, isRevealed);
    check_->setHidden(player_.lesson()->isHomework() || player_.use() == LessonPlayer::Use::Printing);
    // Practice is a lesson with one step for each kind of exercise.
    chooser_->setVisible(
        player_.use() == LessonPlayer::Use::Playing && !player_.lesson()->isHomework() &&
        std::ranges::equal(player_.lesson()->steps, allExerciseKinds(), {}, &LessonStep::exercise));
    const QString toReveal = isEmpty(attempt().answer) ? tr("Solve") : tr("Check");
    check_->setText(isRevealed ? tr("Another") : toReveal);
}

} // namespace relaylab::ui
