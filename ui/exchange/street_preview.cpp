#include "ui/exchange/street_preview.h"

#include "ui/toolkit/theme.h"

#include <QMouseEvent>
#include <QPainterPath>

namespace relaylab::ui {

StreetPreview::StreetPreview() {
    setObjectName("streetPreview");
    setAccessibleName(tr("Preview"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(240, 160);
}

void StreetPreview::display(Snapshot scenario, const std::optional<Crop>& crop) {
    chosen_ = std::move(scenario);
    crop_ = crop;
    if (chosen_ && (!crop || isWholeCropped_)) {
        whole_ = chosen_;
        isWholeCropped_ = crop.has_value();
        setCursor(Qt::CrossCursor);
        frame();
    }
    update();
}

void StreetPreview::frame() {
    viewport_.resize(size());
    if (whole_ && whole_->streets) {
        viewport_.show(whole_->streets->box().lowest, whole_->streets->box().highest, {24, 24});
    } else if (whole_) {
        viewport_.fit(*whole_);
    }
}

void StreetPreview::resizeEvent(QResizeEvent* /*event*/) {
    frame();
}

QPointF StreetPreview::pixelOf(LonLat place) const {
    return viewport_.toScreen(project(whole_->geoOrigin.value(), place));
}

void StreetPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!whole_) {
        painter.fillRect(rect(), theme().card);
        painter.setPen(theme().muted);
        painter.drawText(rect(), Qt::AlignCenter, tr("There is nothing to preview yet."));
        return;
    }
    painter.drawPixmap(0, 0, backdrop_.picture(viewport_, *whole_, devicePixelRatioF()));
    painter.setRenderHint(QPainter::Antialiasing);
    if (drag_ || crop_) {
        const QLineF diagonal =
            drag_ ? *drag_
                  : QLineF(pixelOf({crop_->west, crop_->north}), pixelOf({crop_->east, crop_->south}));
        const QRectF kept = QRectF(diagonal.p1(), diagonal.p2()).normalized();
        QPainterPath outside;
        outside.addRect(kept.united(rect()));
        outside.addRect(kept);
        painter.fillPath(outside, faded(theme().card, 0.7));
        painter.setPen(QPen(theme().accentText, 1.5));
        painter.drawRect(kept);
    }
    painter.setPen(QPen(theme().land, 1));
    painter.setBrush(theme().accentText);
    for (const Point& point : chosen_ ? std::span(chosen_->points) : std::span<const Point>()) {
        const double radius = chosen_->points.size() > 150 ? 2.5 : 4;
        painter.drawEllipse(pixelOf(unproject(chosen_->geoOrigin.value(), point.position)), radius, radius);
    }
    paintCredit(painter, rect().adjusted(8, 0, -8, -4), *whole_);
    painter.setPen(theme().border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect());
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
