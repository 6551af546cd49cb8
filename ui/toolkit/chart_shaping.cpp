#include "ui/toolkit/chart_shaping.h"

#include "core/io/export/csv.h"
#include "ui/toolkit/theme.h"

#include <cmath>

namespace relaylab::ui {
namespace {

/// Whether two curves coincide for this share of `lower`. Both are in rising order of x.
bool covers(const Curve& upper, const Curve& lower, double tolerance, double share) {
    int together = 0;
    auto twin = upper.points.begin();
    for (const QPointF point : lower.points) {
        twin = std::find_if(twin, upper.points.end(), [&](QPointF other) { return other.x() >= point.x(); });
        if (twin != upper.points.end() && twin->x() == point.x() &&
            std::abs(twin->y() - point.y()) <= tolerance) {
            ++together;
        }
    }
    return together >= 2 && together >= share * static_cast<double>(lower.points.size());
}

void widenCovered(std::vector<Curve>& curves, double share) {
    double lowest = qInf();
    double highest = -qInf();
    for (const Curve& curve : curves) {
        for (const QPointF point : curve.points) {
            if (std::isfinite(point.y())) {
                lowest = std::min(lowest, point.y());
                highest = std::max(highest, point.y());
            }
        }
    }
    for (auto lower = curves.rbegin(); lower != curves.rend(); ++lower) {
        for (auto upper = curves.rbegin(); upper != lower; ++upper) {
            if (lower->shape != Curve::Shape::Dots && upper->shape != Curve::Shape::Dots &&
                covers(*upper, *lower, (highest - lowest) / 200, share)) {
                lower->pen.setWidthF(
                    std::max(lower->pen.widthF(), upper->pen.widthF() + theme().lineWidth(2.2)));
                lower->pen.setCapStyle(Qt::FlatCap);
            }
        }
    }
}

/// A logarithmic axis cannot show x at or below 0. The points are in rising order of x.
void dropPointsUpToZero(Curve& curve) {
    const auto hidden = std::ranges::find_if(curve.points, [](QPointF point) { return point.x() > 0; }) -
                        curve.points.begin();
    curve.points.erase(curve.points.begin(), curve.points.begin() + hidden);
    curve.band.erase(curve.band.begin(), curve.band.begin() + std::min(hidden, std::ssize(curve.band)));
}

} // namespace

double xCoordinateOf(const ChartData& chart, double value) {
    if (chart.xAxis != ChartData::Axis::Logarithmic) {
        return value;
    }
    return value > 0 ? std::log10(value) : qQNaN();
}

double coordinateOf(const ChartData& chart, double value) {
    if (!chart.isLog || std::isnan(value)) {
        return value;
    }
    const double floored = std::max(value, chart.logFloor);
    return floored > 0 ? std::log10(floored) : qQNaN();
}

ChartData shapedForDrawing(ChartData chart) {
    const auto shape = [&chart](double& value) { value = coordinateOf(chart, value); };
    const auto shapeX = [&chart](double& value) { value = xCoordinateOf(chart, value); };
    const auto shapePoint = [&chart](QPointF& at) {
        at = {xCoordinateOf(chart, at.x()), coordinateOf(chart, at.y())};
    };
    const bool isLogOnX = chart.xAxis == ChartData::Axis::Logarithmic;
    for (Curve& curve : chart.curves) {
        if (isLogOnX) {
            dropPointsUpToZero(curve);
        }
        std::ranges::for_each(curve.points, shapePoint);
        for (auto& [lower, upper] : curve.band) {
            shape(lower);
            shape(upper);
        }
    }
    std::ranges::for_each(chart.levels, shape, &Level::value);
    std::erase_if(chart.levels, [](const Level& level) { return !std::isfinite(level.value); });
    for (auto level = chart.levels.begin(); level != chart.levels.end();) {
        const auto twin = std::find_if(level + 1, chart.levels.end(),
                                       [&](const Level& other) { return other.value == level->value; });
        if (twin == chart.levels.end()) {
            ++level;
        } else {
            twin->name = level->name + QLatin1String(", ") + twin->name;
            level = chart.levels.erase(level);
        }
    }
    std::ranges::for_each(chart.roomOnY, shape);
    std::ranges::for_each(chart.roomOnX, shapeX);
    std::ranges::for_each(chart.xTicks, shapeX, &Tick::at);
    std::ranges::for_each(chart.marks, shapePoint, &Mark::at);
    std::ranges::for_each(chart.arcs, shapePoint, &Arc::from);
    std::ranges::for_each(chart.arcs, shapePoint, &Arc::to);
    // A logarithmic axis stretches the start, where all curves run together.
    widenCovered(chart.curves, isLogOnX ? 0.95 : 0.3);
    return chart;
}

QByteArray chartToCsv(const ChartData& chart, const QString& description) {
    const QStringList headings{"series", "x", "y", "lower", "upper", "x_title", "y_title", "run"};
    Csv csv(chart.xTicks.empty() ? headings : headings + QStringList{"x_label"});
    const auto add = [&](const QString& name, std::array<double, 4> numbers, const QString& yTitle,
                         const QString& run = {}) {
        csv.text(name);
        for (const double number : numbers) {
            csv.number(std::isfinite(number) ? std::optional(number) : std::nullopt);
        }
        csv.text(chart.xTitle).text(yTitle).text(run.isEmpty() ? description : run);
        if (!chart.xTicks.empty()) {
            csv.text(tickNameAt(chart, numbers[0]));
        }
        csv.endRow();
    };
    for (const Curve& curve : chart.curves) {
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            const auto [lower, upper] = curve.band.empty() ? std::pair(qQNaN(), qQNaN()) : curve.band[index];
            add(curve.name, {curve.points[index].x(), curve.points[index].y(), lower, upper},
                curve.isShare ? chart.shareTitle : chart.yTitle, curve.run);
        }
    }
    for (const Level& level : chart.levels) {
        add(level.name, {qQNaN(), level.value, qQNaN(), qQNaN()}, chart.yTitle, level.run);
    }
    for (const Box& box : chart.boxes) {
        add(QStringLiteral("box"), {box.x, box.values[2], box.values[1], box.values[3]}, chart.yTitle);
        add(QStringLiteral("whiskers"), {box.x, box.values[2], box.values[0], box.values[4]}, chart.yTitle);
    }
    for (const Mark& mark : chart.marks) {
        add(mark.toolTip.simplified(), {mark.at.x(), mark.at.y(), qQNaN(), qQNaN()}, chart.yTitle);
    }
    return csv.bytes();
}

QString tickNameAt(const ChartData& chart, double x) {
    return std::ranges::min(chart.xTicks, {}, [x](const Tick& tick) { return std::abs(tick.at - x); }).label;
}

} // namespace relaylab::ui
