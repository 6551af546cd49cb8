#include "ui/explore/map/map_view.h"

#include "core/io/text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/controls.h"

#include <QMenu>

namespace relaylab::ui {
namespace {

constexpr double zoomStep = 1.25;
constexpr int dragThreshold = 4;

bool drawsZones(Tool tool) {
    return tool == Tool::Storm || tool == Tool::Jam || tool == Tool::NoFly;
}

std::set<PointIndex> pointsOnTheWay(const Scenario& scenario, const Trip& trip) {
    const double mostDetour = scenario.streets ? 1.5 : 1.15;
    const Position origin = scenario.points[trip.origin].position;
    const Position destination = scenario.points[trip.destination].position;
    std::set<PointIndex> points{trip.origin, trip.destination};
    for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
        const Position place = scenario.points[point].position;
        if (distance(origin, place) + distance(place, destination) <=
            mostDetour * distance(origin, destination)) {
            points.insert(point);
        }
    }
    return points;
}

} // namespace

MapView::MapView(Workspace& workspace)
    : Drawing("map", tr("Map")), workspace_(workspace), tool_(workspace.view->tool),
      zoomButtons_(new QFrame(this)), surpriseSwitch_(new QCheckBox(tr("Make it a surprise"), this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    surpriseSwitch_->setObjectName("surpriseSwitch");
    surpriseSwitch_->setToolTip(
        tr("The planner hears of a surprise only at this minute. It knows of any other zone in advance."));
    surpriseSwitch_->setCursor(Qt::ArrowCursor);
    surpriseSwitch_->setFocusPolicy(Qt::TabFocus);
    offerSurprise();
    connect(surpriseSwitch_, &QCheckBox::clicked, this,
            [this](bool isOn) { workspace_.view.set(&View::drawsSurprises, isOn); });
    connect(&workspace.view, &ViewState::changed, this, &MapView::offerSurprise);
    connect(&workspace.clock, &Clock::changed, this, &MapView::offerSurprise);

    zoomButtons_->setProperty("role", "card");
    zoomButtons_->setCursor(Qt::ArrowCursor);
    if (scale() > 1) {
        zoomButtons_->hide(); // the wheel and the keys remain
        connect(&workspace.selection, &Selection::parcelChanged, this, &MapView::fit);
    }
    QVBoxLayout* buttons = makeColumn(zoomButtons_, 2);
    buttons->setSpacing(0);
    buttons->addWidget(
        makeIconButton("zoomInButton", Glyph::Plus, tr("Zoom in (Ctrl++)"), [this] { zoom(1); }));
    buttons->addWidget(
        makeIconButton("zoomOutButton", Glyph::Minus, tr("Zoom out (Ctrl+-)"), [this] { zoom(-1); }));
    buttons->addWidget(makeIconButton("fitButton", Glyph::Fit, tr("Fit the map (F)"), [this] { fit(); }));

    connect(&workspace.playback, &Playback::changed, this, [this] {
        if (!drag_ || workspace_.planning.isSettling()) {
            redraw();
            return;
        }
        // The map repaints before the panels and the next move, so that each position of a drag shows its
        // plan.
        repaint();
        QTimer::singleShot(0, this, &MapView::followPointer);
    });
    connect(&workspace.selection, &Selection::changed, this, &MapView::redraw);
    connect(&workspace.clock, &Clock::changed, this, &MapView::redraw);
    connect(&workspace.comparison, &Comparison::changed, this, &MapView::redraw);
    connect(&workspace.ghost, &Ghost::changed, this, &MapView::redraw);
    connect(&workspace.myRoute, &MyRoute::changed, this, &MapView::redraw);
    connect(&workspace.document, &Document::stateChanged, this, &MapView::redraw);
    connect(&workspace.document, &Document::interrupted, this, &MapView::cancel);
    connect(&workspace.document, &Document::replaced, this, &MapView::fit);
    connect(&workspace.view, &ViewState::fitRequested, this, &MapView::fit);
    connect(&workspace.view, &ViewState::changed, this, [this] {
        if (assign(tool_, workspace_.view->tool)) {
            cancel();
            setCursor(tools_.cursorAt(pointerPixel_));
            if (tool_ == Tool::MyRoute) {
                // The route goes on from its last stop, or else from the origin.
                const auto& steps = workspace_.myRoute.steps();
                cursor_.place(steps.empty() ? std::string() : steps.back().pointId);
            }
        }
        redraw();
    });
    noticeTimer_.setSingleShot(true);
    connect(&noticeTimer_, &QTimer::timeout, this, &MapView::redraw);
    connect(&workspace.notices, &Notices::said, this, [this](const QString& text) {
        // A hidden map drops the notice, which may no longer be true when the map next appears.
        notice_ = isVisibleTo(window()) ? text : QString();
        noticeTimer_.start(Notices::millisecondsFor(text));
        redraw();
    });
}

MapView::~MapView() {
    if (const std::unique_ptr<Drag> drag = std::move(drag_)) {
        drag->cancel();
    }
}

void MapView::redraw() {
    // This is queued, because the same change may restart the planning. The old picture then stays for a
    // moment.
    QTimer::singleShot(0, this, [this] {
        if (!workspace_.planning.isSettling()) {
            update();
        }
    });
}

void MapView::offerSurprise() {
    surpriseSwitch_->setChecked(workspace_.view->drawsSurprises);
    surpriseSwitch_->setVisible(drawsZones(workspace_.view->tool) &&
                                workspace_.replanning.possibleAnnouncement());
}

void MapView::fit() {
    const ThemeScale scaled = ownScale();
    viewport_.fit(workspace_.scenario());
    // Large labels need the route to fill the map, so a city is cut down to the way between the parcel's
    // ends.
    constexpr std::size_t mostPointsInFull = 15;
    if (const Results& results = workspace_.results(); scale() > 1 && workspace_.planning.run().exists &&
                                                       results.scenario->points.size() > mostPointsInFull) {
        const auto way = pointsOnTheWay(*results.scenario, results.wholeTrip.value());
        viewport_ = {viewport_.rect(), extentOf(*results.scenario, way),
                     QSizeF(theme().px(90), std::min(theme().px(90), height() / 4))};
    }
    fitted_ = viewport_;
    update();
}

void MapView::reveal(const Picked& picked) {
    const Scenario& scenario = workspace_.scenario();
    std::optional<Position> place;
    if (!picked.points.empty()) {
        place = placeOf(scenario, picked.points.front());
    } else if (!picked.zones.empty()) {
        place = scenario.zones[picked.zones.front()].centre;
    }
    if (place && !viewport_.rect().adjusted(20, 20, -20, -20).contains(viewport_.toScreen(*place))) {
        viewport_.pin(*place, viewport_.rect().center());
    }
    update();
}

void MapView::zoom(int steps) {
    viewport_.zoomAt(viewport_.rect().center(), std::pow(zoomStep, steps));
    update();
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    const bool wasFitted = viewport_ == fitted_;
    viewport_.resize(size());
    if (wasFitted) {
        fit();
    }
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    const QPixmap& base = backdrop_.picture(viewport_, workspace_.scenario(), devicePixelRatioF());
    QPainter painter(this);
    // While a drag waits for its plan, the last whole picture stays, and only a marker follows the pointer.
    if (drag_ && workspace_.planning.isSettling() && frameViewport_ == viewport_ && !frame_.isNull()) {
        painter.drawPixmap(0, 0, frame_);
        painter.setRenderHint(QPainter::Antialiasing);
        paintShape(painter, circleAt(pointerPixel_, theme().px(7)),
                   QPen(theme().accentText, theme().lineWidth(2)));
        return;
    }
    if (!drag_) {
        frame_ = {};
        painter.drawPixmap(0, 0, base);
        paintLayers(painter);
        return;
    }
    frame_ = base;
    frameViewport_ = viewport_;
    QPainter framePainter(&frame_);
    paintLayers(framePainter);
    framePainter.end();
    painter.drawPixmap(0, 0, frame_);
}

void MapView::paintLayers(QPainter& painter) {
    MapCanvas canvas(painter, viewport_, workspace_);
    canvas.isOnScreen = true;
    const bool showsCursor = showsFocus_ && hasFocus();
    if (const auto point = cursor_.pointIn(canvas.scenario); point && showsCursor) {
        canvas.genes.insert(*point);
    }
    labelBoxes_ = paintMap(canvas, [&] {
        // The buttons hold still under the pointer, so that the user can click them again.
        if (zoomButtons_->underMouse()) {
            canvas.reserve(zoomButtons_->geometry());
        } else if (!zoomButtons_->isHidden()) {
            zoomButtons_->setGeometry(canvas.placeCard(zoomButtons_->sizeHint(), {1, 0}, false).toRect());
        }
        if (!surpriseSwitch_->isHidden()) {
            surpriseSwitch_->setGeometry(
                canvas.placeCard(surpriseSwitch_->sizeHint(), {0.25, 1}, true).toRect());
        }
        paintMessages(canvas, messages());
    });
    cardBoxes_ = canvas.cards;
    if (showsCursor) {
        cursor_.paint(canvas);
        painter.setPen(QPen(theme().accentText, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1, 1, -1, -1));
    }
    tools_.paint(canvas, pointerPixel_);
    if (drag_ && hasMoved_) {
        drag_->paint(canvas);
    }
}

void MapView::paint(QPainter& painter, QSizeF size) const {
    paintExport(painter, size, [this](MapCanvas& canvas) {
        // The user chose the time of a paused clock. A playing clock's time is chance, so the export shows
        // the release.
        if (const Parcel* parcel = workspace_.results().parcel();
            parcel != nullptr && workspace_.clock.isPlaying()) {
            canvas.showTime(parcel->release);
        }
    });
}

void MapView::paintFrame(QPaintDevice& device, QSize size,
                         const std::function<void(MapCanvas&)>& adjust) const {
    const ThemeScale scaled = ownScale();
    QPainter painter(&device);
    paintExport(painter, size, adjust);
}

void MapView::paintExport(QPainter& painter, QSizeF size,
                          const std::function<void(MapCanvas&)>& adjust) const {
    Viewport view = viewport_;
    view.resize(size);
    view.zoomAt(view.rect().center(), std::min(size.width() / width(), size.height() / height()));
    painter.setClipRect(view.rect());
    Backdrop::paint(painter, view, workspace_.scenario());
    MapCanvas canvas(painter, view, workspace_);
    adjust(canvas);
    paintMap(canvas);
}

QStringList MapView::messages() const {
    QStringList lines{changeText(workspace_), tools_.hint(), noticeTimer_.isActive() ? notice_ : QString()};
    lines.removeAll(QString());
    return lines;
}

bool MapView::cancel() {
    const std::unique_ptr<Drag> drag = std::move(drag_);
    isMovePending_ = false;
    if (drag) {
        drag->cancel();
        workspace_.document.cancelGesture();
    }
    redraw();
    return tools_.abort() || drag != nullptr;
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (drag_) {
        cancel(); // pressing a second button cancels the drag
        return;
    }
    pointerPixel_ = pressedPixel_ = event->position();
    modifiers_ = event->modifiers();
    hasMoved_ = false;
    showsFocus_ = false;
    dragButton_ = event->button();
    if (dragButton_ == Qt::LeftButton) {
        drag_ = std::make_unique<Drag>(tools_.press(pointer()));
    } else if (dragButton_ == Qt::MiddleButton) {
        drag_ = std::make_unique<Drag>(panDrag(viewport_, pointer()));
    }
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    pointerPixel_ = event->position();
    if (!drag_) {
        setCursor(tools_.cursorAt(pointerPixel_));
        if (tool_ == Tool::Parcel) {
            redraw();
        }
        return;
    }
    hasMoved_ = hasMoved_ || (pointerPixel_ - pressedPixel_).manhattanLength() >= dragThreshold;
    isMovePending_ = hasMoved_;
    if (isMovePending_ && workspace_.planning.isSettling()) {
        update();
    }
    followPointer();
}

void MapView::followPointer() {
    if (drag_ && isMovePending_ && !workspace_.planning.isSettling()) {
        isMovePending_ = false;
        drag_->move(pointer());
        redraw();
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (!drag_ || event->button() != dragButton_) {
        return;
    }
    // `drag_` is emptied first, because the drag's own edit would cancel a drag that is still under way.
    const std::unique_ptr<Drag> drag = std::move(drag_);
    isMovePending_ = false;
    pointerPixel_ = event->position();
    if (hasMoved_) {
        drag->move(pointer());
        drag->finish();
    } else if (dragButton_ == Qt::LeftButton && !askWhichPoint()) {
        drag->click();
    }
    redraw();
}

bool MapView::askWhichPoint() {
    const std::vector<PointIndex> stack = tools_.stackUnder(pressedPixel_);
    if (stack.size() < 2 || drawsZones(tool_)) {
        return false;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const PointIndex point : stack) {
        // The entry keeps the id, because the scenario may be reloaded while the menu is open.
        menu->addAction(
            literalMenuText(pointLabel(workspace_.scenario(), point)), this,
            [this, id = workspace_.scenario().points[point].id] {
                if (const auto chosen = workspace_.scenario().findPoint(id)) {
                    tools_.choose(*chosen, modifiers_.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier));
                    redraw();
                }
            });
    }
    menu->popup(mapToGlobal(pressedPixel_.toPoint()));
    return true;
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    const Picked picked = tools_.hitUnder(event->position()).picked(workspace_.scenario());
    if (tool_ == Tool::Select && event->button() == Qt::LeftButton && picked.size() == 1 &&
        workspace_.view->stage == Stage::Explore) {
        workspace_.selection.pick(picked);
        workspace_.view.requestRename();
    } else {
        mousePressEvent(event);
    }
}

void MapView::wheelEvent(QWheelEvent* event) {
    viewport_.zoomAt(event->position(), std::pow(zoomStep, event->angleDelta().y() / 120.0));
    update();
}

void MapView::focusInEvent(QFocusEvent* event) {
    showsFocus_ =
        showsFocus_ || event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    update();
}

void MapView::placeCursor(const std::string& pointId) {
    cursor_.place(pointId);
    showsFocus_ = true;
    setFocus();
    reveal({.points = {pointId}});
}

bool MapView::steerCursor(const QKeyEvent& event, std::optional<QPointF> direction) {
    const Scenario& scenario = workspace_.scenario();
    const bool isRouting = tool_ == Tool::MyRoute;
    if (direction && !scenario.points.empty() &&
        (isRouting || event.modifiers().testFlag(Qt::ControlModifier))) {
        cursor_.move(scenario, *direction, workspace_.results().trip.value_or(Trip()).origin);
        placeCursor(scenario.points[cursor_.pointIn(scenario).value()].id);
        return true;
    }
    const auto point = cursor_.pointIn(scenario);
    if (!point || !showsFocus_ || (event.key() != Qt::Key_Return && event.key() != Qt::Key_Enter)) {
        return false;
    }
    tools_.choose(*point, event.modifiers().testFlag(Qt::ShiftModifier));
    update();
    return true;
}

void MapView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const auto arrow = arrows.find(event->key());
    if (event->key() == Qt::Key_Escape && cancel()) {
        return;
    }
    if (!drag_ && steerCursor(*event, arrow == arrows.end() ? std::nullopt : std::optional(arrow->second))) {
        return;
    }
    if (arrow == arrows.end() || drag_) {
        QWidget::keyPressEvent(event);
        return;
    }
    const Picked picked = workspace_.selection.picked();
    if (picked.size() == 0) {
        viewport_.pin(viewport_.toMap({}), -40 * arrow->second);
        update();
        return;
    }
    const double pixels = event->modifiers().testFlag(Qt::ShiftModifier) ? 20 : 4;
    workspace_.editor.move(picked, viewport_.toMap(pixels * arrow->second) - viewport_.toMap({}),
                           event->isAutoRepeat() ? Document::Step::JoinPrevious : Document::Step::New);
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    cancel();
    const Picked picked = tools_.hitUnder(event->pos()).picked(workspace_.scenario());
    if (event->reason() == QContextMenuEvent::Mouse &&
        (picked.size() == 0 || !workspace_.selection.picked().contains(picked))) {
        workspace_.selection.pick(picked);
    }
    emit menuRequested(event->globalPos(), viewport_.toMap(event->pos()));
}

QString MapView::toolTipAt(QPointF pixel) const {
    const Hit hit = drag_ ? Hit() : tools_.hitUnder(pixel);
    const Scenario& scenario = workspace_.scenario();
    switch (hit.kind) {
    case Hit::Kind::Point:
        return scale() > 1 ? pointLabel(scenario, hit.index)
                           : tr("%1\nDouble-click to rename it, and to see its links and the drone's range.")
                                 .arg(pointLabel(scenario, hit.index));
    case Hit::Kind::Origin:
        return tr("The parcel's origin. Drag it to another point.");
    case Hit::Kind::Destination:
        return tr("The parcel's destination. Drag it to another point.");
    case Hit::Kind::Carrier:
        return tr("Parcel %1. Click to follow it.").arg(oneLine(scenario.parcels[hit.index].id));
    case Hit::Kind::Leg:
        return tr("Click to see this leg's cost explained.");
    case Hit::Kind::Zone:
        return std::array{
            tr("A storm worsens the weather inside it. Levels run from 1 (fair) to 10 (severe)."),
            tr("A jam multiplies the road speed inside it by the factor in its label."),
            tr("No drone may cross a no-fly zone.")}
            .at(static_cast<std::size_t>(scenario.zones[hit.index].kind));
    default:
        return {};
    }
}

} // namespace relaylab::ui
