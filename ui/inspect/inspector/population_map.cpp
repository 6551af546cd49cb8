#include "ui/inspect/inspector/population_map.h"

#include "core/io/text.h"
#include "core/planners/decoder.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/label_placer.h"

#include <QMouseEvent>
#include <QPainter>

namespace relaylab::ui {

PopulationMap::PopulationMap(const RunParts& parts)
    : PicturePanel(parts.planning, "populationMap", tr("Where the population travels")), parts_(parts) {
    setMinimumHeight(theme().px(90));
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
}

void PopulationMap::refresh() {
    const Trip trip = results().trip.value_or(Trip());
    if (assign(scenario_, results().scenario) || trip.origin != trip_.origin ||
        trip.destination != trip_.destination) {
        framed_.clear();
    }
    trip_ = trip;
    shares_.clear();
    visits_.clear();
    const double each = 1 / std::max(1.0, static_cast<double>(parts_.population().size()));
    for (const Individual& member : parts_.population()) {
        const Genes points = withEnds(trip_, member.genes);
        for (std::size_t index = 0; index < points.size(); ++index) {
            visits_[points[index]] += each;
            framed_.insert(points[index]);
            if (index > 0) {
                shares_[std::minmax(points[index - 1], points[index])] += each;
            }
        }
    }
    if (const StepPicture* picture = parts_.playback.picture()) {
        showLinks(*picture);
    }
    linkColour_ = results().isGa() ? theme().muted : penOf(results().options.planner, 1).color();
    const auto& chosen = parts_.selection.chromosome();
    lit_ = chosen && results().hasRun() ? withEnds(trip_, *chosen) : Genes();
    optimum_ = results().optimum() && results().hasRun()
                   ? withEnds(trip_, genesOf(results().planOf(Planner::Exact)->route))
                   : Genes();
    framed_.insert(lit_.begin(), lit_.end());
    framed_.insert(optimum_.begin(), optimum_.end());
    const bool isPlain = !results().isGa() && results().hasRun() && !parts_.planning.isHeld();
    emptyText_ = isPlain ? QString() : parts_.emptyText();
    update();
}

void PopulationMap::showLinks(const StepPicture& picture) {
    for (const PointIndex end : {trip_.origin, trip_.destination}) {
        visits_[end] = 1;
        framed_.insert(end);
    }
    for (const StepPicture::Link& link : picture.links) {
        double& share = shares_[std::minmax(link.from, link.to)];
        share = std::max<double>(share, link.weight);
        for (const PointIndex point : {link.from, link.to}) {
            visits_[point] = std::max(visits_[point], share);
            framed_.insert(point);
        }
    }
}

Viewport PopulationMap::viewportFor(QSizeF size) const {
    Viewport viewport;
    viewport.resize(size);
    viewport.fit(*scenario_, framed_, QSizeF(theme().px(110), theme().px(46)));
    return viewport;
}

void PopulationMap::paint(QPainter& painter, QSizeF size) const {
    if (visits_.empty()) {
        paintMessage(painter, size, emptyText_);
        return;
    }
    const Viewport viewport = viewportFor(size);
    const auto stroke = [&](const Genes& points, const QColor& colour, double width) {
        QPolygonF line;
        for (const PointIndex point : points) {
            line << viewport.toScreen(scenario_->points[point].position);
        }
        painter.setPen(QPen(colour, theme().lineWidth(width), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(line);
    };
    painter.setPen(Qt::NoPen);
    for (const Zone& zone : scenario_->zones) {
        if (const double radius = zone.radiusKm * viewport.pixelsPerKm(); zone.isKnownAt(trip_.release)) {
            painter.setBrush(faded(colourOf(zone.kind), 0.1));
            painter.drawEllipse(viewport.toScreen(zone.centre), radius, radius);
        }
    }
    stroke(optimum_, faded(theme().optimum, theme().isDark ? 0.4 : 0.27), 15);
    // A rival often stands on the optimum, whose band must show beside it.
    const double widest = linkColour_ == theme().muted ? 14 : 8;
    for (const auto& [leg, share] : shares_) {
        stroke({leg.first, leg.second}, faded(linkColour_, 0.25 + 0.45 * std::sqrt(share)),
               std::max(0.7, widest * share));
    }
    stroke(lit_, theme().mine, 2.5);
    paintPoints(painter, viewport);
}

void PopulationMap::paintPoints(QPainter& painter, const Viewport& viewport) const {
    LabelPlacer labels(viewport.rect());
    std::vector<std::pair<double, PointIndex>> named;
    for (PointIndex point = 0; point < std::ssize(scenario_->points); ++point) {
        const QPointF pixel = viewport.toScreen(scenario_->points[point].position);
        const bool isEnd = point == trip_.origin || point == trip_.destination;
        const bool isLit = std::ranges::count(lit_, point) > 0;
        const bool isUsed = visits_.contains(point) || isLit;
        const double radius = theme().lineWidth(isUsed ? 6 : 2.2);
        if (!viewport.rect().adjusted(radius, radius, -radius, -radius).contains(pixel)) {
            continue;
        }
        painter.setPen(QPen(isUsed ? theme().text : theme().faint, 1));
        painter.setBrush(isUsed ? QBrush(isEnd ? theme().text : geneColour(point)) : QBrush());
        painter.drawEllipse(pixel, radius, radius);
        if (isUsed) {
            labels.block(QRectF(pixel - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
            named.emplace_back(isEnd || isLit ? 2 : visits_.at(point), point);
        }
    }
    std::ranges::sort(named, std::greater<>());
    for (const auto& [share, point] : named) {
        const bool isMain = share > 1.5;
        labels.add({pointLabel(*scenario_, point).left(40),
                    viewport.toScreen(scenario_->points[point].position), theme().lineWidth(6),
                    theme().font(11, isMain ? QFont::DemiBold : QFont::Normal),
                    isMain ? theme().text : theme().muted,
                    isMain ? LabelPlacer::Priority::Route : LabelPlacer::Priority::Name});
    }
    labels.paint(painter);
}

std::optional<PointIndex> PopulationMap::pointAt(QPointF pixel) const {
    if (visits_.empty() || parts_.population().empty()) {
        return std::nullopt;
    }
    const Viewport viewport = viewportFor(size());
    for (const auto& [point, share] : visits_) {
        if (QLineF(viewport.toScreen(scenario_->points[point].position), pixel).length() <= theme().px(9)) {
            return point;
        }
    }
    return std::nullopt;
}

QString PopulationMap::toolTipAt(QPointF pixel) const {
    const auto point = pointAt(pixel);
    return point ? tr("%1: %2 of the members. Click for the cheapest of them.")
                       .arg(pointLabel(*scenario_, *point), shareText(visits_.at(*point)))
                 : QString();
}

void PopulationMap::mousePressEvent(QMouseEvent* event) {
    const auto point = pointAt(event->position());
    const Individual* cheapest = nullptr;
    for (const Individual& member : parts_.population()) {
        if (std::ranges::count(withEnds(trip_, member.genes), point.value_or(-1)) > 0 &&
            (cheapest == nullptr || member.cost < cheapest->cost)) {
            cheapest = &member;
        }
    }
    if (event->button() == Qt::LeftButton) {
        parts_.selection.selectChromosome(cheapest != nullptr ? std::optional(cheapest->genes)
                                                              : std::nullopt);
    }
}

} // namespace relaylab::ui
