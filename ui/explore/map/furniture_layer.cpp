#include "ui/common/backdrop.h"
#include "ui/explore/map/map_layers.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

void paintLegend(MapCanvas& canvas) {
    if (canvas.legend.empty() || (theme().scale > 1 && canvas.viewport.rect().width() < theme().px(230))) {
        return;
    }
    const QFont font = theme().font(theme().scale > 1 ? 10 : 12);
    const double rowHeight = theme().px(18);
    const double sample = theme().px(22);
    // Large type would make a column cover the city, so the entries then share lines.
    const double lineWidth = theme().scale > 1 ? canvas.viewport.rect().width() - 20 : 0;
    const QPointF inset(theme().px(8), theme().px(3));
    std::vector<QRectF> places;
    QRectF box;
    QPointF corner = inset;
    for (const auto& entry : canvas.legend) {
        const double width = sample + theme().px(14) + QFontMetricsF(font).horizontalAdvance(entry.text);
        if (!places.empty() && corner.x() + width > lineWidth) {
            corner = {inset.x(), corner.y() + rowHeight};
        }
        box |= places.emplace_back(corner, QSizeF(width, rowHeight));
        corner.rx() += width;
    }
    const QRectF card = canvas.placeCard(box.size() + QSizeF(inset.x(), 2 * inset.y()), {0, 0}, false);
    canvas.paintCard(card, theme().border);
    for (std::size_t index = 0; index < places.size(); ++index) {
        const QRectF place = places[index].translated(card.topLeft());
        QPen pen = canvas.legend[index].pen;
        pen.setCapStyle(Qt::FlatCap);
        const double middle = place.center().y();
        paintLine(canvas.painter, {place.left(), middle, place.left() + sample, middle}, pen);
        paintText(canvas.painter, place.adjusted(sample + theme().px(5), 0, 0, 0), Qt::AlignVCenter,
                  canvas.legend[index].text, font, theme().text);
    }
}

/// Returns its right edge.
double paintScaleBar(MapCanvas& canvas) {
    const double mostKm = theme().px(130) / canvas.viewport.pixelsPerKm();
    double km = std::pow(10, std::floor(std::log10(mostKm)));
    const double multiple = 2 * km <= mostKm ? 2 : 1;
    km *= 5 * km <= mostKm ? 5 : multiple;
    const QRectF box(14, canvas.viewport.rect().bottom() - theme().px(32), km * canvas.viewport.pixelsPerKm(),
                     theme().px(20));
    canvas.painter.setPen(QPen(theme().text, theme().lineWidth(1)));
    canvas.painter.drawPolyline(QPolygonF({box.bottomLeft() - QPointF(0, 5), box.bottomLeft(),
                                           box.bottomRight(), box.bottomRight() - QPointF(0, 5)}));
    const QString length =
        km < 1 ? MapCanvas::tr("%1 m").arg(fixed(km * 1000, 0)) : MapCanvas::tr("%1 km").arg(fixed(km, 0));
    paintText(canvas.painter, box, Qt::AlignHCenter, length, theme().font(11), theme().text);
    canvas.reserve(box);
    return box.right();
}

} // namespace

void paintFurniture(MapCanvas& canvas) {
    const QRectF corner = canvas.viewport.rect().adjusted(0, 10, -14, 0);
    canvas.reserve(paintText(canvas.painter, corner, Qt::AlignRight, canvas.caption,
                             theme().font(18, QFont::DemiBold), theme().text));
    QRectF room = canvas.viewport.rect().adjusted(paintScaleBar(canvas) + 20, 0, -8, -4);
    room.setLeft(std::max(room.left(), room.right() - theme().px(330)));
    canvas.reserve(paintCredit(canvas.painter, room, canvas.scenario));
    if (const Parcel* parcel = canvas.workspace.results().parcel()) {
        for (const ParcelEnd* end : {&parcel->from, &parcel->to}) {
            const QPointF head =
                pinHead(canvas.viewport.toScreen(placeOf(canvas.scenario, *end)), end == &parcel->to);
            canvas.reserved.push_back(QRectF(head, head) + QMarginsF(1, 1, 1, 1) * pinRadius());
        }
    }
    paintLegend(canvas);
}

} // namespace relaylab::ui
