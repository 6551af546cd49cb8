#include "ui/toolkit/chart.h"

#include "core/io/text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <qcustomplot.h>

namespace relaylab::ui {
namespace {

QString xText(const ChartData& chart, double x) {
    if (chart.xAxis == ChartData::Axis::ClockTime) {
        return clockText(std::max(0, qRound(x)));
    }
    return chart.xAxis == ChartData::Axis::WholeNumber ? fixed(x, 0) : QString::number(x, 'g', 4);
}

class Ticker : public QCPAxisTicker {
public:
    /// `upright` is the plot, where the axis is an upright one and so gets fewer ticks when the plot is low.
    explicit Ticker(ChartData::Axis axis, const QCustomPlot* upright = nullptr)
        : axis_(axis), upright_(upright) {
        setTickStepStrategy(tssReadability);
    }

private:
    double getTickStep(const QCPRange& range) override {
        const int room = upright_ != nullptr ? upright_->viewport().height() / theme().px(38) : 5;
        const double exact = range.size() / std::clamp(room, 2, 5);
        if (axis_ == ChartData::Axis::ClockTime) {
            return pickClosest(exact, {1, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440});
        }
        double magnitude = 1;
        const double step = pickClosest(getMantissa(exact, &magnitude), {1, 2, 5, 10});
        return std::max(axis_ == ChartData::Axis::WholeNumber ? 1 : 0.0, step * magnitude);
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        return axis_ == ChartData::Axis::ClockTime
                   ? clockText(std::max(0, qRound(tick)))
                   : QString::number(std::abs(tick) < 1e-12 ? 0 : tick, 'g', 6);
    }

    ChartData::Axis axis_;
    const QCustomPlot* upright_;
};

/// Draws after the curves.
class Overlay : public QCPLayerable {
public:
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

    std::function<void(QPainter&)> paint_;
};

/// QCustomPlot 2.1.0 would take infinity into an axis, and a flat curve would leave it no range.
QCPRange rangeAround(std::vector<double> values, double padding) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty()) {
        return {0, 1};
    }
    const auto [lowest, highest] = std::ranges::minmax(values);
    const double size = std::max(std::abs(lowest), std::abs(highest));
    const double flatRoom = size > 1e-9 ? size * 0.05 : 1;
    const double room = highest - lowest > size * 1e-6 + 1e-12 ? (highest - lowest) * padding : flatRoom;
    return {lowest - room, highest + room};
}

} // namespace

class Chart::Plot : public QCustomPlot {
public:
    explicit Plot(Chart* owner) : QCustomPlot(owner), owner_(owner) {
        setBackground(theme().window);
        setFocusPolicy(Qt::NoFocus);
        setPlottingHint(QCP::phFastPolylines);
        for (QCPAxis* axis : {xAxis, yAxis, yAxis2}) {
            axis->setBasePen(Qt::NoPen);
            axis->setTickPen(Qt::NoPen);
            axis->setSubTicks(false);
            axis->setTickLabelFont(theme().font(11));
            axis->setLabelFont(theme().font(11));
            axis->setTickLabelColor(theme().muted);
            axis->setLabelColor(theme().muted);
            axis->setLabelPadding(2);
            axis->setPadding(0);
            axis->setTicker(
                QSharedPointer<Ticker>::create(ChartData::Axis::Number, axis == xAxis ? nullptr : this));
            axis->grid()->setPen(QPen(faded(theme().border, 0.5)));
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
        xAxis->grid()->setVisible(false);
        yAxis2->setRange(0, 100);
        addLayer("mask", layer("main"));
        new Overlay(this, "mask", [this](QPainter& painter) { maskMargins(painter); });
        new Overlay(this, "axes", [this](QPainter& painter) { paintOverlay(painter); });
    }

    void present(ChartData next) {
        isZoomed_ = isZoomed_ && next.xTitle == chart.xTitle && next.yTitle == chart.yTitle &&
                    next.roomOnX == chart.roomOnX;
        chart = std::move(next);
        clearPlottables();
        std::ranges::for_each(chart.curves, [this](const Curve& curve) { addCurve(curve); });
        std::ranges::for_each(chart.boxes, [this](const Box& box) { addBox(box); });
        xAxis->setLabel(chart.xTitle);
        yAxis->setLabel(chart.yTitle);
        yAxis2->setLabel(chart.shareTitle);
        yAxis2->setVisible(!chart.shareTitle.isEmpty());
        xAxis->setTicker(QSharedPointer<Ticker>::create(chart.xAxis));
        if (!isZoomed_) {
            showEverything();
        }
        // Labels give way where they would take the plot's own room.
        int widest = 0;
        for (const EndLabel& label : endLabels()) {
            widest = std::max(widest, QFontMetrics(theme().font(11)).horizontalAdvance(label.text));
        }
        axisRect()->setMinimumMargins(
            {theme().px(42), theme().px(8), std::min(widest, theme().px(130)) + theme().px(14), 0});
        replot(rpQueuedReplot);
    }

    ChartData chart;
    std::optional<double> cursorX;

private:
    struct EndLabel {
        double value = 0;
        QString text;
        QColor colour;
    };

    QCPGraph* addLine(const Curve& curve, const std::function<double(std::size_t)>& valueAt) {
        QVector<QCPGraphData> points;
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            // A step curve needs only its corners, and wide pens are slow.
            const bool isFlat = curve.shape == Curve::Shape::Steps && index > 0 &&
                                index + 1 < curve.points.size() && valueAt(index) == valueAt(index - 1);
            if (!isFlat) {
                points.append(
                    {curve.points[index].x(), std::isfinite(valueAt(index)) ? valueAt(index) : qQNaN()});
            }
        }
        QCPGraph* line = addGraph(xAxis, curve.isShare ? yAxis2 : yAxis);
        line->data()->set(points);
        line->setPen(Qt::NoPen);
        line->setLineStyle(curve.shape == Curve::Shape::Steps ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
        return line;
    }

    void addCurve(const Curve& curve) {
        const QColor colour = curve.pen.color();
        if (!curve.band.empty()) {
            QCPGraph* lower = addLine(curve, [&](std::size_t index) { return curve.band[index].first; });
            QCPGraph* upper = addLine(curve, [&](std::size_t index) { return curve.band[index].second; });
            upper->setBrush(faded(colour, 0.14));
            upper->setAntialiasedFill(false);
            upper->setChannelFillGraph(lower);
        }
        QCPGraph* line = addLine(curve, [&](std::size_t index) { return curve.points[index].y(); });
        line->setPen(curve.pen);
        if (curve.isShare) {
            line->setBrush(faded(colour, 0.13));
        }
        if (curve.shape == Curve::Shape::Dots) {
            line->setLineStyle(QCPGraph::lsNone);
            line->setAdaptiveSampling(false);
            line->setScatterStyle({QCPScatterStyle::ssCircle, Qt::NoPen, colour, curve.pen.widthF()});
        } else if (curve.shape == Curve::Shape::MarkedLine || curve.points.size() == 1) {
            line->setScatterStyle({QCPScatterStyle::ssCircle, QPen(colour), colour, theme().lineWidth(5)});
        }
    }

    void addBox(const Box& box) {
        auto* drawn = new QCPStatisticalBox(xAxis, yAxis);
        drawn->addData(box.x, box.values[0], box.values[1], box.values[2], box.values[3], box.values[4]);
        drawn->setWidth(box.width);
        drawn->setWhiskerWidth(box.width / 2);
        drawn->setPen(QPen(box.colour));
        drawn->setWhiskerPen(QPen(box.colour));
        drawn->setWhiskerBarPen(QPen(box.colour));
        drawn->setMedianPen(QPen(box.colour, 2, Qt::SolidLine, Qt::FlatCap));
        drawn->setBrush(faded(box.colour, 0.2));
    }

    void showEverything() {
        std::vector<double> xs = chart.roomOnX;
        std::vector<double> ys = chart.roomOnY;
        bool hasMarks = false;
        for (const Curve& curve : chart.curves) {
            hasMarks =
                hasMarks || curve.shape == Curve::Shape::Dots || curve.shape == Curve::Shape::MarkedLine;
            for (const QPointF point : curve.points) {
                xs.push_back(point.x());
                ys.push_back(curve.isShare ? qQNaN() : point.y());
            }
        }
        for (const Box& box : chart.boxes) {
            xs.insert(xs.end(), {box.x - box.width, box.x + box.width});
            ys.insert(ys.end(), box.values.begin(), box.values.end());
        }
        std::ranges::transform(chart.levels, std::back_inserter(ys), &Level::value);
        everything_ = {rangeAround(xs, hasMarks ? 0.04 : 0), rangeAround(ys, 0.07)};
        xAxis->setRange(everything_[0]);
        yAxis->setRange(everything_[1]);
        yAxis->setTickLabels(std::ranges::any_of(ys, [](double y) { return std::isfinite(y); }));
        xAxis->setTickLabels(!xs.empty());
        isZoomed_ = false;
    }

    [[nodiscard]] std::vector<EndLabel> endLabels() const {
        std::vector<EndLabel> labels;
        if (!chart.shareTitle.isEmpty()) {
            return labels; // the two axes name the two curves
        }
        for (const Curve& curve : chart.curves) {
            const auto last = std::find_if(curve.points.rbegin(), curve.points.rend(),
                                           [](QPointF point) { return std::isfinite(point.y()); });
            if (!curve.name.isEmpty() && last != curve.points.rend()) {
                const QColor colour = curve.pen.color();
                labels.push_back(
                    {last->y(), curve.name, colour == theme().faint ? theme().muted : faded(colour, 1)});
            }
        }
        for (const Level& level : chart.levels) {
            labels.push_back({level.value, level.name, level.pen.color()});
        }
        std::ranges::stable_sort(labels, std::greater<>(), &EndLabel::value);
        return labels;
    }

    void paintEndLabels(QPainter& painter, const QRectF& area) const {
        const std::vector<EndLabel> labels = endLabels();
        const double lineHeight = theme().px(13);
        // Pushed apart downwards, and then back up where that ran out of room.
        std::vector<double> heights;
        for (const EndLabel& label : labels) {
            const double highest = heights.empty() ? area.top() : heights.back() + lineHeight;
            heights.push_back(std::max(highest, yAxis->coordToPixel(label.value)));
        }
        double lowest = area.bottom() - lineHeight / 2; // clear of the last tick's label
        for (auto index = std::ssize(labels) - 1; index >= 0; --index) {
            lowest = std::min(lowest, heights[index]);
            const double left = area.right() + theme().px(6);
            const QRectF box(left, lowest - lineHeight, viewport().right() - left, 2 * lineHeight);
            painter.setPen(labels[index].colour);
            painter.drawText(
                box, Qt::AlignVCenter,
                painter.fontMetrics().elidedText(labels[index].text, Qt::ElideRight, qRound(box.width())));
            lowest -= lineHeight;
        }
    }

    /// Qt 6.4 writes no clipping into an SVG, so whatever leaves the axes is painted over.
    void maskMargins(QPainter& painter) const {
        if (painter.paintEngine()->type() == QPaintEngine::SVG) {
            for (const QRect margin : QRegion(viewport()) - axisRect()->rect().adjusted(-3, -3, 3, 3)) {
                painter.fillRect(margin, theme().window);
            }
        }
    }

    void paintOverlay(QPainter& painter) const {
        const QRectF area = axisRect()->rect();
        painter.setFont(theme().font(11));
        paintEndLabels(painter, area);
        for (const Level& level : chart.levels) {
            if (yAxis->range().contains(level.value)) {
                const double y = yAxis->coordToPixel(level.value);
                painter.setPen(level.pen);
                painter.drawLine(QLineF(area.left(), y, area.right(), y));
            }
        }
        if (cursorX && xAxis->range().contains(*cursorX)) {
            const double x = xAxis->coordToPixel(*cursorX);
            painter.setPen(QPen(theme().accentText, theme().lineWidth(1)));
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        }
        if (!chart.message.isEmpty()) {
            constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
            painter.setFont(theme().font(12));
            const QRectF box = painter.boundingRect(area.adjusted(12, 0, -12, 0), flags, chart.message);
            painter.fillRect(box.adjusted(-4, -2, 4, 2), theme().window);
            painter.setPen(theme().muted);
            painter.drawText(box, flags, chart.message);
        }
    }

    [[nodiscard]] QPointF valueAt(QPointF pixel) const {
        return {xAxis->pixelToCoord(pixel.x()), yAxis->pixelToCoord(pixel.y())};
    }

    [[nodiscard]] QString hoverText(QPointF pixel) const {
        QStringList lines;
        for (const Curve& curve : chart.curves) {
            if (curve.name.isEmpty() || curve.points.empty()) {
                continue;
            }
            const QPointF nearest = std::ranges::min(curve.points, {}, [&](QPointF point) {
                const double rise =
                    curve.shape == Curve::Shape::Dots ? yAxis->coordToPixel(point.y()) - pixel.y() : 0;
                return std::hypot(xAxis->coordToPixel(point.x()) - pixel.x(), rise);
            });
            if (lines.isEmpty()) {
                lines << Chart::tr("%1: %2").arg(chart.xTitle, xText(chart, nearest.x()));
            }
            const QString value =
                curve.isShare ? shareText(nearest.y() / 100) : fixed(nearest.y(), chart.decimals);
            lines << Chart::tr("%1: %2").arg(curve.name, std::isfinite(nearest.y()) ? value : absentText());
        }
        for (const Level& level : chart.levels) {
            lines << Chart::tr("%1: %2").arg(level.name, fixed(level.value, chart.decimals));
        }
        return lines.join(u'\n');
    }

    void mousePressEvent(QMouseEvent* event) override { pressedAt_ = lastAt_ = event->position(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->buttons() != Qt::NoButton && isZoomed_) {
            const QPointF shift = valueAt(lastAt_) - valueAt(event->position());
            showPart(xAxis->range() + shift.x(), yAxis->range() + shift.y());
            lastAt_ = event->position();
        } else if (axisRect()->rect().contains(event->pos())) {
            QToolTip::showText(event->globalPosition().toPoint(),
                               literalToolTip(hoverText(event->position())), this, axisRect()->rect());
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        if (event->button() == Qt::LeftButton && (event->position() - pressedAt_).manhattanLength() < 5 &&
            axisRect()->rect().adjusted(-4, -4, 4, 4).contains(event->pos())) {
            emit owner_->clicked(valueAt(event->position()));
        }
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override {
        pressedAt_ = {-100, -100};
        showEverything();
        replot(rpQueuedReplot);
    }

    void wheelEvent(QWheelEvent* event) override {
        constexpr double deepestZoom = 1e-3;
        const double factor = std::pow(0.85, event->angleDelta().y() / 120.0);
        const QPointF centre = valueAt(event->position());
        if (xAxis->range().size() * factor > everything_[0].size() * deepestZoom) {
            showPart((xAxis->range() - centre.x()) * factor + centre.x(),
                     (yAxis->range() - centre.y()) * factor + centre.y());
        }
    }

    void showPart(const QCPRange& x, const QCPRange& y) {
        xAxis->setRange(x.bounded(everything_[0].lower, everything_[0].upper));
        yAxis->setRange(y.bounded(everything_[1].lower, everything_[1].upper));
        isZoomed_ = xAxis->range().size() < everything_[0].size() * 0.999;
        replot(rpQueuedReplot);
    }

    Chart* owner_;
    std::array<QCPRange, 2> everything_;
    bool isZoomed_ = false;
    QPointF pressedAt_;
    QPointF lastAt_;
};

Chart::Chart(const char* name, const QString& description) : plot_(new Plot(this)) {
    setObjectName(name);
    setAccessibleName(description);
    setMinimumHeight(theme().px(90));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(plot_);
}

const ChartData& Chart::chartData() const {
    return plot_->chart;
}

void Chart::setChartData(ChartData chart) {
    // QCustomPlot reads the ratio only when it is made, and the window may have moved to another screen.
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    plot_->present(std::move(chart));
}

void Chart::setCursorAt(std::optional<double> x) {
    if (assign(plot_->cursorX, x)) {
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }
}

QPoint Chart::pixelOf(QPointF value) const {
    return QPointF(plot_->xAxis->coordToPixel(value.x()), plot_->yAxis->coordToPixel(value.y())).toPoint();
}

QRectF Chart::visibleRange() const {
    const QCPRange x = plot_->xAxis->range();
    const QCPRange y = plot_->yAxis->range();
    return {x.lower, y.lower, x.size(), y.size()};
}

void Chart::paintOn(QPaintDevice& device, QSize size) {
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    plot_->setPlottingHint(QCP::phFastPolylines, false);
    const auto cursorX = std::exchange(plot_->cursorX, std::nullopt);
    plot_->toPainter(&painter, size.width(), size.height());
    plot_->cursorX = cursorX;
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace relaylab::ui
