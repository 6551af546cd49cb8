#pragma once

#include "ui/explore/map/map_geometry.h"
#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {

/// What the layers of one picture of the map share.
struct MapCanvas {
    Q_DECLARE_TR_FUNCTIONS(MapCanvas)

public:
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
    void paintCircle(Position centre, double radiusKm, const QPen& pen, const QBrush& brush = {}) const;

    /// Keeps labels and cards off this box.
    void reserve(const QRectF& box);
    /// Reserves room for a card, such as the legend or a message, clear of the pins, the stops and earlier
    /// cards. `wish` is its usual place, from (0, 0) at the top left to (1, 1). With `sparesAll`, it also
    /// avoids the legs and the other points where it can.
    QRectF placeCard(QSizeF size, QPointF wish, bool sparesAll);
    /// Draws the card's background.
    void paintCard(const QRectF& box, const QColor& border) const;

    QPainter& painter;
    const Viewport& viewport;
    const Workspace& workspace;
    const Scenario& scenario;
    std::optional<ShownPlan> shown;
    double time; ///< the time of day; an exported animation sets its own
    /// The route that is drawn in full: the shown plan's, or the user's own.
    Route route;
    std::set<PointIndex> genes; ///< the points of a drawn chromosome or under the cursor, which get names
    bool showsCloud = false;
    bool showsSelection = true;
    bool isOnScreen = false; ///< where speed counts for more than a fraction of a pixel
    QString caption;         ///< in the corner of an exported animation
    QPixmap dot;             ///< a point in a crowd, once one has been drawn
    LabelPlacer labels;
    std::vector<LegendEntry> legend;
    std::vector<QRectF> reserved;
    std::vector<QRectF> cards;
};

/// Paints all layers above the backdrop, and returns the boxes of the labels. `addCards` runs before the
/// labels are placed, so that they can make way.
std::vector<QRectF> paintMap(
    MapCanvas& canvas, const std::function<void()>& addCards = [] {});

// The layers, from the bottom up.
void paintZones(MapCanvas& canvas);
void paintPopulation(MapCanvas& canvas);
void paintComparisons(MapCanvas& canvas);
void paintAbandoned(MapCanvas& canvas);
void paintReach(MapCanvas& canvas);
void paintChromosomes(MapCanvas& canvas);
void paintRoute(MapCanvas& canvas);
/// Draws a line to the nearest street from each point that is selected, or far from any street.
void paintJoins(MapCanvas& canvas);
void paintPoints(MapCanvas& canvas);
/// The legend, the scale bar and the map's credit.
void paintFurniture(MapCanvas& canvas);
void paintParcelEnds(MapCanvas& canvas);
void paintCarriers(MapCanvas& canvas);

/// What the latest edit did to the costs. Empty where there is nothing to compare with.
QString changeText(const Workspace& workspace);
/// Paints each message on a card of its own. The change in cost fades with the ghost route.
void paintMessages(MapCanvas& canvas, const QStringList& messages);

} // namespace relaylab::ui
