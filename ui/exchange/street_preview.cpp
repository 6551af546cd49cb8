#include "ui/exchange/street_preview.h"

#include "ui/toolkit/drawing.h"

#include <QMouseEvent>

namespace relaylab::ui {

StreetPreview::StreetPreview() {
    setObjectName("streetPreview");
    setAccessibleName(tr("Preview"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(240, 160);
}

void StreetPreview::display(const Snapshot& scenario, const std::optional<Crop>& crop) {
    crop_ = crop;
    if (scenario && (!crop || isWholeCropped_)) {
        whole_ = scenario;
        isWholeCropped_ = crop.has_value();
        setCursor(Qt::CrossCursor);
        frame();
    }
    points_ = scenario ? scenario->points : std::vector<Point>();
    for (Point& point : points_) {
        point.position =
            project(whole_->geoOrigin.value(), unproject(scenario->geoOrigin.value(), point.position));
    }
    update();
}

void StreetPreview::frame() {
    viewport_.resize(size());
    if (whole_ && whole_->streets) {
        viewport_ = {rect(), whole_->streets->box(), {24, 24}};
    } else if (whole_) {
        viewport_.fit(*whole_);
    }
}

void StreetPreview::resizeEvent(QResizeEvent* /*event*/) {
    frame();
}

void StreetPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!whole_) {
        painter.fillRect(rect(), theme().card);
        paintMessage(painter, size(), tr("There is nothing to preview yet."));
        return;
    }
    SmallMap map{.scenario = *whole_,
                 .viewport = viewport_,
                 .backdrop = &backdrop_,
                 .dots = points_,
                 .dotPen = {theme().accentText, 7}};
    if (drag_ || crop_) {
        const auto pixelOf = [this](LonLat place) {
            return viewport_.toScreen(project(whole_->geoOrigin.value(), place));
        };
        const QLineF diagonal =
            drag_ ? *drag_
                  : QLineF(pixelOf({crop_->west, crop_->north}), pixelOf({crop_->east, crop_->south}));
        const QRectF kept = QRectF(diagonal.p1(), diagonal.p2()).normalized();
        QPainterPath outside;
        // The outer edge lies beyond the widget, so that only the inner one is outlined.
        outside.addRect(kept.united(rect()).adjusted(-4, -4, 4, 4));
        outside.addRect(kept);
        map.shapes.push_back({outside, QPen(theme().accentText, 1.5), faded(theme().card, 0.7)});
    }
    map.addCard(theme().border, Qt::transparent);
    map.paint(painter);
}

void StreetPreview::mousePressEvent(QMouseEvent* event) {
    drag_.reset();
    if (whole_ && event->button() == Qt::LeftButton) {
        drag_ = QLineF(event->position(), event->position());
    }
    update();
}

void StreetPreview::mouseMoveEvent(QMouseEvent* event) {
    if (drag_) {
        drag_->setP2(event->position());
        update();
    }
}

void StreetPreview::mouseReleaseEvent(QMouseEvent* event) {
    constexpr double leastPixels = 8;
    const std::optional<QLineF> drag = std::exchange(drag_, std::nullopt);
    update();
    const QRectF box = drag ? QRectF(drag->p1(), event->position()).normalized() & QRectF(rect()) : QRectF();
    if (std::min(box.width(), box.height()) >= leastPixels) {
        const LonLat lowest = unproject(whole_->geoOrigin.value(), viewport_.toMap(box.bottomLeft()));
        const LonLat highest = unproject(whole_->geoOrigin.value(), viewport_.toMap(box.topRight()));
        emit cropped({lowest.longitude, lowest.latitude, highest.longitude, highest.latitude});
    }
}

} // namespace relaylab::ui
