#pragma once

#include "ui/toolkit/chart_data.h"
#include "ui/toolkit/picture.h"
#include "ui/toolkit/scaled_widget.h"

namespace relaylab::ui {

/// Every plot in the window. Curves are named at their ends. The wheel zooms, a drag
/// pans, and a double click shows everything again. QCustomPlot's large header stays behind this class.
class Chart : public ScaledWidget, public Picture {
    Q_OBJECT

public:
    Chart(const char* name, const QString& description);

    [[nodiscard]] const ChartData& chartData() const;
    void setChartData(ChartData chart);
    /// A vertical line.
    void setCursorAt(std::optional<double> x);
    [[nodiscard]] QPoint pixelOf(QPointF value) const;
    /// The values that the axes span; on a log axis, their logarithms.
    [[nodiscard]] QRectF visibleRange() const;

    void paintOn(QPaintDevice& device, QSize size) override;
    [[nodiscard]] QSize pictureSize() const override { return size(); }
    [[nodiscard]] double pictureScale() const override { return scale(); }

signals:
    void clicked(QPointF value);

private:
    class Plot;
    Plot* plot_;
};

} // namespace relaylab::ui
