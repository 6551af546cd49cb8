#include "core/io/text.h"
#include "ui/map/map_layers.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct Furniture {
    Q_DECLARE_TR_FUNCTIONS(Furniture)
};

void paintLegend(MapCanvas& canvas) {
    if (canvas.legend.empty()) {
        return;
    }
    QPainter& painter = canvas.painter;
    painter.setFont(theme().font(12));
    const double rowHeight = theme().px(18);
    const double textLeft = theme().px(44);
    double textWidth = 0;
    for (const auto& entry : canvas.legend) {
        textWidth = std::max(textWidth, QFontMetricsF(painter.font()).horizontalAdvance(entry.text));
    }
    const QRectF box(10, 10, textLeft + textWidth + theme().px(10),
                     rowHeight * static_cast<double>(canvas.legend.size()) + theme().px(10));
    painter.setPen(QPen(theme().border, 1));
    painter.setBrush(faded(theme().window, 0.92));
    painter.drawRoundedRect(box.translated(0.5, 0.5), 6, 6);
    canvas.labels.block(box);

    double middle = box.top() + theme().px(5) + rowHeight / 2;
    for (const auto& entry : canvas.legend) {
        QPen pen = entry.pen;
        pen.setCapStyle(Qt::FlatCap);
        painter.setPen(pen);
        painter.drawLine(
            QLineF(box.left() + theme().px(10), middle, box.left() + textLeft - theme().px(8), middle));
        painter.setPen(theme().text);
        painter.drawText(QRectF(box.left() + textLeft, middle - rowHeight / 2, textWidth + 2, rowHeight),
                         Qt::AlignVCenter, entry.text);
        middle += rowHeight;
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
    canvas.painter.setFont(theme().font(11));
    canvas.painter.drawText(box, Qt::AlignHCenter | Qt::TextDontClip,
                            km < 1 ? Furniture::tr("%1 m").arg(fixed(km * 1000, 0))
                                   : Furniture::tr("%1 km").arg(fixed(km, 0)));
    canvas.labels.block(box);
    return box.right();
}

void paintCredit(MapCanvas& canvas, double left) {
    if (!canvas.scenario.baseMap || canvas.scenario.baseMap->credit.empty()) {
        return;
    }
    constexpr int flags = Qt::AlignRight | Qt::AlignBottom | Qt::TextWordWrap;
    const QString credit = oneLine(canvas.scenario.baseMap->credit).left(300);
    QRectF room = canvas.viewport.rect().adjusted(left + 20, 0, -8, -4);
    room.setLeft(std::max(room.left(), room.right() - theme().px(330)));
    canvas.painter.setFont(theme().font(9.5));
    canvas.painter.setPen(theme().muted);
    canvas.painter.drawText(room, flags, credit);
    canvas.labels.block(canvas.painter.boundingRect(room, flags, credit));
}

} // namespace

void paintFurniture(MapCanvas& canvas) {
    const QRectF corner = canvas.viewport.rect().adjusted(0, 10, -14, 0);
    canvas.painter.setFont(theme().font(18, QFont::DemiBold));
    canvas.painter.setPen(theme().text);
    canvas.painter.drawText(corner, Qt::AlignRight, canvas.caption);
    canvas.labels.block(canvas.painter.boundingRect(corner, Qt::AlignRight, canvas.caption));
    paintLegend(canvas);
    paintCredit(canvas, paintScaleBar(canvas));
}

} // namespace relaylab::ui
