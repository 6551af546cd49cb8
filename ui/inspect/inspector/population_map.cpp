#include "ui/inspect/inspector/population_map.h"

#include "core/io/text.h"
#include "core/planners/decoder.h"
#include "ui/common/pens.h"
#include "ui/toolkit/assign.h"

#include <QMouseEvent>

namespace relaylab::ui {

PopulationMap::PopulationMap(const RunParts& parts)
    : PicturePanel(parts.planning, "populationMap", tr("Where the population travels")), parts_(parts) {
    setMinimumHeight(theme().px(90));
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
}

void PopulationMap::refresh() {
    if (!run().isOfRoutes()) {
        return; // it is about to be hidden
    }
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
    linkColour_ = run().isGa() ? theme().muted : penOf(run().options().planner, 1).color();
    const auto& chosen = parts_.selection.chromosome();
    lit_ = chosen && run().exists ? withEnds(trip_, *chosen) : Genes();
    optimum_ = run().optimum() ? withEnds(trip_, genesOf(run().optimalRoute)) : Genes();
    framed_.insert(lit_.begin(), lit_.end());
    framed_.insert(optimum_.begin(), optimum_.end());
    const bool isPlain = !run().isGa() && run().exists && !parts_.planning.isHeld();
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
    return {QRectF(QPointF(), size), extentOf(*scenario_, framed_), QSizeF(theme().px(110), theme().px(46))};
}

SmallMap PopulationMap::mapFor(QSizeF size) const {
    SmallMap map{.scenario = *scenario_,
                 .viewport = viewportFor(size),
                 .zones = scenario_->zones,
                 .dots = scenario_->points};
    std::erase_if(map.zones, [this](const Zone& zone) { return !zone.isKnownAt(trip_.release); });
    map.addLinks(optimum_, optimumBand(15));
    // Other searches often follow the optimum, so their links are narrower and leave its band visible.
    const double widest = linkColour_ == theme().muted ? 14 : 8;
    for (const auto& [leg, share] : shares_) {
        map.addLinks({leg.first, leg.second}, solidPen(faded(linkColour_, 0.25 + 0.45 * std::sqrt(share)),
                                                       std::max(0.7, widest * share)));
    }
    map.addLinks(lit_, solidPen(theme().mine, 2.5));
    std::vector<std::pair<double, PointIndex>> byShare;
    for (const PointIndex point : framed_) {
        if (visits_.contains(point) || std::ranges::count(lit_, point) > 0) {
            byShare.emplace_back(visits_.contains(point) ? visits_.at(point) : 0, point);
        }
    }
    std::ranges::sort(byShare, std::greater<>());
    for (const auto& [share, point] : byShare) {
        const bool isEnd = point == trip_.origin || point == trip_.destination;
        const bool isMain = isEnd || std::ranges::count(lit_, point) > 0;
        map.stops.push_back({.point = point,
                             .radius = theme().lineWidth(6),
                             .fill = isEnd ? theme().text : geneColour(point),
                             .name = pointLabel(*scenario_, point).left(40),
                             .isMain = isMain,
                             .font = theme().font(11, isMain ? QFont::DemiBold : QFont::Normal),
                             .ink = isMain ? theme().text : theme().muted,
                             .isClickable = share > 0});
    }
    return map;
}

void PopulationMap::paint(QPainter& painter, QSizeF size) const {
    if (visits_.empty()) {
        paintMessage(painter, size, emptyText_);
    } else {
        mapFor(size).paint(painter);
    }
}

std::optional<PointIndex> PopulationMap::pointAt(QPointF pixel) const {
    return visits_.empty() || parts_.population().empty() ? std::nullopt : mapFor(size()).stopAt(pixel);
}

QString PopulationMap::toolTipAt(QPointF pixel) const {
    const auto point = pointAt(pixel);
    return point ? tr("%2 of the members go through %1. Click to select the cheapest of them.")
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
