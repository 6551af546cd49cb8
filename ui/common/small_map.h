#pragma once

#include "ui/common/backdrop.h"
#include "ui/common/leg_path.h"
#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

/// Every map but the large one in Explore. A panel adds what the map should show, and then paints it or asks
/// what lies under the pointer. It refers to its scenario, so make one for each use and do not keep it.
class SmallMap {
public:
    /// A point that stands out as a disc.
    struct Stop {
        PointIndex point = 0;
        double radius = 0;
        QColor fill;
        QColor outline = theme().text;
        /// Written on the disc, which grows to hold it. If a neighbour is in the way, it stands beside it.
        QString code;
        /// Written beside the disc, if there is room. Earlier stops choose their place first.
        QString name;
        bool isMain = false; ///< its name is never left out
        QFont font;
        QColor ink = theme().text;
        bool isClickable = true;
    };

    SmallMap(const Scenario& scenario, const Viewport& viewport) : scenario_(scenario), viewport_(viewport) {}

    /// Land, water and streets lie under the map, with their credit in a corner. `backdrop` caches them.
    void setBackdrop(Backdrop& backdrop) { backdrop_ = &backdrop; }
    /// For the top left corner.
    void setCaption(const QString& text, const QFont& font, const QColor& colour);

    // These are painted in the order of the calls, under the dots and the stops.
    void addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush = {});
    void addCard(const QPen& border, const QColor& fill);
    void addZone(const Zone& zone, bool isNamed = false);
    void addLine(const std::vector<Position>& places, const QPen& pen);
    /// Straight from point to point.
    void addLinks(const std::vector<PointIndex>& points, const QPen& pen);
    /// Each leg has the shape and the pen of its mode.
    void addRoute(const Route& route, double width);

    /// Marks each of these points with a dot. The dots are smaller where there are many.
    void setDots(std::span<const Point> points, const QColor& colour, double radius);
    void addStop(Stop stop) { stops_.push_back(std::move(stop)); }

    void paint(QPainter& painter) const;
    /// The point of the nearest clickable stop, if the pixel is on it or just beside it.
    [[nodiscard]] std::optional<PointIndex> stopAt(QPointF pixel) const;

private:
    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
    };

    [[nodiscard]] QPointF pixelOf(const Stop& stop) const {
        return viewport_.toScreen(scenario_.points[stop.point].position);
    }
    /// The stops in the order of painting, each with its code on its disc or else as its name.
    [[nodiscard]] std::vector<Stop> fittedStops() const;

    const Scenario& scenario_;
    Viewport viewport_;
    Backdrop* backdrop_ = nullptr;
    LabelPlacer::Label caption_;
    std::vector<Shape> shapes_;
    std::vector<LabelPlacer::Label> zoneLabels_;
    std::span<const Point> dots_;
    QColor dotColour_;
    double dotRadius_ = 0;
    std::vector<Stop> stops_;
};

} // namespace relaylab::ui
