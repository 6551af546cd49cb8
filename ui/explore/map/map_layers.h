#pragma once

#include "ui/explore/map/map_geometry.h"
#include "ui/toolkit/label_placer.h"

#include <QPainter>

namespace relaylab::ui {

/// What the layers of one picture of the map share.
struct MapCanvas {
    struct LegendEntry {
        QString text;
        QPen pen;
    };

    MapCanvas(QPainter& target, const Viewport& view, const Workspace& state);

    [[nodiscard]] QPointF pixelOf(PointIndex point) const {
        return viewport.toScreen(scenario.points[point].position);
    }
    /// The selection, or nothing where it is not shown.
    [[nodiscard]] const Picked& picked() const;
    /// For an export, which need not follow the clock.
    void showTime(double minutes);
    /// Draws a circle of any size, where a dashed one of a million pixels would stall the painter.
    void drawCircle(Position centre, double radiusKm) const;

    QPainter& painter;
    const Viewport& viewport;
    const Workspace& workspace;
    const Scenario& scenario;
    std::optional<ShownPlan> shown;
    double time; ///< of day; an exported animation sets its own
    /// The route that is drawn in full: the shown plan's, or the user's own.
    Route route;
    std::set<PointIndex>
        genes; ///< of the chosen chromosome or under the cursor, whose names the reader needs
    bool showsCloud = false;
    bool showsSelection = true;
    bool isOnScreen = false; ///< where speed counts for more than a fraction of a pixel
    QString caption;         ///< in the corner of an exported animation
    QPixmap dot;             ///< a point in a crowd, once one has been drawn
    LabelPlacer labels;
    std::vector<LegendEntry> legend;
    QRectF legendBox; ///< once it has been drawn
};

/// All layers above the backdrop. Returns the boxes of the labels.
std::vector<QRectF> paintMap(MapCanvas& canvas);

// The layers, from the bottom up.
void paintZones(MapCanvas& canvas);
void paintPopulation(MapCanvas& canvas);
void paintComparisons(MapCanvas& canvas);
void paintAbandoned(MapCanvas& canvas);
void paintReach(MapCanvas& canvas);
void paintChromosomes(MapCanvas& canvas);
void paintRoute(MapCanvas& canvas);
/// From the selected points, and from those far from any street, to where they join one.
void paintJoins(MapCanvas& canvas);
void paintPoints(MapCanvas& canvas);
void paintParcelEnds(MapCanvas& canvas);
/// The legend, the scale bar and the map's credit.
void paintFurniture(MapCanvas& canvas);
void paintCarriers(MapCanvas& canvas);

} // namespace relaylab::ui
