#include "ui/compare/race/lane_maps.h"

#include "ui/compare/race/race_chart.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/controls.h"

#include <QMenu>

namespace relaylab::ui {
namespace {

constexpr int laneButtonWidth = 24;

/// The points around the optimum, or all points if a route strays from those. This keeps a short trip
/// visible in a large city.
std::set<PointIndex> pointsToFrame(const RaceGround& ground, const std::vector<LaneCard>& cards) {
    const std::vector<Point>& points = ground.scenario->points;
    std::set<PointIndex> all;
    std::set<PointIndex> near;
    const Position start = points[ground.ends.front()].position;
    const Position end = points[ground.ends.back()].position;
    const Position middle{(start.x + end.x) / 2, (start.y + end.y) / 2};
    double reach = distance(middle, start);
    for (const Leg& leg : ground.optimum.legs) {
        reach = std::max(reach, distance(middle, points[leg.to].position));
    }
    for (PointIndex point = 0; point < std::ssize(points); ++point) {
        all.insert(all.end(), point);
        if (distance(middle, points[point].position) <= 1.6 * reach) {
            near.insert(near.end(), point);
        }
    }
    const bool staysNear = std::ranges::all_of(cards, [&](const LaneCard& card) {
        return std::ranges::all_of(card.route.legs, [&](const Leg& leg) { return near.contains(leg.to); });
    });
    // The map jumps when its frame changes, so it zooms in only if that leaves out most of the points.
    return staysNear && 2 * near.size() < all.size() ? near : all;
}

} // namespace

LaneMaps::LaneMaps(const Planning& planning, const RaceCursor& cursor, FillMenu fillMenu)
    : PicturePanel(planning, "raceMaps", tr("Each entrant's best route")), cursor_(cursor),
      fillMenu_(std::move(fillMenu)) {
    watch(cursor, &RaceCursor::changed);
    watch(planning, &Planning::changed);
}

QString LaneMaps::stateOf(const Lane& lane, const Standing& standing) const {
    if (lane.state == Lane::State::Failed && standing.isBehind) {
        return tr("Failed");
    }
    if (!cursor_.laps().isOpen()) {
        return {};
    }
    if (lane.state == Lane::State::Stopped && standing.isBehind) {
        return tr("Stopped");
    }
    if (!standing.gains.empty()) {
        return {};
    }
    if (lane.isLoading()) {
        return tr("Loading…");
    }
    return standing.isBehind ? tr("Running…") : tr("None on time");
}

LaneCard LaneMaps::cardOf(int place, const Standing& standing) const {
    const Lane& lane = cursor_.laps().lanes()[place];
    LaneCard card{.title = lane.title,
                  .detail = lane.detail,
                  .pen = theme().seriesPen(place, 2),
                  .rank = standing.rank,
                  .state = stateOf(lane, standing),
                  .hasFailed = lane.state == Lane::State::Failed && standing.isBehind};
    QStringList lines{lane.title, lane.detail, lane.failure};
    if (!standing.gains.empty()) {
        const Gain& best = standing.gains.back();
        card.route = best.route;
        card.cost = best.cost;
        lines << tr("It found its best solution at evaluation %1.")
                     .arg(countText(static_cast<double>(best.evaluations)));
    }
    lines.removeAll(QString());
    card.toolTip = lines.join(u'\n');
    return card;
}

RaceGround LaneMaps::groundFor(const std::vector<LaneCard>& cards) const {
    RaceGround ground{results().scenario};
    if (run().bound) {
        ground.bound = run().bound.value().cost;
    }
    if (run().exists && run().isOfRoutes()) {
        ground.optimum = run().optimalRoute;
        ground.ends = withEnds(results().trip.value(), {});
        ground.framed = pointsToFrame(ground, cards);
    }
    return ground;
}

void LaneMaps::refresh() {
    std::vector<LaneCard> cards;
    for (const Standing& standing : cursor_.standings()) {
        cards.push_back(cardOf(static_cast<int>(cards.size()), standing));
    }
    const bool hasNewGround = assign(ground_, groundFor(cards));
    const bool hasNewKey = assign(hasKey_, cursor_.laps().isOpen());
    if (assign(cards_, cards) || hasNewGround || hasNewKey) {
        placeButtons();
        update();
    }
}

double LaneMaps::keyHeight() const {
    return hasKey_ ? theme().px(18) : 0;
}

std::vector<QRectF> LaneMaps::boxesIn(QSizeF size) const {
    const auto count = static_cast<int>(cards_.size());
    const double gap = theme().px(6);
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return QSizeF((size.width() + gap) / columns - gap, (size.height() - keyHeight() + gap) / rows - gap);
    };
    // Cities are wider than they are high, and the words take some of the height.
    const auto mapWidth = [&](int columns) {
        return std::min(cellFor(columns).width(), 1.6 * (cellFor(columns).height() - theme().px(50)));
    };
    int columns = count;
    for (int fewer = count - 1; fewer > 0; --fewer) {
        if (mapWidth(fewer) > mapWidth(columns)) {
            columns = fewer;
        }
    }
    std::vector<QRectF> boxes;
    for (int place = 0; place < count; ++place) {
        const QSizeF cell = cellFor(columns);
        const int row = place / columns;
        boxes.emplace_back(QPointF(place % columns * (cell.width() + gap), row * (cell.height() + gap)),
                           cell);
    }
    return boxes;
}

void LaneMaps::paint(QPainter& painter, QSizeF size) const {
    const std::vector<QRectF> boxes = boxesIn(size);
    const double buttonWidth = fillMenu_ ? theme().px(laneButtonWidth - 4) : 0;
    double headHeight = 0;
    for (const LaneCard& card : cards_) {
        headHeight = std::max(headHeight, headHeightOf(card, boxes.front().width(), buttonWidth));
    }
    for (std::size_t place = 0; place < cards_.size(); ++place) {
        paintCard(painter, boxes[place], cards_[place], ground_, headHeight, buttonWidth);
    }
    if (hasKey_ && !ground_.optimum.legs.empty()) {
        paintMapKey(painter, QRectF(0, size.height() - keyHeight() + 2, size.width(), keyHeight() - 2),
                    ground_);
    }
}

QString LaneMaps::toolTipAt(QPointF pixel) const {
    const std::vector<QRectF> boxes = boxesIn(size());
    const auto found = std::ranges::find_if(boxes, [&](const QRectF& box) { return box.contains(pixel); });
    return found == boxes.end() ? QString() : cards_[found - boxes.begin()].toolTip;
}

void LaneMaps::resizeEvent(QResizeEvent* /*event*/) {
    placeButtons();
}

void LaneMaps::placeButtons() {
    while (fillMenu_ && buttons_.size() < cards_.size()) {
        const auto place = static_cast<int>(buttons_.size());
        auto* menu = new QMenu(this);
        connect(menu, &QMenu::aboutToShow, this, [this, menu, place] {
            menu->clear();
            fillMenu_(*menu, place);
        });
        QToolButton* button = buttons_.emplace_back(
            makeMenuButton(qPrintable(QStringLiteral("laneMenu%1").arg(place + 1)), {}, menu));
        button->setText(QStringLiteral("▾"));
        button->setProperty("role", "flat");
        button->setToolTip(tr("Change, copy or remove this entrant"));
        button->setAccessibleName(button->toolTip());
        button->setParent(this);
    }
    const std::vector<QRectF> boxes = boxesIn(size());
    for (std::size_t place = 0; place < buttons_.size(); ++place) {
        QToolButton* button = buttons_[place];
        button->setVisible(place < boxes.size());
        if (place < boxes.size()) {
            button->resize(button->sizeHint());
            button->move(boxes[place].topRight().toPoint() + QPoint(-button->width() - 2, 2));
        }
    }
}

} // namespace relaylab::ui
