#pragma once

#include "core/io/import/import.h"
#include "ui/common/small_map.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// What an import would make: a map of the city, the day's weather, or the counts with their fit.
class ImportPreview : public QWidget {
    Q_OBJECT

public:
    ImportPreview();

    /// `scenario` is null after a failure.
    void display(ImportKind kind, Snapshot scenario, std::vector<TrafficFit> fits);

private:
    void paintEvent(QPaintEvent* event) override;
    void plot();

    ImportKind kind_ = ImportKind::Points;
    Snapshot scenario_;
    std::vector<TrafficFit> fits_;
    QComboBox* link_ =
        makeChoice("fitLink", tr("The link whose counts are plotted"), {}, [this](int /*index*/) { plot(); });
    Chart* chart_ = new Chart("importChart", tr("Preview"));
    Backdrop backdrop_;
};

} // namespace relaylab::ui
