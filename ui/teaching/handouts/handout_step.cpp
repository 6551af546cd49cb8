#include "ui/teaching/handouts/handout_step.h"

#include "core/io/text.h"
#include "ui/teaching/exercises/exercise_map.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/lessons/gene_board.h"

namespace relaylab::ui {
namespace {

/// Draws at twice the resolution, for print.
Shot shotOf(Drawing& drawing, QSize size) {
    drawing.resize(size);
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    drawing.paintOn(image, size);
    image.setDevicePixelRatio(1);
    return {image, drawing.accessibleName()};
}

constexpr QSize handoutMapSize{440, 240};

HandoutStep::Part partOf(const Exercise& exercise, bool isSolved) {
    const Exercise::Sheet& sheet = isSolved ? exercise.working : exercise.task;
    HandoutStep::Part part{sheet.words, sheet.table, sheet.formula};
    if (exercise.map) {
        const Blank& blank = exercise.blanks.front();
        ExerciseMap map;
        map.display(exercise.map, blank.kind, isSolved ? blank.solution : QString(), false);
        part.pictures.push_back(shotOf(map, handoutMapSize));
    }
    if (!sheet.rows.empty()) {
        GeneBoard board;
        board.setRows(sheet.rows);
        part.pictures.push_back(
            shotOf(board, {handoutMapSize.width(), 32 * static_cast<int>(sheet.rows.size())}));
    }
    return part;
}

/// A web page cannot price a route, so it gets a list of all right ones. The exercise has few points.
void findRightRoutes(const Exercise& exercise, const QString& start, QStringList& found) {
    if (exercise.blanks.front().accepts(start)) {
        found << start << genesOf(start);
    }
    for (const Point& point : exercise.map->points) {
        if (const QString letter = toQString(point.id); !start.contains(letter) && !start.endsWith(u'Z')) {
            findRightRoutes(exercise, start + letter, found);
        }
    }
}

QStringList rightPlacesOf(const Exercise& exercise) {
    constexpr int cell = 5;
    ExerciseMap map;
    map.resize(handoutMapSize);
    map.display(exercise.map, Blank::Kind::Place, {}, false);
    QStringList rows;
    for (int y = cell / 2; y < map.height(); y += cell) {
        QString& row = rows.emplace_back();
        for (int x = cell / 2; x < map.width(); x += cell) {
            row += exercise.blanks.front().accepts(placeText(map.within(QPoint(x, y)))) ? u'1' : u'0';
        }
    }
    return rows;
}

void addExercise(const Exercise& exercise, HandoutStep& step) {
    const QString ownWords = step.shown.words;
    const QString ownFormula = step.shown.formula;
    step.shown = partOf(exercise, false);
    step.shown.words.prepend(ownWords + u'\n');
    step.shown.formula = (ownFormula + QString(8, u' ') + step.shown.formula).trimmed();
    step.working = partOf(exercise, true);
    step.blanks = exercise.blanks;
    if (step.blanks.front().kind == Blank::Kind::Route) {
        findRightRoutes(exercise, QStringLiteral("A"), step.rightRoutes);
        step.rightRoutes.removeAll(QString());
    } else if (step.blanks.front().kind == Blank::Kind::Place) {
        step.rightPlaces = rightPlacesOf(exercise);
    }
}

} // namespace

HandoutStep handoutStep(SlideCamera& camera, int index) {
    camera.turnTo(index, false);
    const LessonStep& step = camera.lesson().steps[index];
    HandoutStep taken{step.heading(),
                      {filledText(step.text, camera.facts()),
                       {},
                       filledText(step.formula, camera.facts()),
                       camera.pictures()}};
    if (step.exercise) {
        addExercise(makeExercise(*step.exercise, step.variant), taken);
    } else if (step.isTask()) {
        taken.blanks = {step.question()};
    }
    return taken;
}

QImage formulaImage(const QString& formula) {
    constexpr int width = 660;
    FormulaView view;
    view.setFormula(formula);
    return shotOf(view, {width, view.heightForWidth(width)}).image;
}

} // namespace relaylab::ui
