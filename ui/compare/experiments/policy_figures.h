#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/chart.h"

#include <QComboBox>

namespace relaylab::ui {

/// For a sweep with surprises: one planner's share on time, and its cost, under each policy.
class PolicyFigures : public QWidget {
    Q_OBJECT

public:
    /// `experiment` and `results` must outlive the widget.
    PolicyFigures(const Experiment& experiment, const ExperimentResults& results);

    void refresh();
    /// The pictures by file name.
    [[nodiscard]] QMap<QString, Picture*> pictures() const;

private:
    [[nodiscard]] QString fileNameOf(std::size_t place) const;

    const Experiment& experiment_;
    const ExperimentResults& results_;
    QComboBox* planner_;
    QComboBox* row_;
    std::array<Chart*, 2> charts_;
};

} // namespace relaylab::ui
