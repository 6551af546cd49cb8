#include "ui/common/street_layer.h"

#include "ui/common/pens.h"

#include <QPaintEngine>

namespace relaylab::ui {
namespace {

constexpr double widestRoadPixels = 9;

/// Opaque, since a translucent pen would darken every junction.
QPen roadPen(StreetClass kind, double pixelsPerKm, double presence) {
    struct Look {
        double metres;
        double leastPixels;
        double darkness;
    };
    constexpr std::array<Look, streetClassCount> looks{
        {{22, 2, 1}, {20, 2, 1}, {17, 1.7, 0.85}, {14, 1, 0.75}, {12, 1, 0.45}, {8, 1, 0}, {4, 1, 0}}};
    const Look& look = looks.at(static_cast<std::size_t>(kind));
    // Up to one pixel, Qt draws lines many times as fast, so a road stays there until it is clearly wider.
    const double trueWidth = look.metres / 1000 * pixelsPerKm;
    const double least =
        look.leastPixels > 1 ? std::min(theme().lineWidth(look.leastPixels), widestRoadPixels) : 1;
    const double width = trueWidth < 1.7 ? least : std::clamp(trueWidth, least, widestRoadPixels);
    return {blend(theme().land, blend(theme().sideStreet, theme().mainRoad, look.darkness), presence), width,
            Qt::SolidLine, width > 3 ? Qt::RoundCap : Qt::SquareCap,
            width > 3 ? Qt::RoundJoin : Qt::BevelJoin};
}

} // namespace

StreetLayer::StreetLayer(std::shared_ptr<const Streets> streets) : streets_(std::move(streets)) {
    for (const auto& rings : streets_->water().areas) {
        lakeBoxes_.push_back(extentOf(rings));
    }
    for (const Water::Path& river : streets_->water().lines) {
        riverBoxes_.push_back(extentOf({&river, 1}));
    }

    std::array<double, streetClassCount> km{};
    for (int street = 0; street < std::ssize(streets_->all()); ++street) {
        const MapBox& box = streets_->boxOf(street);
        km.at(static_cast<std::size_t>(streets_->all()[street].kind)) += distance(box.lowest, box.highest);
    }
    // The gaps are estimated as if the roads formed a square grid over the city.
    const Position size = streets_->box().highest - streets_->box().lowest;
    double larger = 0;
    for (std::size_t kind = 0; kind < km.size(); ++kind) {
        gapsKm_.at(kind) = larger == 0 ? std::numeric_limits<double>::infinity()
                                       : 2 * std::pow(std::max(size.x, size.y), 2) / (larger + km.at(kind));
        larger += km.at(kind);
    }
}

double StreetLayer::presenceOf(StreetClass kind, double pixelsPerKm) const {
    // Driveways and car parks matter only from near by.
    constexpr double servicePixelsPerKm = 90;
    const double gapKm = gapsKm_.at(static_cast<std::size_t>(kind));
    const double presence = std::clamp((gapKm * pixelsPerKm - 2.5) / 2.5, 0.0, 1.0);
    return kind == StreetClass::Service && std::isfinite(gapKm)
               ? std::min(presence, std::clamp(pixelsPerKm / servicePixelsPerKm - 1, 0.0, 1.0))
               : presence;
}

void StreetLayer::paintWater(QPainter& painter, const Viewport& viewport, const MapBox& view) const {
    const Water& water = streets_->water();
    for (std::size_t index = 0; index < water.areas.size(); ++index) {
        if (lakeBoxes_[index].meets(view)) {
            painter.fillPath(viewport.areaOnScreen(water.areas[index]), theme().river);
        }
    }
    painter.setPen(QPen(theme().river, std::clamp(0.02 * viewport.pixelsPerKm(), 2.0, widestRoadPixels)));
    for (std::size_t index = 0; index < water.lines.size(); ++index) {
        if (riverBoxes_[index].meets(view)) {
            painter.drawPolyline(viewport.lineOnScreen(water.lines[index]));
        }
    }
}

void StreetLayer::paint(QPainter& painter, const Viewport& viewport, const QRectF& area) const {
    const QRectF reach = area + QMarginsF(1, 1, 1, 1) * widestRoadPixels;
    const MapBox view{viewport.toMap(reach.bottomLeft()), viewport.toMap(reach.topRight())};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    paintWater(painter, viewport, view);

    std::array<std::vector<int>, streetClassCount> classes;
    for (const int street : streets_->streetsIn(view)) {
        classes.at(static_cast<std::size_t>(streets_->all()[street].kind)).push_back(street);
    }
    // One path keeps an SVG or PDF small, but takes far longer to turn into pixels than its segments do.
    const bool isRaster = painter.paintEngine()->type() == QPaintEngine::Raster;
    for (int index = streetClassCount - 1; index >= 0; --index) {
        const auto kind = static_cast<StreetClass>(index);
        const double presence = presenceOf(kind, viewport.pixelsPerKm());
        if (presence == 0) {
            continue;
        }
        painter.setPen(roadPen(kind, viewport.pixelsPerKm(), presence));
        QPainterPath path;
        QList<QLineF> segments;
        for (const int street : classes.at(index)) {
            const QPolygonF line = viewport.lineOnScreen(streets_->cornersOf(street));
            if (!isRaster) {
                path.addPolygon(line);
            }
            for (qsizetype corner = 1; isRaster && corner < line.size(); ++corner) {
                segments.emplace_back(line[corner - 1], line[corner]);
            }
        }
        painter.drawLines(segments);
        painter.drawPath(path);
    }
}

} // namespace relaylab::ui
