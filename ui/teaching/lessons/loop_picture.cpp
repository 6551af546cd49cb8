#include "ui/teaching/lessons/loop_picture.h"

#include "ui/common/pens.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {
namespace {

void paintArrow(QPainter& painter, const QPolygonF& shaft) {
    painter.setPen(solidPen(theme().muted, 1.3));
    painter.drawPolyline(shaft);
    const double back = QLineF(shaft.back(), shaft[shaft.size() - 2]).angle();
    for (const double turn : {-40, 40}) {
        painter.drawLine(QLineF::fromPolar(theme().lineWidth(4), back + turn).translated(shaft.back()));
    }
}

} // namespace

void paintLoop(QPainter& painter, QSizeF size, std::optional<LoopPhase> lit) {
    const std::array<std::pair<QString, QString>, 6> phases{
        {{Wording::tr("Start"), Wording::tr("draw random routes")},
         {Wording::tr("Price"), Wording::tr("find each one's fitness")},
         {Wording::tr("Select"), Wording::tr("pick fit parents")},
         {Wording::tr("Cross"), Wording::tr("mix them into children")},
         {Wording::tr("Mutate"), Wording::tr("change a gene by chance")},
         {Wording::tr("Replace"), Wording::tr("the children take over")}}};
    const double pitch = std::min<double>(theme().px(46), size.height() / phases.size());
    const double gap = pitch * 0.27;
    const double side = theme().px(16);
    const double width = std::min<double>(theme().px(260), size.width() - side - 4);
    const QRectF first((size.width() - width - side) / 2, (size.height() - pitch * phases.size() + gap) / 2,
                       width, pitch - gap);
    QRectF box = first;
    for (std::size_t index = 0; index < phases.size(); ++index) {
        box = first.translated(0, pitch * static_cast<double>(index));
        const bool isLit = lit == static_cast<LoopPhase>(index);
        paintShape(painter, roundedBox(box, theme().px(5)), Qt::NoPen, isLit ? theme().accent : theme().card);
        const QRectF words = box.adjusted(theme().px(8), 0, -theme().px(8), 0);
        const QColor ink = isLit ? QColor(Qt::white) : theme().text;
        paintText(painter, words, Qt::AlignVCenter, phases.at(index).first, theme().font(12, QFont::DemiBold),
                  ink);
        paintText(painter, words, Qt::AlignVCenter | Qt::AlignRight, phases.at(index).second,
                  theme().font(11), ink);
        if (index > 0) {
            const QPointF tip(box.center().x(), box.top() - 2);
            paintArrow(painter, QPolygonF() << tip - QPointF(0, gap - 4) << tip);
        }
    }
    const double again = first.center().y() + pitch;
    paintArrow(painter, QPolygonF({{box.right() + 2, box.center().y()},
                                   {box.right() + side, box.center().y()},
                                   {box.right() + side, again},
                                   {box.right() + 2, again}}));
}

} // namespace relaylab::ui
