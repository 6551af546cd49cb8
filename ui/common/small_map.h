#pragma once

#include "ui/common/backdrop.h"
#include "ui/common/leg_path.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

/// Every map but the large one in Explore. A panel describes what the map should show, and then paints it or
/// asks what lies under the pointer. It refers to its scenario, so make one for each use and do not keep it.
struct SmallMap {
    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
    };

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

    const Scenario& scenario;
    Viewport viewport;
    // The layers, from the bottom up.
    Backdrop* backdrop = nullptr; ///< if given, the map has land, water and streets
    std::vector<Shape> shapes;
    std::vector<Zone> zones;
    bool namesZones = false;
    std::span<const Point> dots;
    QPen dotPen{theme().faint, theme().lineWidth(3)}; ///< the dots are smaller where there are many
    std::vector<Stop> stops;
    QString caption; ///< for the top left corner
    QFont captionFont = theme().font(12);
    QColor captionColour = theme().muted;

    /// Adds a shape that covers the whole map.
    void addCard(const QPen& border, const QColor& fill);
    /// Adds straight lines from point to point.
    void addLinks(const std::vector<PointIndex>& points, const QPen& pen);
    /// Adds each leg with the shape and the pen of its mode.
    void addRoute(const Route& route, double width);

    void paint(QPainter& painter) const;
    /// The point of the nearest clickable stop, if the pixel is on it or just beside it.
    [[nodiscard]] std::optional<PointIndex> stopAt(QPointF pixel) const;
    [[nodiscard]] QPointF pixelOf(PointIndex point) const {
        return viewport.toScreen(scenario.points[point].position);
    }
};

} // namespace relaylab::ui
