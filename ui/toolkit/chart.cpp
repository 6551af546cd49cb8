#include "ui/toolkit/chart.h"

#include "core/io/text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/chart_graph.h"
#include "ui/toolkit/chart_legend.h"
#include "ui/toolkit/chart_shaping.h"
#include "ui/toolkit/chart_ticks.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/painting.h"

#include <qcustomplot.h>

namespace relaylab::ui {
namespace {

QString xText(const ChartData& chart, double x) {
    if (!chart.xTicks.empty()) {
        return tickNameAt(chart, x);
    }
    if (chart.xAxis == ChartData::Axis::ClockTime) {
        return clockText(std::max(0, qRound(x)));
    }
    const bool isWhole = chart.xAxis == ChartData::Axis::WholeNumber ||
                         (chart.xAxis == ChartData::Axis::Logarithmic && x >= 1000);
    return isWhole ? fixed(x, 0) : QString::number(x, 'g', 4);
}

class Ticker : public QCPAxisTicker {
public:
    using Source = std::function<std::vector<Tick>(const QCPRange&)>;

    explicit Ticker(Source source) : source_(std::move(source)) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override {
        ticks.clear();
        QVector<QString> texts;
        for (const Tick& tick : source_(range)) {
            ticks << tick.at;
            texts << tick.label;
        }
        if (labels != nullptr) {
            *labels = texts;
        }
    }

private:
    Source source_;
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
        setAttribute(Qt::WA_NoMousePropagation, false); // or a right click would not reach the context menu
        setMinimumSize(2, 2);                           // its buffer cannot be empty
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
            axis->setTicker(QSharedPointer<Ticker>::create(
                [this, axis](const QCPRange& range) { return ticksOf(*axis, range); }));
            axis->grid()->setPen(QPen(faded(theme().border, 0.5)));
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
        xAxis->grid()->setVisible(false);
        yAxis2->setRange(0, 100);
        click_.setSingleShot(true);
        connect(&click_, &QTimer::timeout, this, [this] { emit owner_->clicked(clickedAt_); });
        addLayer("mask", layer("main"));
        new Overlay(this, "mask", [this](QPainter& painter) { maskMargins(painter); });
        new Overlay(this, "axes", [this](QPainter& painter) { paintOverlay(painter); });
    }

    void present(ChartData next) {
        isZoomed_ = isZoomed_ && next.xTitle == chart.xTitle && next.yTitle == chart.yTitle &&
                    next.roomOnX == chart.roomOnX && next.isLog == chart.isLog && next.xAxis == chart.xAxis;
        chart = std::move(next);
        drawn_ = shapedForDrawing(chart);
        clearPlottables();
        // Bands first, so that none washes out another curve.
        std::ranges::for_each(drawn_.curves, [this](const Curve& curve) { addBand(curve); });
        for (int index = 0; index < std::ssize(drawn_.curves); ++index) {
            addCurve(drawn_.curves[index], index);
        }
        std::ranges::for_each(drawn_.boxes, [this](const Box& box) { addBox(box); });
        xAxis->setLabel(chart.xTitle);
        yAxis->setLabel(chart.yTitle);
        yAxis2->setLabel(chart.shareTitle);
        yAxis2->setVisible(!chart.shareTitle.isEmpty());
        if (!isZoomed_) {
            showEverything();
        }
        makeRoom(size());
        replot(rpQueuedReplot);
    }

    /// An export leaves out the cursor. It shows every band in full, unless the user has zoomed.
    void paintOn(QPaintDevice& device, QSize pictureSize) {
        QCPPainter painter(&device);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        const QScopedValueRollback noCursor(cursorX, {});
        const auto prepare = [this](bool isExport, QSize room) {
            setPlottingHint(QCP::phFastPolylines, !isExport);
            if (!isZoomed_) {
                showEverything(isExport);
            }
            makeRoom(room);
        };
        prepare(true, pictureSize);
        toPainter(&painter, pictureSize.width(), pictureSize.height());
        prepare(false, size());
        replot(rpQueuedReplot);
    }

    [[nodiscard]] QPointF pixelOf(QPointF coordinates) const {
        return {xAxis->coordToPixel(coordinates.x()), yAxis->coordToPixel(coordinates.y())};
    }

    ChartData chart;
    std::optional<double> cursorX;

private:
    bool event(QEvent* event) override {
        const ThemeScale scaled = owner_->ownScale();
        return QCustomPlot::event(event);
    }

    void resizeEvent(QResizeEvent* event) override {
        makeRoom(size());
        QCustomPlot::resizeEvent(event);
    }

    /// Margins for the legend and the note.
    void makeRoom(QSize room) {
        const int height = qCeil(textHeight(chart.note, theme().font(11), room.width() - theme().px(8)));
        noteHeight_ = height > 0 ? height + theme().px(4) : 0;
        legend_ = ChartLegend(drawn_, room - QSize(0, noteHeight_));
        xAxis->setPadding(noteHeight_ + 2);
        axisRect()->setMinimumMargins({theme().px(42), theme().px(9), legend_.width(), 0});
    }

    /// The length of an axis depends on its labels, so the ticks are chosen by the size of the picture.
    [[nodiscard]] std::vector<Tick> ticksOf(const QCPAxis& axis, const QCPRange& range) const {
        if (&axis == xAxis && !chart.xTicks.empty()) {
            return ticksAmong(drawn_.xTicks, range.lower, range.upper,
                              viewport().width() - legend_.width() - theme().px(50));
        }
        if (&axis == xAxis) {
            return ticksFor(chart.xAxis, range.lower, range.upper,
                            viewport().width() - legend_.width() - theme().px(yAxis2->visible() ? 100 : 60),
                            Qt::Horizontal);
        }
        const int pixels = viewport().height() - noteHeight_ - theme().px(46);
        const auto kind =
            &axis == yAxis && chart.isLog ? ChartData::Axis::Logarithmic : ChartData::Axis::Number;
        return ticksFor(kind, range.lower, range.upper, pixels, Qt::Vertical);
    }

    QCPGraph* addLine(const Curve& curve, const std::function<double(std::size_t)>& valueAt) {
        QVector<QCPGraphData> points;
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            // A step curve needs only its corners, and wide pens are slow.
            const bool isFlat = curve.shape == Curve::Shape::Steps && curve.band.empty() && index > 0 &&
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

    void addBand(const Curve& curve) {
        if (curve.shape == Curve::Shape::Markers) {
            for (std::size_t index = 0; index < curve.band.size(); ++index) {
                const double x = curve.points[index].x();
                QCPGraph* bar = addGraph();
                bar->setData({x, x}, {curve.band[index].first, curve.band[index].second}, true);
                bar->setPen(QPen(faded(curve.pen.color(), 0.55), theme().lineWidth(1.5)));
            }
        } else if (!curve.band.empty()) {
            QCPGraph* lower = addLine(curve, [&](std::size_t index) { return curve.band[index].first; });
            QCPGraph* upper = addLine(curve, [&](std::size_t index) { return curve.band[index].second; });
            upper->setBrush(faded(curve.pen.color(), 0.14));
            upper->setAntialiasedFill(false);
            upper->setChannelFillGraph(lower);
        }
    }

    void addCurve(const Curve& curve, int number) {
        const QColor colour = curve.pen.color();
        QCPGraph* line = addLine(curve, [&](std::size_t index) { return curve.points[index].y(); });
        line->setPen(curve.pen);
        if (curve.isShare) {
            line->setBrush(faded(colour, 0.13));
        }
        if (curve.shape == Curve::Shape::Dots) {
            line->setLineStyle(QCPGraph::lsNone);
            line->setAdaptiveSampling(false);
            line->setScatterStyle({QCPScatterStyle::ssCircle, colour, colour, curve.pen.widthF()});
        } else if (curve.shape == Curve::Shape::Markers) {
            line->setLineStyle(QCPGraph::lsNone);
            line->setScatterStyle(QCPScatterStyle(markerOf(number), QPen(colour), colour));
        } else if (curve.shape == Curve::Shape::MarkedLine || curve.points.size() == 1) {
            line->setScatterStyle(QCPScatterStyle(markerOf(number), QPen(colour, theme().lineWidth(1.2))));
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

    void showEverything(bool withEveryBand = false) {
        std::vector<double> xs = drawn_.roomOnX;
        std::vector<double> ys = drawn_.roomOnY;
        bool hasMarks = !drawn_.marks.empty() && drawn_.roomOnX.empty();
        for (const Curve& curve : drawn_.curves) {
            hasMarks =
                hasMarks || curve.shape == Curve::Shape::Dots || curve.shape == Curve::Shape::MarkedLine;
            for (const QPointF point : curve.points) {
                xs.push_back(point.x());
                ys.push_back(curve.isShare ? qQNaN() : point.y());
            }
            for (const auto& [lower, upper] : curve.band) {
                ys.insert(ys.end(), {lower, withEveryBand || !curve.mayCutBand ? upper : lower});
            }
        }
        for (const Box& box : drawn_.boxes) {
            xs.insert(xs.end(), {box.x - box.width, box.x + box.width});
            ys.insert(ys.end(), box.values.begin(), box.values.end());
        }
        for (const Mark& mark : drawn_.marks) {
            xs.push_back(mark.at.x());
            ys.push_back(mark.at.y());
        }
        std::ranges::transform(drawn_.levels, std::back_inserter(ys), &Level::value);
        everything_ = {rangeAround(xs, hasMarks ? 0.04 : 0), rangeAround(ys, 0.07)};
        xAxis->setRange(everything_[0]);
        yAxis->setRange(everything_[1]);
        yAxis->setTickLabels(std::ranges::any_of(ys, [](double y) { return std::isfinite(y); }));
        xAxis->setTickLabels(!xs.empty());
        isZoomed_ = false;
    }

    /// Qt 6.4 writes no clipping into an SVG, so whatever leaves the axes is painted over.
    void maskMargins(QPainter& painter) const {
        if (painter.paintEngine()->type() == QPaintEngine::SVG) {
            for (const QRect margin : QRegion(viewport()) - axisRect()->rect().adjusted(-3, -3, 3, 3)) {
                painter.fillRect(margin, theme().window);
            }
        }
    }

    /// Where the curves run on the screen, so that labels can keep clear of them.
    [[nodiscard]] QPainterPath curvePaths() const {
        QPainterPath paths;
        for (const QCPGraph* line : std::as_const(mGraphs)) {
            if (line->pen().style() == Qt::NoPen || line->lineStyle() == QCPGraph::lsNone) {
                continue;
            }
            QPolygonF corners;
            for (int index = 0; index < line->dataCount(); ++index) {
                const QPointF pixel = line->dataPixelPosition(index);
                if (line->lineStyle() == QCPGraph::lsStepLeft && !corners.isEmpty()) {
                    corners << QPointF(pixel.x(), corners.back().y());
                }
                if (std::isfinite(pixel.y())) {
                    corners << pixel;
                }
            }
            paths.addPolygon(corners);
        }
        return paths;
    }

    void paintOverlay(QPainter& painter) const {
        const QRectF area = axisRect()->rect();
        painter.setRenderHint(QPainter::Antialiasing);
        // The legend ends above the last tick's label, which reaches into its margin.
        legend_.paint(painter,
                      QRectF(QPointF(area.right(), 0), QPointF(viewport().right(), area.bottom() + 2)),
                      [this](double value) { return yAxis->coordToPixel(value); });
        paintText(painter, QRectF(viewport()).adjusted(theme().px(4), 0, -theme().px(4), -1),
                  Qt::AlignBottom | Qt::TextWordWrap, chart.note, theme().font(11), theme().muted);
        QPainterPath lines = drawn_.marks.empty() ? QPainterPath() : curvePaths();
        const auto rule = [&](const QLineF& line, const QPen& pen) {
            paintLine(painter, line, pen);
            lines.addPolygon(QPolygonF({line.p1(), line.p2()}));
        };
        for (const Level& level : drawn_.levels) {
            if (yAxis->range().contains(level.value)) {
                const double y = yAxis->coordToPixel(level.value);
                rule({area.left(), y, area.right(), y}, level.pen);
            }
        }
        if (cursorX && xAxis->range().contains(xCoordinateOf(chart, *cursorX))) {
            const double x = xAxis->coordToPixel(xCoordinateOf(chart, *cursorX));
            rule({x, area.top(), x, area.bottom()}, QPen(theme().accentText, theme().lineWidth(1)));
        }
        if (!drawn_.marks.empty()) {
            painter.save();
            painter.setClipRect(area + QMarginsF(1, 1, 1, 1) * theme().px(9));
            paintGraph(painter, drawn_, area, lines, [this](QPointF at) { return pixelOf(at); });
            painter.restore();
        }
        if (!chart.message.isEmpty()) {
            constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
            painter.setFont(theme().font(12));
            const QRectF box = painter.boundingRect(area.adjusted(12, 0, -12, 0), flags, chart.message);
            painter.fillRect(box.adjusted(-4, -2, 4, 2), theme().window);
            paintText(painter, box, flags, chart.message, painter.font(), theme().muted);
        }
    }

    [[nodiscard]] QPointF valueAt(QPointF pixel) const {
        return {xAxis->pixelToCoord(pixel.x()), yAxis->pixelToCoord(pixel.y())};
    }

    [[nodiscard]] QString hoverText(QPointF pixel) const {
        for (const Mark& mark : drawn_.marks) {
            if (QLineF(pixelOf(mark.at), pixel).length() < theme().px(8)) {
                return mark.toolTip;
            }
        }
        QStringList lines;
        for (const Curve& curve : chart.curves) {
            if (curve.name.isEmpty() || curve.points.empty()) {
                continue;
            }
            const QPointF nearest = std::ranges::min(curve.points, {}, [&](QPointF point) {
                const double rise = curve.shape == Curve::Shape::Dots
                                        ? yAxis->coordToPixel(coordinateOf(chart, point.y())) - pixel.y()
                                        : 0;
                const double x = xCoordinateOf(chart, point.x());
                return std::isnan(x) ? qInf() : std::hypot(xAxis->coordToPixel(x) - pixel.x(), rise);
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
            const QPointF at = valueAt(event->position());
            clickedAt_ = {chart.xAxis == ChartData::Axis::Logarithmic ? std::pow(10, at.x()) : at.x(),
                          chart.isLog ? std::pow(10, at.y()) : at.y()};
            // In a zoomed plot this may be the first half of a double click, which must only zoom out.
            if (isZoomed_) {
                click_.start(QApplication::doubleClickInterval());
            } else {
                emit owner_->clicked(clickedAt_);
            }
        }
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override {
        click_.stop();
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
    ChartData drawn_;
    ChartLegend legend_;
    int noteHeight_ = 0;
    std::array<QCPRange, 2> everything_;
    bool isZoomed_ = false;
    QPointF pressedAt_;
    QPointF lastAt_;
    QPointF clickedAt_;
    QTimer click_;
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
    const ThemeScale scaled = ownScale();
    plot_->present(std::move(chart));
}

void Chart::setCursorAt(std::optional<double> x) {
    if (assign(plot_->cursorX, x)) {
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }
}

QPoint Chart::pixelOf(QPointF value) const {
    return plot_->pixelOf({xCoordinateOf(plot_->chart, value.x()), coordinateOf(plot_->chart, value.y())})
        .toPoint();
}

QRectF Chart::visibleRange() const {
    const QCPRange x = plot_->xAxis->range();
    const QCPRange y = plot_->yAxis->range();
    return {x.lower, y.lower, x.size(), y.size()};
}

void Chart::paintOn(QPaintDevice& device, QSize size) {
    const ThemeScale scaled = ownScale();
    plot_->paintOn(device, size);
}

} // namespace relaylab::ui
