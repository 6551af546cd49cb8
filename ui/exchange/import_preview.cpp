#include "ui/exchange/import_preview.h"

#include "ui/toolkit/format.h"

namespace relaylab::ui {

ImportPreview::ImportPreview() {
    setAccessibleName(tr("Preview"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    makeColumn(this, 0, {link_, chart_});
    display(kind_, nullptr, {});
}

void ImportPreview::display(ImportKind kind, Snapshot scenario, std::vector<TrafficFit> fits) {
    kind_ = kind;
    scenario_ = std::move(scenario);
    fits_ = std::move(fits);
    link_->clear();
    for (const TrafficFit& fit : std::span(fits_).first(std::min<std::size_t>(fits_.size(), 500))) {
        link_->addItem(fit.name);
    }
    link_->setVisible(fits_.size() > 1);
    plot();
    update();
}

void ImportPreview::plot() {
    ChartData chart{.message = scenario_ ? QString() : tr("There is nothing to preview yet.")};
    const int slotCount = scenario_ ? scenario_->parameters.slotsPerDay : 0;
    if (scenario_ && kind_ == ImportKind::Weather) {
        chart = {.xTitle = tr("Time of day"),
                 .yTitle = tr("Weather level"),
                 .xAxis = ChartData::Axis::ClockTime,
                 .roomOnY = {1, 10}};
        Curve& levels =
            chart.curves.emplace_back(Curve{tr("level"), QPen(theme().storm, 2), Curve::Shape::Steps});
        for (int slot = 0; slot <= slotCount; ++slot) {
            levels.points.emplace_back(slot * scenario_->parameters.slotLength(),
                                       valueAt(scenario_->day.weather, std::min(slot, slotCount - 1)));
        }
    } else if (scenario_ && !fits_.empty()) {
        const TrafficFit& fit = fits_.at(std::max(0, link_->currentIndex()));
        Curve dots{tr("counts"), QPen(faded(theme().muted, 0.4), 5), Curve::Shape::Dots};
        for (std::size_t index = 0; index < fit.flows.size(); index += 1 + fit.flows.size() / 4000) {
            dots.points.emplace_back(fit.slotNumbers[index], fit.flows[index]);
        }
        Curve line{tr("fitted line, R² = %1").arg(fixed(fit.line.rSquared, 2)),
                   QPen(theme().mine, 2, Qt::DashLine)};
        Curve means{tr("mean of each slot"), QPen(theme().accentText, 2), Curve::Shape::Steps};
        for (int slot = 1; slot <= slotCount; ++slot) {
            line.points.emplace_back(slot, fit.line.slope * slot + fit.line.intercept);
            means.points.emplace_back(slot, fit.slotMeans[slot - 1]);
        }
        chart = {.xTitle = tr("Time slot"),
                 .yTitle = tr("Flow"),
                 .xAxis = ChartData::Axis::WholeNumber,
                 .decimals = 2,
                 .curves = {dots, means, line}};
    }
    chart_->setVisible(!scenario_ || kind_ == ImportKind::Weather || kind_ == ImportKind::Traffic);
    chart_->setChartData(std::move(chart));
}

void ImportPreview::paintEvent(QPaintEvent* /*event*/) {
    if (!chart_->isHidden()) {
        return;
    }
    SmallMap map{.scenario = *scenario_,
                 .backdrop = &backdrop_,
                 .dots = scenario_->points,
                 .dotPen = {theme().text, 5}};
    map.viewport.resize(size());
    map.viewport.fit(*scenario_);
    map.addCard(theme().border, Qt::transparent);
    for (const Parcel& parcel :
         std::span(scenario_->parcels).first(std::min<std::size_t>(scenario_->parcels.size(), 300))) {
        QPainterPath line(map.viewport.toScreen(placeOf(*scenario_, parcel.from)));
        line.lineTo(map.viewport.toScreen(placeOf(*scenario_, parcel.to)));
        map.shapes.push_back({line, faded(theme().accentText, 0.6)});
    }
    const QString caption = scenario_->parcels.empty()
                                ? tr("North is up. The view is %1 km wide.")
                                : tr("North is up. The view is %1 km wide. Blue lines are parcels.");
    map.caption = caption.arg(fixed(width() / map.viewport.pixelsPerKm(), 0));
    QPainter painter(this);
    map.paint(painter);
}

} // namespace relaylab::ui
