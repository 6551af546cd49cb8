#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/shown_optimum.h"
#include "ui/common/wording.h"
#include "ui/explore/map/map_layers.h"
#include "ui/toolkit/glyphs.h"

namespace relaylab::ui {
namespace {

QPen roundPen(const QColor& colour, double width, Qt::PenStyle style) {
    return {colour, theme().lineWidth(width), style, Qt::RoundCap, Qt::RoundJoin};
}

/// Draws another route and names it in the legend. `shift` keeps it from hiding the shown route where they
/// share a leg.
void paintBeside(MapCanvas& canvas, QPainterPath path, const QPen& pen, const QString& name, double shift) {
    path.translate(shift / 2, shift);
    canvas.painter.strokePath(path, pen);
    canvas.labels.avoid(path);
    canvas.legend.push_back({name, pen});
}

void paintChain(MapCanvas& canvas, const Genes& points, const QPen& pen, const QString& name, double shift) {
    QPolygonF corners;
    for (const PointIndex point : points) {
        corners << canvas.pixelOf(point);
    }
    QPainterPath path;
    path.addPolygon(corners);
    paintBeside(canvas, path, pen, name, shift);
    canvas.genes.insert(points.begin(), points.end());
}

void paintCarrier(MapCanvas& canvas, const Whereabouts& where, const Leg& leg, double radius) {
    paintShape(canvas.painter, circleAt(where.pixel, radius), QPen(theme().land, 1.5),
               where.isWaiting ? theme().muted : colourOf(leg.mode));
    const Glyph moving = leg.mode == Mode::Vehicle ? Glyph::Van : Glyph::Drone;
    paintGlyph(canvas.painter, where.isWaiting ? Glyph::Parcel : moving, where.pixel, radius * 1.3,
               where.isWaiting ? theme().land : QColor(Qt::white));
}

/// At the very moment of its release the parcel is not drawn, since it would only hide the origin.
std::optional<Whereabouts> shownCarrier(const MapCanvas& canvas) {
    const Parcel* parcel = canvas.workspace.results().parcel();
    if (parcel == nullptr || canvas.time == parcel->release) {
        return std::nullopt;
    }
    return whereabouts(canvas.viewport, canvas.scenario, canvas.route, parcel->release, canvas.time);
}

void paintOtherCarriers(MapCanvas& canvas) {
    // Beyond this many, a carrier is a plain square: they would cover the map and the animation would stall.
    constexpr int mostInFull = 40;
    const Results& results = canvas.workspace.results();
    int painted = 0;
    for (int index = 0; index < std::ssize(results.parcelPlans); ++index) {
        const Route& route = results.parcelPlans[index].route;
        const auto where = whereabouts(canvas.viewport, canvas.scenario, route,
                                       canvas.scenario.parcels[index].release, canvas.time);
        if (!where || index == results.parcelIndex) {
            continue;
        }
        const Leg& leg = route.legs[where->leg];
        if (++painted > mostInFull) {
            canvas.painter.fillRect(QRect(where->pixel.toPoint() - QPoint(2, 2), QSize(5, 5)),
                                    where->isWaiting ? theme().muted : colourOf(leg.mode));
            continue;
        }
        canvas.painter.setOpacity(0.35);
        canvas.painter.strokePath(where->isWaiting ? QPainterPath()
                                                   : legPath(canvas.viewport, canvas.scenario, leg),
                                  penOf(leg.mode, 1.3));
        canvas.painter.setOpacity(0.75);
        paintCarrier(canvas, *where, leg, theme().px(8));
        canvas.painter.setOpacity(1);
    }
}

} // namespace

void paintPopulation(MapCanvas& canvas) {
    const Workspace& workspace = canvas.workspace;
    if (const StepPicture* picture = workspace.playback.picture(); picture != nullptr && canvas.showsCloud) {
        const QColor colour = penOf(workspace.planning.planner(), 1).color();
        for (const StepPicture::Link& link : picture->links) {
            canvas.painter.setPen(solidPen(faded(colour, 0.12 + 0.25 * link.weight), 1 + 7 * link.weight));
            canvas.painter.drawLine(canvas.pixelOf(link.from), canvas.pixelOf(link.to));
        }
        canvas.legend.push_back({tableText(entryOf(workspace.planning.planner()).picture.legend),
                                 solidPen(faded(colour, 0.35), 5)});
    }
    const auto& replayed = workspace.playback.replayed();
    if (!replayed || !canvas.showsCloud) {
        return;
    }
    const Trip trip = workspace.results().trip.value();
    std::map<std::pair<PointIndex, PointIndex>, int> uses;
    for (const Individual& individual : replayed->population) {
        const Genes points = withEnds(trip, individual.genes);
        for (std::size_t index = 1; index < points.size(); ++index) {
            ++uses[std::minmax(points[index - 1], points[index])];
        }
    }
    for (const auto& [link, count] : uses) {
        const double share = std::sqrt(count / static_cast<double>(replayed->population.size()));
        // Wide pens are slow, so only the few common legs get them.
        canvas.painter.setPen(QPen(faded(theme().muted, 0.12 + 0.35 * share),
                                   share < 0.25 ? 1 : theme().lineWidth(1 + 7 * share * share)));
        canvas.painter.drawLine(canvas.pixelOf(link.first), canvas.pixelOf(link.second));
    }
    canvas.legend.push_back({MapCanvas::tr("Population"), QPen(theme().faint, 1)});
}

void paintComparisons(MapCanvas& canvas) {
    const Workspace& workspace = canvas.workspace;
    const Results& results = workspace.results();
    if (const auto [exact, isHindsight] = shownOptimum(results, *workspace.view, canvas.isOnScreen);
        exact != nullptr) {
        const QPen pen = solidPen(faded(theme().optimum, theme().isDark ? 0.4 : 0.27), 10);
        canvas.painter.strokePath(routePath(canvas.viewport, canvas.scenario, exact->route), pen);
        const bool isShort = theme().scale > 1 && exact->status == Status::Delivered;
        QString name = isShort ? MapCanvas::tr("Optimum") : planTitle(Planner::Exact, *exact);
        if (results.isSurprising) {
            name =
                (isHindsight ? MapCanvas::tr("%1, in hindsight") : MapCanvas::tr("%1, as known")).arg(name);
        }
        canvas.legend.push_back({name, pen});
    }
    if (const Ghost::Before* before = workspace.ghost.before();
        before != nullptr && !before->route.legs.empty() && canvas.isOnScreen && results.outlook == 0) {
        const QPen pen = roundPen(faded(theme().muted, 0.65 * workspace.ghost.opacity()), 2.5, Qt::DotLine);
        canvas.painter.strokePath(routePath(canvas.viewport, *before->scenario, before->route), pen);
        canvas.legend.push_back({MapCanvas::tr("Before the change"), pen});
    }
    double shift = 0;
    const auto overlay = [&](Planner planner, const Route& route) {
        shift += theme().lineWidth(3);
        paintBeside(canvas, routePath(canvas.viewport, canvas.scenario, route), penOf(planner, 2),
                    plannerText(planner), shift);
    };
    std::set<Planner> planners = workspace.view->overlays;
    planners.erase(Planner::Exact); // the optimum has been drawn above, as a band
    // The user's own route is drawn in full, so the route to beat becomes a thin line.
    if (const auto& rival = canvas.shown;
        workspace.view->tool == Tool::MyRoute && rival && !rival->isStandIn && rival->plan.hasRoute()) {
        overlay(rival->planner, rival->plan.route);
        planners.erase(rival->planner);
    }
    for (const Planner planner : planners) {
        if (const auto& plan = workspace.comparison.of(planner).plan) {
            overlay(planner, plan->route);
        }
    }
}

void paintAbandoned(MapCanvas& canvas) {
    const Results& results = canvas.workspace.results();
    if (!results.journeys || results.policy != Policy::Replan ||
        canvas.workspace.view->tool == Tool::MyRoute) {
        return;
    }
    const Plan& journey = results.journeys->replan;
    int place = outlookAt(journey, canvas.time);
    while (place > 0 && journey.outlooks[place].expected == journey.outlooks[place - 1].expected) {
        --place;
    }
    if (place == 0) {
        return;
    }
    const Outlook& outlook = journey.outlooks[place];
    Route abandoned = journey.outlooks[place - 1].expected;
    abandoned.legs.erase(abandoned.legs.begin(),
                         abandoned.legs.begin() +
                             std::min<std::ptrdiff_t>(outlook.legsBehind, std::ssize(abandoned.legs)));
    constexpr double fadingMinutes = 45;
    const double age = std::min(1.0, (canvas.time - outlook.since) / fadingMinutes);
    const QPen pen = roundPen(faded(theme().muted, std::lerp(0.85, 0.3, age)), 3, Qt::DotLine);
    canvas.painter.strokePath(routePath(canvas.viewport, canvas.scenario, abandoned), pen);
    canvas.legend.push_back({MapCanvas::tr("Old plan"), pen});
}

void paintChromosomes(MapCanvas& canvas) {
    const Workspace& workspace = canvas.workspace;
    const Results& results = workspace.results();
    if (const auto& genes = workspace.selection.chromosome();
        genes && results.trip && canvas.showsSelection) {
        paintChain(canvas, withEnds(*results.trip, *genes), solidPen(theme().mine, 2.5),
                   MapCanvas::tr("Chosen chromosome"), 3);
    }
    // Coloured as the tiles of their genes are. Long dashes would look like a drone's leg.
    const std::array colours{theme().mine, theme().jam, theme().optimumText, theme().text};
    constexpr std::array styles{Qt::SolidLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    for (std::size_t index = 0; index < workspace.view->routes.size(); ++index) {
        if (const auto points = pointsNamed(canvas.scenario, workspace.view->routes[index])) {
            paintChain(canvas, *points, roundPen(colours.at(index), 2.5, styles.at(index)),
                       MapCanvas::tr("Route %1").arg(index + 1),
                       theme().lineWidth(2) * static_cast<double>(index));
        }
    }
}

void paintRoute(MapCanvas& canvas) {
    const bool isMine = canvas.workspace.view->tool == Tool::MyRoute;
    for (int index = 0; index < std::ssize(canvas.route.legs); ++index) {
        const Leg& leg = canvas.route.legs[index];
        const QPainterPath path = legPath(canvas.viewport, canvas.scenario, leg);
        if (index == canvas.workspace.selection.leg() && !isMine && canvas.showsSelection) {
            canvas.painter.strokePath(path, solidPen(faded(colourOf(leg.mode), 0.3), 13));
        }
        canvas.painter.strokePath(path, penOf(leg.mode, 3.2));
        canvas.labels.avoid(path);
    }
    if (const auto where = shownCarrier(canvas); where && where->isWaiting) {
        const Minute left = canvas.route.legs[where->leg].depart - static_cast<Minute>(canvas.time);
        canvas.labels.add({MapCanvas::tr("leaves in %1").arg(durationText(left)), where->pixel,
                           theme().scale * 13, theme().font(11, QFont::DemiBold), theme().accentText,
                           LabelPlacer::Priority::Wait});
    }

    if (canvas.workspace.planning.isHeld() && !isMine) {
        return; // no route will come
    }
    canvas.legend.insert(canvas.legend.begin(), {{modeText(Mode::Vehicle), penOf(Mode::Vehicle, 3.2)},
                                                 {modeText(Mode::Drone), penOf(Mode::Drone, 3.2)}});
}

void paintCarriers(MapCanvas& canvas) {
    // Present shows one idea, and so one parcel.
    if (theme().scale == 1) {
        paintOtherCarriers(canvas);
    }
    if (const auto where = shownCarrier(canvas)) {
        paintCarrier(canvas, *where, canvas.route.legs[where->leg], theme().px(13));
    }
}

} // namespace relaylab::ui
