#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/street_memory.h"
#include "ui/common/wording.h"
#include "ui/explore/map/map_layers.h"
#include "ui/toolkit/glyphs.h"

#include <QtMath>

namespace relaylab::ui {
namespace {

using Priority = LabelPlacer::Priority;

QString shortName(const Point& point) {
    constexpr int longest = 48;
    const QString name = oneLine(point.label());
    return name.size() > longest ? name.left(longest - 1) + u'…' : name;
}

QRectF boxAround(QPointF centre, double radius) {
    return {centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)};
}

void paintMarker(MapCanvas& canvas, QPointF pixel, double radius, const QPen& pen, const QColor& fill) {
    paintShape(canvas.painter, circleAt(pixel, radius), pen, fill);
    canvas.labels.block(boxAround(pixel, radius));
}

/// On screen, hundreds of dots are copies of one picture, which is much quicker than drawing each.
void paintDot(MapCanvas& canvas, QPointF pixel, double radius) {
    if (!canvas.isOnScreen) {
        paintMarker(canvas, pixel, radius, QPen(Qt::NoPen), theme().faint);
        return;
    }
    if (canvas.dot.isNull()) {
        const double ratio = canvas.painter.device()->devicePixelRatioF();
        const int side = qCeil(2 * radius * ratio) + 1;
        canvas.dot = QPixmap(side, side);
        canvas.dot.setDevicePixelRatio(ratio);
        canvas.dot.fill(Qt::transparent);
        QPainter painter(&canvas.dot);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillPath(circleAt(QPointF(side, side) / ratio / 2, radius), theme().faint);
    }
    canvas.painter.drawPixmap(boxAround(pixel, canvas.dot.deviceIndependentSize().width() / 2).topLeft(),
                              canvas.dot);
    canvas.labels.block(boxAround(pixel, radius));
}

/// Below the zone, or above it where the label would else seem to be another zone's.
Position labelPlaceOf(const Zone& zone, const std::vector<Zone>& zones) {
    const auto isClear = [&](Position place) {
        return std::ranges::none_of(zones, [&](const Zone& other) {
            return &other != &zone && distance(place, other.centre) < other.radiusKm + zone.radiusKm;
        });
    };
    const Position below = zone.centre - Position{0, zone.radiusKm};
    const Position above = zone.centre + Position{0, zone.radiusKm};
    return isClear(below) || !isClear(above) ? below : above;
}

struct PointRole {
    bool isEnd;
    bool isStop;
    bool isPicked;
    bool isCrowded;
};

/// Returns the radius that a label must keep clear of.
double paintPoint(MapCanvas& canvas, QPointF pixel, PointRole role) {
    const double plainRadius = role.isCrowded ? 2.5 : 4.2;
    const double radius = theme().scale * (role.isStop ? 6.5 : plainRadius);
    const double outerRadius = radius + (role.isPicked ? theme().px(4) : 0);
    if (role.isPicked) {
        paintMarker(canvas, pixel, outerRadius, QPen(theme().accentText, 1), faded(theme().accent, 0.25));
    }
    if (role.isStop) {
        paintMarker(canvas, pixel, radius, QPen(theme().text, theme().lineWidth(2)),
                    role.isEnd ? theme().text : theme().land);
    } else if (role.isCrowded) {
        paintDot(canvas, pixel, radius);
    } else {
        paintMarker(canvas, pixel, radius, QPen(theme().muted, theme().lineWidth(1.3)), theme().land);
    }
    if (role.isStop || role.isPicked) {
        canvas.reserved.push_back(boxAround(pixel, outerRadius));
    }
    return outerRadius;
}

} // namespace

void paintZones(MapCanvas& canvas) {
    const Minute slotLength = canvas.scenario.parameters.slotLength();
    const Minute slotStart = static_cast<Minute>(canvas.time) / slotLength * slotLength;
    const std::vector<int>& picked = canvas.picked().zones;
    for (int index = 0; index < std::ssize(canvas.scenario.zones); ++index) {
        const Zone& zone = canvas.scenario.zones[index];
        const bool isKnown = zone.isKnownAt(static_cast<Minute>(canvas.time));
        if (!isKnown && canvas.workspace.planning.isHeld()) {
            continue; // it would give a question away
        }
        const bool applies = isKnown && zone.appliesInSlotStartingAt(slotStart);
        const bool isPicked = std::ranges::count(picked, index) > 0;
        const QColor colour = colourOf(zone.kind);
        const Qt::PenStyle dashes = isKnown ? Qt::DashLine : Qt::DotLine;
        const QPen rim(faded(colour, applies || isPicked ? 0.9 : 0.5), theme().lineWidth(isPicked ? 2.2 : 1),
                       applies ? Qt::SolidLine : dashes);
        canvas.paintCircle(zone.centre, zone.radiusKm, rim, applies ? faded(colour, 0.15) : QBrush());

        const QPointF centre = canvas.viewport.toScreen(zone.centre);
        const double radius = zone.radiusKm * canvas.viewport.pixelsPerKm();
        if (isPicked) {
            paintMarker(canvas, centre + QPointF(radius, 0), theme().px(4), QPen(colour, 1.5),
                        theme().window);
        }
        canvas.labels.add({zoneLabel(zone),
                           canvas.viewport.toScreen(labelPlaceOf(zone, canvas.scenario.zones)), 0,
                           theme().font(11), colour, Priority::Zone});
    }
}

void paintReach(MapCanvas& canvas) {
    const Picked& picked = canvas.picked();
    const Results& results = canvas.workspace.results();
    // These lines illustrate the table of links in Properties. Without that table, or during a drag, they
    // would only bury the route.
    if (picked.size() != 1 || picked.points.empty() || theme().scale > 1 ||
        canvas.workspace.view->planPage != PlanPage::Properties || canvas.workspace.document.isInGesture()) {
        return;
    }
    const PointIndex from = canvas.scenario.findPoint(picked.points.front()).value();
    const double rangeKm = canvas.scenario.parameters.drone.rangeKm();
    const QPen ring(faded(colourOf(Mode::Drone), 0.7), theme().lineWidth(1.2), Qt::DotLine);
    canvas.paintCircle(canvas.scenario.points[from].position, rangeKm, ring);
    canvas.legend.push_back(
        {MapCanvas::tr("Drone range, %1 km").arg(fixed(rangeKm, rangeKm < 10 ? 1 : 0)), ring});
    if (!results.network) {
        return;
    }

    constexpr std::size_t mostLinks = 6;
    std::vector<Leg> legs = legsFrom(*results.network, from, static_cast<Minute>(canvas.time),
                                     results.trip.value_or(Trip()).weightKg);
    legs.resize(std::min(legs.size(), mostLinks));
    for (const Leg& leg : legs) {
        const QPainterPath path = legPath(canvas.viewport, canvas.scenario, leg);
        canvas.painter.strokePath(path, penOf(leg.mode, 1));
        canvas.labels.add({MapCanvas::tr("cost %1").arg(fixed(leg.cost)), canvas.pixelOf(leg.to),
                           theme().lineWidth(6), theme().font(11, QFont::DemiBold), textColourOf(leg.mode),
                           Priority::Selection});
    }
    if (!legs.empty()) {
        canvas.legend.push_back(
            {MapCanvas::tr("Cheapest links at %1").arg(clockText(static_cast<Minute>(canvas.time))),
             penOf(legs.front().mode, 1)});
    }
}

void paintJoins(MapCanvas& canvas) {
    const Scenario& scenario = canvas.scenario;
    if (!scenario.streets) {
        return;
    }
    const auto& ids = canvas.picked().points;
    const std::set<std::string_view> picked(ids.begin(), ids.end());
    for (const Point& point : scenario.points) {
        const Join join = rememberedJoin(scenario.streets, point.position);
        const bool isFar = join.km > farFromStreetKm;
        const bool isPicked = picked.contains(point.id);
        const QLineF line(canvas.viewport.toScreen(point.position), canvas.viewport.toScreen(join.place));
        if ((!isFar && !isPicked) || !canvas.viewport.rect().contains(line.p1())) {
            continue;
        }
        const QColor colour = isFar ? theme().warning : theme().muted;
        // Dots along a line of a million pixels would stall the painter.
        const QLineF shown(line.p1(), line.pointAt(5000 / std::max(5000.0, line.length())));
        paintLine(canvas.painter, shown, QPen(colour, theme().lineWidth(isFar ? 3.2 : 1.2), Qt::DotLine));
        if (isFar) {
            canvas.labels.add({MapCanvas::tr("%1 km from a street").arg(fixed(join.km)), line.p1(),
                               theme().scale * 11, theme().font(11), colour,
                               isPicked ? Priority::Route : Priority::Zone});
        }
    }
}

void paintPoints(MapCanvas& canvas) {
    const Scenario& scenario = canvas.scenario;
    std::map<PointIndex, QString> stops;
    for (const Leg& leg : canvas.route.legs) {
        // Present has no table of legs, so there a wait shows as two times.
        const QString departure = clockText(leg.depart);
        const bool showsWait = theme().scale > 1 && stops.contains(leg.from) && stops[leg.from] != departure;
        stops[leg.from] = showsWait ? stops[leg.from] + u'–' + departure : departure;
        stops[leg.to] = clockText(leg.ready());
    }
    const auto& trip = canvas.workspace.results().wholeTrip;
    const auto& ids = canvas.picked().points;
    const std::set<std::string_view> picked(ids.begin(), ids.end());
    const QRectF visible = canvas.viewport.rect().adjusted(-20, -20, 20, 20);
    // Hundreds of rings would hide the route, and take a frame to draw.
    const bool isCrowded = scenario.points.size() > 150;
    // In large type a city has room only for the names of its stops.
    const bool isSparse = theme().scale == 1 || scenario.points.size() <= 15;
    const QFont nameFont = theme().font(11);
    const QFont boldFont = theme().font(isSparse ? 12 : 10.5, QFont::DemiBold);
    for (const bool isForeground : {false, true}) {
        for (PointIndex index = 0; index < std::ssize(scenario.points); ++index) {
            const Point& point = scenario.points[index];
            const QPointF pixel = canvas.pixelOf(index);
            const bool isEnd = trip && (index == trip->origin || index == trip->destination);
            const bool isStop = isEnd || stops.contains(index);
            const bool isPicked = picked.contains(point.id);
            if ((isStop || isPicked) != isForeground || !visible.contains(pixel)) {
                continue;
            }
            const double radius = paintPoint(canvas, pixel, {isEnd, isStop, isPicked, isCrowded});
            const bool isMain = isStop || (isPicked && picked.size() <= 2);
            if (isMain || canvas.genes.contains(index)) {
                const QString times = isSparse && stops.contains(index) ? u' ' + stops[index] : QString();
                canvas.labels.add({shortName(point) + times, pixel, radius, boldFont, theme().text,
                                   isMain ? Priority::Route : Priority::Selection});
            } else if (canvas.workspace.view->showsNames && isSparse &&
                       (!isCrowded || canvas.viewport.pixelsPerKm() > 60)) {
                canvas.labels.add({shortName(point), pixel, radius, nameFont, theme().muted});
            }
        }
    }
}

void paintParcelEnds(MapCanvas& canvas) {
    const Parcel* parcel = canvas.workspace.results().parcel();
    if (parcel == nullptr) {
        return;
    }
    const bool isPicked = canvas.picked().contains({.parcels = {parcel->id}});
    for (const bool isDestination : {false, true}) {
        const ParcelEnd& end = isDestination ? parcel->to : parcel->from;
        const Position place = placeOf(canvas.scenario, end);
        const QPointF tip = canvas.viewport.toScreen(place);
        const QPointF head = pinHead(tip, isDestination);
        const bool isServed = canvas.scenario.pointOf(end).has_value();
        const QColor served = isPicked ? theme().accentText : theme().text;
        const QColor colour = isServed ? served : theme().warning;
        paintLine(canvas.painter, {tip, head}, QPen(colour, theme().lineWidth(1.5)));
        if (std::holds_alternative<Position>(end)) {
            canvas.paintCircle(place, canvas.scenario.parameters.snapKm, QPen(colour, 1, Qt::DotLine),
                               faded(colour, 0.1));
        }
        paintMarker(canvas, head, pinRadius(), QPen(theme().land, 1), colour);
        paintGlyph(canvas.painter, isDestination ? Glyph::Flag : Glyph::Play, head + QPointF(0.5, 0),
                   pinRadius() * 1.25, theme().land);
        if (!isServed) {
            canvas.labels.add({MapCanvas::tr("No point within %1 m")
                                   .arg(fixed(canvas.scenario.parameters.snapKm * 1000, 0)),
                               tip, theme().lineWidth(6), theme().font(12, QFont::DemiBold), colour,
                               Priority::Route});
        }
    }
}

} // namespace relaylab::ui
