#pragma once

#include "core/course/exercises/answer_map.h"
#include "ui/common/small_map.h"
#include "ui/toolkit/drawing.h"

namespace relaylab::ui {

/// The map of an exercise, on which a route is clicked or the last point is dragged. It stands apart from the
/// workspace, whose views would give the optimum away.
class ExerciseMap : public Drawing {
    Q_OBJECT

public:
    ExerciseMap();

    /// `kind` is Route or Place.
    void display(const Snapshot& map, Blank::Kind kind, const QString& answer, bool isOpen);
    [[nodiscard]] QPointF pixelOf(Position place) const { return viewportFor(size()).toScreen(place); }
    /// The place under a pixel, moved inwards if a point there would stick out of the map.
    [[nodiscard]] Position within(QPointF pixel) const;
    /// The cost of the answer so far, as the corner of the map shows it.
    [[nodiscard]] QString reading() const;

signals:
    void answered(const QString& answer);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paint(QPainter& painter, QSizeF size) const override;
    [[nodiscard]] Viewport viewportFor(QSizeF size) const;
    [[nodiscard]] SmallMap mapFor(QSizeF size) const;

    Snapshot map_;
    Blank::Kind kind_ = Blank::Kind::Route;
    QString answer_;
    AnswerMap shown_;
    bool isOpen_ = false;
    bool isDragging_ = false;
};

} // namespace relaylab::ui
