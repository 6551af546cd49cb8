#include "ui/toolkit/chart_legend.h"

#include "ui/toolkit/painting.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

constexpr int legendFlags = Qt::AlignVCenter | Qt::TextWordWrap;
constexpr int sampleRoom = 36;

} // namespace

QPainterPath markerOf(int curve) {
    static const std::array<QPolygonF, 7> corners{
        QPolygonF({{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}),
        QPolygonF({{0, -1.5}, {1.3, 0.9}, {-1.3, 0.9}}),
        QPolygonF({{0, -1.6}, {1.6, 0}, {0, 1.6}, {-1.6, 0}}),
        QPolygonF({{0, 1.5}, {1.3, -0.9}, {-1.3, -0.9}}),
        QPolygonF({{1.5, 0}, {-0.9, 1.3}, {-0.9, -1.3}}),
        QPolygonF({{-1.5, 0}, {0.9, 1.3}, {0.9, -1.3}}),
        QPolygonF({{-1.2, -1.3}, {1.2, -1.3}, {-1.2, 1.3}, {1.2, 1.3}})};
    QPainterPath path;
    if (curve % 8 == 0) {
        path.addEllipse(QPointF(), 1, 1);
    } else {
        path.addPolygon(corners.at(curve % 8 - 1));
        path.closeSubpath();
    }
    return QTransform::fromScale(theme().lineWidth(3), theme().lineWidth(3)).map(path);
}

ChartLegend::ChartLegend(const ChartData& chart, QSize size) {
    if (!chart.shareTitle.isEmpty()) {
        return; // the two axes name the two curves
    }
    for (int index = 0; index < std::ssize(chart.curves); ++index) {
        const Curve& curve = chart.curves[index];
        const auto last = std::find_if(curve.points.rbegin(), curve.points.rend(),
                                       [](QPointF point) { return std::isfinite(point.y()); });
        if (!curve.name.isEmpty() && last != curve.points.rend()) {
            entries_.push_back({last->y(), curve.name, curve.pen, curve.shape, !curve.band.empty(), index});
        }
    }
    for (const Level& level : chart.levels) {
        entries_.push_back({level.value, level.name, level.pen});
    }
    std::ranges::stable_sort(entries_, std::greater<>(), &Entry::value);

    // A low plot has no height for wrapped names, and gives up width instead.
    const QFontMetrics metrics(theme().font(11));
    for (const double share : {0.2, 0.3, 0.5}) {
        double total = 0;
        textWidth_ = 0;
        for (Entry& entry : entries_) {
            const QRect box =
                metrics.boundingRect(QRect(0, 0, qRound(size.width() * share), 0), legendFlags, entry.name);
            entry.height = box.height();
            total += entry.height;
            textWidth_ = std::max(textWidth_, box.width() + 2);
        }
        if (total <= size.height() * 0.7) {
            break;
        }
    }
}

int ChartLegend::width() const {
    return entries_.empty() ? theme().px(18) : textWidth_ + theme().px(sampleRoom + 2);
}

void ChartLegend::paint(QPainter& painter, const QRectF& margin,
                        const std::function<double(double)>& heightOf) const {
    // Names that overlap are pushed down, and then back up if they have left the plot.
    std::vector<double> tops;
    double free = margin.top();
    for (const Entry& entry : entries_) {
        tops.push_back(std::max(free, heightOf(entry.value) - entry.height / 2));
        free = tops.back() + entry.height;
    }
    double top = margin.bottom();
    for (auto index = std::ssize(entries_) - 1; index >= 0; --index) {
        const Entry& entry = entries_[index];
        top = std::min(top - entry.height, tops[index]);
        const QRectF sample(margin.left() + theme().px(9), top + entry.height / 2 - theme().px(4),
                            theme().px(22), theme().px(8));
        const QColor colour = faded(entry.pen.color(), 1);
        const bool isMarker = entry.shape == Curve::Shape::Markers;
        if (entry.hasBand && !isMarker) {
            painter.fillRect(sample, faded(colour, 0.16));
        }
        if (entry.shape != Curve::Shape::Dots && !isMarker) {
            paintLine(painter, {sample.left(), sample.center().y(), sample.right(), sample.center().y()},
                      entry.pen);
        }
        if (entry.shape == Curve::Shape::Dots || entry.shape == Curve::Shape::MarkedLine || isMarker) {
            const bool isDot = entry.shape == Curve::Shape::Dots;
            paintShape(painter, markerOf(isDot ? 0 : entry.curve).translated(sample.center()),
                       QPen(colour, theme().lineWidth(1.2)), isDot || isMarker ? colour : QBrush());
        }
        paintText(painter, QRectF(margin.left() + theme().px(sampleRoom), top, textWidth_, entry.height),
                  legendFlags, entry.name, theme().font(11),
                  colour == theme().faint ? theme().muted : colour);
    }
}

} // namespace relaylab::ui
