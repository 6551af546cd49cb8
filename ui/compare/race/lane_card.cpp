#include "ui/compare/race/lane_card.h"

#include "core/io/plan_text.h"
#include "ui/common/pens.h"
#include "ui/common/small_map.h"
#include "ui/common/wording.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {
namespace {

constexpr double cardPadding = 6;
constexpr double penSampleRoom = 24;
constexpr double footHeight = 20;
constexpr double bandWidth = 9;

QFont titleFont() {
    return theme().font(12, QFont::DemiBold);
}

/// A file's name has no spaces to break at, so it gets all of `mostLines`. The tooltip has the whole text.
double wrappedHeight(const QFont& font, double width, const QString& text, int mostLines) {
    const QFontMetricsF metrics(font);
    const QRectF box = metrics.boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, text);
    const double lines = box.width() > width ? mostLines : std::round(box.height() / metrics.lineSpacing());
    return text.isEmpty() ? 0 : std::ceil(std::min<double>(lines, mostLines) * metrics.lineSpacing());
}

void paintWrapped(QPainter& painter, const QRectF& box, const QString& text) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QString shown = text;
    for (auto kept = text.size();
         kept > 0 && painter.boundingRect(box, shown, option).height() > box.height() + 2;) {
        kept = kept * 9 / 10;
        shown = text.left(kept) + u'…';
    }
    painter.drawText(box, shown, option);
}

double titleWidthIn(double cardWidth, double buttonWidth) {
    return cardWidth - theme().px(2 * cardPadding) - theme().px(penSampleRoom) - buttonWidth;
}

void paintHead(QPainter& painter, const QRectF& head, const LaneCard& card, double titleWidth) {
    const double middle = head.top() + QFontMetricsF(titleFont()).height() / 2;
    paintLine(painter, {head.left() + 2, middle, head.left() + theme().px(penSampleRoom - 5), middle},
              card.pen);
    const QRectF title(head.left() + theme().px(penSampleRoom), head.top(), titleWidth,
                       wrappedHeight(titleFont(), titleWidth, card.title, 2));
    painter.setFont(titleFont());
    painter.setPen(card.pen.color());
    paintWrapped(painter, title, card.title);
    painter.setFont(theme().font(10.5));
    painter.setPen(theme().muted);
    paintWrapped(painter, QRectF(QPointF(head.left(), title.bottom()), head.bottomRight()), card.detail);
}

SmallMap mapOf(const Route& route, const RaceGround& ground, const QRectF& box) {
    const Scenario& scenario = *ground.scenario;
    const Viewport viewport(box, extentOf(scenario, ground.framed), QSizeF(theme().px(16), theme().px(16)));
    SmallMap map{
        .scenario = scenario, .viewport = viewport, .zones = scenario.zones, .dots = scenario.points};
    map.shapes.push_back({routePath(viewport, scenario, ground.optimum), optimumBand(bandWidth)});
    map.addRoute(route, 2);
    for (const Leg& leg : route.legs) {
        map.stops.push_back({leg.to, theme().lineWidth(2.4), theme().window});
    }
    for (const PointIndex end : ground.ends) {
        map.stops.push_back({end, theme().lineWidth(3.5), theme().text});
    }
    return map;
}

void paintRank(QPainter& painter, const QRectF& badge, int rank) {
    const bool leads = rank == 1;
    paintShape(painter, circleAt(badge.center(), badge.width() / 2 - 1),
               leads ? Qt::NoPen : solidPen(theme().faint, 1), leads ? theme().accent : QBrush());
    paintText(painter, badge, Qt::AlignCenter, QString::number(rank), theme().font(11, QFont::DemiBold),
              leads ? Qt::white : theme().muted);
}

void paintFoot(QPainter& painter, QRectF foot, const LaneCard& card, std::optional<double> bound) {
    if (!card.state.isEmpty() || !card.cost || !bound) {
        paintText(painter, foot, Qt::AlignCenter, card.state, theme().font(11),
                  card.hasFailed ? theme().warning : theme().muted);
        return;
    }
    if (card.rank > 0) {
        paintRank(painter, QRectF(foot.topLeft(), QSizeF(foot.height(), foot.height())), card.rank);
    }
    foot.setLeft(foot.left() + foot.height() + theme().px(5));
    const bool isOptimal = !isCheaper(*bound, *card.cost);
    const QString cost = fixed(*card.cost);
    const QString gap = gapText(*card.cost, *bound);
    // Only the card's width decides, so that the words do not come and go as the figures change.
    const bool hasWords = foot.width() > theme().px(170);
    const bool isNarrow = foot.width() < theme().px(100);
    paintText(painter, foot, Qt::AlignVCenter, hasWords ? Wording::tr("Cost %1").arg(cost) : cost,
              theme().font(hasWords || isNarrow ? 11.5 : 13), theme().text);
    paintText(
        painter, foot, Qt::AlignVCenter | Qt::AlignRight, hasWords ? Wording::tr("Gap %1").arg(gap) : gap,
        theme().font(isNarrow ? 11.5 : 14, QFont::DemiBold), isOptimal ? theme().optimumText : theme().text);
}

} // namespace

double headHeightOf(const LaneCard& card, double width, double buttonWidth) {
    return wrappedHeight(titleFont(), titleWidthIn(width, buttonWidth), card.title, 2) +
           wrappedHeight(theme().font(10.5), width - theme().px(2 * cardPadding), card.detail, 2);
}

void paintCard(QPainter& painter, const QRectF& box, const LaneCard& card, const RaceGround& ground,
               double headHeight, double buttonWidth) {
    const double edge = theme().lineWidth(0.75);
    paintShape(painter, roundedBox(box.adjusted(edge, edge, -edge, -edge), theme().px(6)),
               card.rank == 1 ? QPen(theme().accent, 2 * edge) : Qt::NoPen,
               card.hasFailed ? theme().warningFill : theme().card);
    const QRectF inner = box - QMarginsF(1, 0.7, 1, 0.7) * theme().px(cardPadding);
    const QRectF head(inner.topLeft(), QSizeF(inner.width(), headHeight));
    const QRectF foot(inner.left(), inner.bottom() - theme().px(footHeight), inner.width(),
                      theme().px(footHeight));
    paintHead(painter, head, card, titleWidthIn(box.width(), buttonWidth));
    if (const QRectF map(head.bottomLeft(), foot.topRight()); !ground.framed.empty() && map.height() > 20) {
        mapOf(card.route, ground, map).paint(painter);
    }
    paintFoot(painter, foot, card, ground.bound);
}

void paintMapKey(QPainter& painter, const QRectF& box, const RaceGround& ground) {
    QRectF rest = box.adjusted(theme().px(cardPadding + 2), 0, 0, 0);
    for (const auto& [pen, text] :
         {std::pair(optimumBand(bandWidth),
                    Wording::tr("Proven optimum, cost %1").arg(fixed(ground.optimum.cost()))),
          {penOf(Mode::Vehicle, 2), modeText(Mode::Vehicle)},
          {penOf(Mode::Drone, 2), modeText(Mode::Drone)}}) {
        const QPointF start(rest.left(), rest.center().y());
        paintLine(painter, {start, start + QPointF(theme().px(15), 0)}, pen);
        rest.setLeft(rest.left() + theme().px(23));
        const QRectF words =
            paintText(painter, rest, Qt::AlignVCenter, text, theme().font(10.5), theme().muted);
        rest.setLeft(words.right() + theme().px(14));
        if (rest.width() < theme().px(70)) {
            break;
        }
    }
}

} // namespace relaylab::ui
