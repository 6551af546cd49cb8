#pragma once

#include "ui/toolkit/chart_data.h"

#include <QPainter>

#include <functional>

namespace relaylab::ui {

/// The names of a plot's lines, each with a sample, as near to its line's end as the others allow.
class ChartLegend {
public:
    ChartLegend() = default;
    /// Names wrap where they would take too much of a plot of `size`.
    ChartLegend(const ChartData& chart, QSize size);

    /// The width of the margin that the legend needs to the right of the plot.
    [[nodiscard]] int width() const;
    /// `heightOf` gives a value's place on the plot.
    void paint(QPainter& painter, const QRectF& margin, const std::function<double(double)>& heightOf) const;

private:
    struct Entry {
        double value = 0;
        QString name;
        QPen pen;
        Curve::Shape shape = Curve::Shape::Line;
        bool hasBand = false;
        int curve = 0;
        double height = 0;
    };

    std::vector<Entry> entries_;
    int textWidth_ = 0;
};

/// The mark on the points of the `curve`th curve. Each is hollow and of another shape, so that equal points
/// hide none.
QPainterPath markerOf(int curve);

} // namespace relaylab::ui
