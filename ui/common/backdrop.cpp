#include "ui/common/backdrop.h"

#include "core/io/text.h"
#include "ui/toolkit/painting.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

void paintLand(QPainter& painter, const Viewport& viewport, const BaseMap* baseMap) {
    const bool hasLand = baseMap != nullptr && !baseMap->areas.empty();
    painter.fillRect(viewport.rect(), hasLand ? theme().water : theme().land);
    if (baseMap == nullptr) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& rings : baseMap->areas) {
        paintShape(painter, viewport.areaOnScreen(rings), QPen(theme().landBorder, 1), theme().land);
    }
    painter.setPen(QPen(theme().landBorder, 1.5));
    for (const BaseMap::Path& line : baseMap->lines) {
        painter.drawPolyline(viewport.lineOnScreen(line));
    }
}

} // namespace

void Backdrop::paint(QPainter& painter, const Viewport& viewport, const Scenario& scenario) {
    paintLand(painter, viewport, scenario.baseMap.get());
    if (scenario.streets) {
        StreetLayer(scenario.streets).paint(painter, viewport, viewport.rect());
    }
}

std::optional<QPoint> Backdrop::shiftTo(const Viewport& viewport) const {
    if (viewport.pixelsPerKm() != viewport_.pixelsPerKm() || viewport.rect() != viewport_.rect()) {
        return std::nullopt;
    }
    const QPointF shift = viewport.toScreen(viewport_.toMap({})) * picture_.devicePixelRatio();
    if (shift.manhattanLength() > picture_.width() || (shift - shift.toPoint()).manhattanLength() > 0.001) {
        return std::nullopt;
    }
    return shift.toPoint();
}

const QPixmap& Backdrop::picture(const Viewport& viewport, const Scenario& scenario, double pixelRatio) {
    const bool hasSameStreets = (streets_ ? streets_->streets() : nullptr) == scenario.streets;
    if (!hasSameStreets) {
        streets_ = scenario.streets ? std::optional(StreetLayer(scenario.streets)) : std::nullopt;
    }
    const bool isSameMap = hasSameStreets && baseMap_ == scenario.baseMap && isDark_ == theme().isDark &&
                           !picture_.isNull() && picture_.devicePixelRatio() == pixelRatio;
    if (isSameMap && viewport == viewport_) {
        return picture_;
    }
    QRegion fresh;
    if (const auto shift = isSameMap && streets_ ? shiftTo(viewport) : std::nullopt) {
        picture_.scroll(shift->x(), shift->y(), picture_.rect(), &fresh);
    } else {
        picture_ = QPixmap(viewport.rect().size().toSize() * pixelRatio);
        picture_.setDevicePixelRatio(pixelRatio);
        fresh = picture_.rect();
    }
    viewport_ = viewport;
    baseMap_ = scenario.baseMap;
    isDark_ = theme().isDark;
    QPainter painter(&picture_);
    for (const QRect& pixels : fresh) {
        const QRectF area(QPointF(pixels.topLeft()) / pixelRatio, QSizeF(pixels.size()) / pixelRatio);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setClipRect(area);
        paintLand(painter, viewport, baseMap_.get());
        if (streets_) {
            streets_->paint(painter, viewport, area);
        }
    }
    return picture_;
}

QRectF paintCredit(QPainter& painter, const QRectF& room, const Scenario& scenario) {
    QStringList credits{scenario.streets ? oneLine(scenario.streets->credit()).left(300) : QString(),
                        scenario.baseMap ? oneLine(scenario.baseMap->credit).left(300) : QString()};
    credits.removeAll(QString());
    credits.removeDuplicates();
    const QString credit = credits.join(QStringLiteral(" · "));
    if (credit.isEmpty()) {
        return {};
    }
    constexpr int flags = Qt::AlignRight | Qt::AlignBottom | Qt::TextWordWrap;
    painter.setFont(theme().font(9.5));
    const QRectF box = painter.boundingRect(room, flags, credit);
    painter.fillRect(box.adjusted(-4, -1, 4, 1), faded(theme().land, 0.85));
    return paintText(painter, room, flags, credit, painter.font(), theme().muted);
}

} // namespace relaylab::ui
