#pragma once

#include <QColor>
#include <QFont>
#include <QPainterPath>

#include <optional>
#include <vector>

class QPainter;

namespace relaylab::ui {

/// Puts labels where they cover neither each other nor what has been drawn. A label without room is left
/// out, which is how they thin out as the map zooms out. One of the route goes as far as it must for room.
class LabelPlacer {
public:
    /// In the order in which labels get their pick of the room.
    enum class Priority { Route, Selection, Zone, Wait, Name };

    struct Label {
        QString text;
        QPointF anchor;
        double clearance = 0; ///< the radius of what it names
        QFont font;
        QColor colour;
        Priority priority = Priority::Name;
    };

    explicit LabelPlacer(QRectF area);

    /// No label covers this.
    void block(const QRectF& box);
    /// Only a label of the route may cover this line, if it has no other place.
    void avoid(const QPainterPath& line);
    void add(Label label);

    /// Returns the boxes of those that found room.
    std::vector<QRectF> paint(QPainter& painter);

private:
    enum class Use : char { Free, Line, Taken };

    [[nodiscard]] QRect cellsOf(const QRectF& box) const;
    void mark(const QRectF& box, Use use);
    void mark(const QLineF& line, Use use);
    /// How much line the box covers, or nothing where it is taken.
    [[nodiscard]] std::optional<int> costOf(const QRectF& box) const;
    /// How likely a reader is to give the label to the wrong point: where it lies nearer to another stop, or
    /// its leader runs through another label.
    [[nodiscard]] int doubtOf(const Label& label, const QRectF& box) const;
    [[nodiscard]] std::optional<QRectF> placeFor(const Label& label, QSizeF size) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<Use> cells_;
    std::vector<Label> labels_;
    std::vector<QRectF> placed_;
};

} // namespace relaylab::ui
