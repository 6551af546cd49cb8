#include "ui/compare/experiments/experiment_figures.h"

#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/compare/experiments/experiment_charts.h"
#include "ui/compare/experiments/sweep_names.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/figure_dialog.h"

#include <QGridLayout>

namespace relaylab::ui {
namespace {

/// The first is the default, since it can never put a planner below the optimum.
constexpr std::array costMetrics{Metric::CommonCost, Metric::CommonGap, Metric::MeanCost};

/// The first planner that reads the most of a grid's two parameters.
int plannerToMap(const Experiment& experiment) {
    const Sweep& sweep = experiment.sweeps.front();
    const auto best = std::ranges::max_element(experiment.planners, {}, [&](Planner planner) {
        return (isAffectedBy(planner, sweep.key) ? 1 : 0) + (isAffectedBy(planner, sweep.secondKey) ? 1 : 0);
    });
    return static_cast<int>(best - experiment.planners.begin());
}

} // namespace

ExperimentFigures::ExperimentFigures(const Experiment& experiment, const ExperimentResults& results)
    : experiment_(experiment), results_(results),
      costMetric_(
          makeChoice("costMetric",
                     tr("The paper does not say what an undelivered parcel adds to its mean cost (Eq. 16)."),
                     mapped(costMetrics, metricTitle), [this](int /*index*/) { refresh(); })),
      shape_(makeChoice("shape", tr("How to draw the repeats"),
                        {tr("Means with 95 % intervals"), tr("Box plots")},
                        [this](int /*index*/) { refresh(); })),
      planner_(makeChoice("mappedPlanner", tr("Planner"), {}, [this](int /*index*/) { refresh(); })) {
    const bool isGrid = experiment.sweeps.front().isGrid();
    planner_->addItems(mapped(experiment.planners, qOverload<Planner>(plannerText)));
    // Qt measures the ink, which is narrower than a text that ends in a Chinese bracket.
    costMetric_->setMinimumWidth(costMetric_->sizeHint().width() + theme().px(10));
    planner_->setCurrentIndex(plannerToMap(experiment));
    auto* grid = new QGridLayout;
    for (int place = 0; place < 2 * std::ssize(experiment.sweeps); ++place) {
        if (isGrid) {
            addHeatMap(*grid, place);
        } else {
            addChart(*grid, place);
        }
    }
    QVBoxLayout* column = makeColumn(this, 4);
    column->addLayout(makeRow({costMetric_, shape_, planner_, nullptr}));
    column->addLayout(grid, 1);
    column->addWidget(makeLabel(isGrid ? tr("Click a cell to open one of its runs on the map")
                                       : tr("Click a point to open one of its runs on the map"),
                                "muted"));
    (isGrid ? shape_ : planner_)->hide();
}

void ExperimentFigures::addChart(QGridLayout& grid, int place) {
    Chart* chart =
        charts_.emplace_back(new Chart("experimentChart", place % 2 == 0 ? tr("Cost") : tr("Success rate")));
    if (experiment_.isPaper) {
        grid.addWidget(makeLabel(tr("Figure %1").arg(6 + place), "heading"), place / 2 * 2, place % 2);
    }
    grid.addWidget(chart, place / 2 * 2 + 1, place % 2);
    connect(chart, &Chart::clicked, this, [this, place](QPointF value) { choosePoint(place, value); });
}

void ExperimentFigures::addHeatMap(QGridLayout& grid, int place) {
    HeatMap* map =
        maps_.emplace_back(new HeatMap("experimentHeatMap", place == 0 ? tr("Cost") : tr("Success rate")));
    grid.addWidget(map, 0, place);
    connect(map, &HeatMap::cellClicked, this, [this](int cell) {
        emit cellChosen(0, cell, experiment_.planners.at(planner_->currentIndex()));
    });
}

Metric ExperimentFigures::metricOf(std::size_t place) const {
    return place % 2 == 0 ? costMetrics.at(costMetric_->currentIndex()) : Metric::SuccessRate;
}

QString ExperimentFigures::fileNameOf(std::size_t place) const {
    if (experiment_.isPaper) {
        return QStringLiteral("figure-%1").arg(6 + place);
    }
    const Sweep& sweep = experiment_.sweeps.at(place / 2);
    QStringList parts{fileStemOf(sweep), std::array{"cost", "success", "common-cost", "gap"}.at(
                                             static_cast<std::size_t>(metricOf(place)))};
    if (sweep.isGrid()) {
        parts << toQString(nameOf(experiment_.planners.at(planner_->currentIndex())));
    } else if (showsBoxes()) {
        parts << "boxes";
    }
    return parts.join(u'-');
}

void ExperimentFigures::refresh() {
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        charts_[place]->setChartData(experimentChart(experiment_, results_, static_cast<int>(place / 2),
                                                     metricOf(place), showsBoxes()));
        setExportName(*charts_[place], fileNameOf(place));
    }
    for (std::size_t place = 0; place < maps_.size(); ++place) {
        maps_[place]->setMapData(
            experimentHeatMap(experiment_, results_, planner_->currentIndex(), metricOf(place)));
        setExportName(*maps_[place], fileNameOf(place));
    }
}

QMap<QString, Picture*> ExperimentFigures::pictures() const {
    QMap<QString, Picture*> named;
    for (std::size_t place = 0; place < charts_.size() + maps_.size(); ++place) {
        named[fileNameOf(place)] = maps_.empty() ? static_cast<Picture*>(charts_[place]) : maps_[place];
    }
    return named;
}

void ExperimentFigures::choosePoint(std::size_t chart, QPointF value) {
    const std::vector<Curve>& curves = charts_[chart]->chartData().curves;
    std::optional<std::pair<Planner, double>> nearest;
    int leastGap = theme().px(24);
    for (std::size_t planner = 0; planner < curves.size(); ++planner) {
        for (const QPointF point : curves[planner].points) {
            if (const int gap =
                    (charts_[chart]->pixelOf(point) - charts_[chart]->pixelOf(value)).manhattanLength();
                gap < leastGap) {
                leastGap = gap;
                nearest = {experiment_.planners[planner], point.x()};
            }
        }
    }
    if (!nearest) {
        return;
    }
    const std::vector<double> positions = sweptPositions(experiment_.sweeps[chart / 2], showsBoxes());
    const auto cell = std::ranges::min_element(positions, {},
                                               [&](double each) { return std::abs(each - nearest->second); });
    emit cellChosen(static_cast<int>(chart / 2), static_cast<int>(cell - positions.begin()), nearest->first);
}

} // namespace relaylab::ui
