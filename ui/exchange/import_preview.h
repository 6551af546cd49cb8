#pragma once

#include "core/io/import/import.h"
#include "ui/common/small_map.h"
#include "ui/toolkit/chart.h"

#include <QComboBox>

namespace relaylab::ui {

/// What an import would make: a map of the city, the day's weather, or the counts with their fit.
class ImportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ImportPreview(ImportKind kind);

    /// `scenario` is null after a failure.
    void display(Snapshot scenario, std::vector<TrafficFit> fits);

private:
    void paintEvent(QPaintEvent* event) override;
    void plot();

    ImportKind kind_;
    Snapshot scenario_;
    std::vector<TrafficFit> fits_;
    QComboBox* link_;
    Chart* chart_;
    Backdrop backdrop_;
};

} // namespace relaylab::ui
