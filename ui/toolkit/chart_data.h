#pragma once

#include <QPen>
#include <QPointF>

#include <functional>
#include <optional>
#include <vector>

namespace relaylab::ui {

struct Curve {
    /// Markers are for categories, which no line may join. Their band is drawn as bars.
    enum class Shape { Line, Steps, Dots, MarkedLine, Markers };

    QString name; ///< written beside its end; a curve without one has no label and no hover value
    QPen pen;
    Shape shape = Shape::Line;
    std::vector<QPointF> points;
    /// For each point, the lower and upper edge of a band, or nothing.
    std::vector<std::pair<double, double>> band;
    /// On the right-hand axis, which runs from 0 to 100 %, and filled down to 0.
    bool isShare = false;
    bool mayCutBand = false; ///< on screen, where its widest part would squeeze the other curves
    QString
        run; ///< for exports: the planner and settings behind it, where the chart's description will not do
};

/// A horizontal line to compare with.
struct Level {
    QString name;
    QPen pen;
    double value = 0;
    QString run; ///< as for a curve
};

/// The five numbers of a box plot, in rising order.
struct Box {
    double x = 0;
    double width = 0;
    std::array<double, 5> values{};
    QColor colour;
};

/// One thing that stands out, such as a node of a graph.
struct Mark {
    QPointF at;
    QColor colour;
    bool isFilled = false;
    bool isLit = false;
    QString label; ///< written beside it where there is room; earlier marks pick first
    QString toolTip;
};

/// An edge of a graph.
struct Arc {
    QPointF from;
    QPointF to;
    QPen pen;
};

struct Tick {
    double at = 0;
    QString label;
};

struct ChartData {
    /// A logarithmic axis leaves out the points that are not above 0.
    enum class Axis { Number, WholeNumber, ClockTime, Logarithmic };

    QString xTitle;
    QString yTitle;
    QString shareTitle; ///< the right-hand axis, if there is one
    Axis xAxis = Axis::Number;
    std::vector<Tick> xTicks; ///< in rising order, instead of round values
    int decimals = 1;
    std::vector<Curve> curves;
    std::vector<Level> levels;
    std::vector<Box> boxes;
    std::vector<Mark> marks;
    std::vector<Arc> arcs;
    /// The axes make room for these too, which keeps them still while a curve grows.
    std::vector<double> roomOnX;
    std::vector<double> roomOnY;
    QString message;     ///< in the middle, where there is nothing to draw or something to explain
    QString note;        ///< below the plot, and so on every export of it
    bool isLog = false;  ///< the left-hand axis
    double logFloor = 0; ///< where that axis draws lower values. At 0, those that it cannot show are left out
};

} // namespace relaylab::ui
