#pragma once

#include <QPainter>

namespace relaylab::ui {

/// One line of a bar chart that is read from afar: its name and its figures stand above it.
struct NamedBar {
    QString name;
    QString figures;
    QColor colour;
    double length = 0;
    bool isFailure = false; ///< the bar is then pale, and its figures have the warning colour
};

/// The bars start at 0, and the longest is as wide as `area`.
void paintBars(QPainter& painter, const QRectF& area, const std::vector<NamedBar>& bars);

} // namespace relaylab::ui
