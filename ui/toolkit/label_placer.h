#pragma once

#include <QColor>
#include <QFont>
#include <QPainterPath>

#include <optional>
#include <vector>

class QPainter;

namespace relaylab::ui {

/// Puts labels where they cover neither each other nor what has been drawn. A label without room is left
/// out, which is how they thin out as the map zooms out. The label of a stop, a selection or a zone moves as
/// far as it must.
class LabelPlacer {
public:
    /// In the order in which labels get their pick of the room.
    /// A `Mark` is a chart's label: it moves as far as it must, and never covers a line.
    enum class Priority { Mark, Route, Selection, Zone, Wait, Name };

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
    /// Labels keep off this line. A `Mark` or a `Name` never covers it, and the others only for want of room.
    void avoid(const QPainterPath& line);
    void add(Label label);

    /// Returns the boxes of those that found room.
    std::vector<QRectF> paint(QPainter& painter);

private:
    enum class Use : char { Free, Line, Taken };

    [[nodiscard]] QRect cellsOf(const QRectF& box) const;
    void mark(const QRectF& box, Use use);
    void mark(const QLineF& line, Use use);
    /// How many cells of lines the box covers. Returns nothing if it covers something that is blocked.
    [[nodiscard]] std::optional<int> costOf(const QRectF& box) const;
    /// How likely a reader is to match the label with the wrong point, because it lies nearer to another one
    /// or its leader line crosses something. Returns nothing if the place must not be used.
    [[nodiscard]] std::optional<int> doubtOf(const Label& label, const QRectF& box) const;
    [[nodiscard]] std::optional<QRectF> placeFor(const Label& label, QSizeF size) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<Use> cells_;
    std::vector<Label> labels_;
    std::vector<QRectF> placed_;
};

} // namespace relaylab::ui
