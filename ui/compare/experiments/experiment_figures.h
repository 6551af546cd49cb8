#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/heat_map.h"

#include <QComboBox>

class QGridLayout;

namespace relaylab::ui {

/// The cost and the success of each sweep: plots of all planners or, for a grid, heat maps of one.
class ExperimentFigures : public QWidget {
    Q_OBJECT

public:
    /// `experiment` and `results` must outlive the widget.
    ExperimentFigures(const Experiment& experiment, const ExperimentResults& results);

    void refresh();
    /// The pictures by file name. A name says what was swept and what is shown.
    [[nodiscard]] QMap<QString, Picture*> pictures() const;

signals:
    void cellChosen(int sweep, int cell, relaylab::Planner planner);

private:
    void addChart(QGridLayout& grid, int place);
    void addHeatMap(QGridLayout& grid, int place);
    void choosePoint(std::size_t chart, QPointF value);
    [[nodiscard]] Metric metricOf(std::size_t place) const;
    [[nodiscard]] QString fileNameOf(std::size_t place) const;
    [[nodiscard]] bool showsBoxes() const { return shape_->currentIndex() == 1; }

    const Experiment& experiment_;
    const ExperimentResults& results_;
    // Cost and success, for each sweep. One of the two lists is empty.
    std::vector<Chart*> charts_;
    std::vector<HeatMap*> maps_;
    QComboBox* costMetric_;
    QComboBox* shape_;
    QComboBox* planner_;
};

} // namespace relaylab::ui
