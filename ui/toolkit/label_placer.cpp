#include "ui/toolkit/label_placer.h"

#include "ui/toolkit/painting.h"
#include "ui/toolkit/theme.h"

#include <QtMath>

namespace relaylab::ui {
namespace {

constexpr double cellSize = 3;
/// Measuring text is the slow part, and a map has no room for more names than this.
constexpr std::size_t mostLabels = 160;

QLineF shortestWay(QPointF anchor, const QRectF& box) {
    return {
        anchor,
        {std::clamp(anchor.x(), box.left(), box.right()), std::clamp(anchor.y(), box.top(), box.bottom())}};
}

} // namespace

LabelPlacer::LabelPlacer(QRectF area)
    : area_(area.topLeft(), area.size().expandedTo({0, 0})), columns_(qCeil(area_.width() / cellSize) + 1),
      rows_(qCeil(area_.height() / cellSize) + 1),
      cells_(static_cast<std::size_t>(columns_) * rows_, Use::Free) {}

QRect LabelPlacer::cellsOf(const QRectF& box) const {
    const QRectF inside = (box & area_).translated(-area_.topLeft());
    if (inside.isEmpty()) {
        return {};
    }
    return {QPoint(qFloor(inside.left() / cellSize), qFloor(inside.top() / cellSize)),
            QPoint(qFloor(inside.right() / cellSize), qFloor(inside.bottom() / cellSize))};
}

void LabelPlacer::mark(const QRectF& box, Use use) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            Use& cell = cells_[row * columns_ + column];
            cell = std::max(cell, use);
        }
    }
}

void LabelPlacer::mark(const QLineF& line, Use use) {
    const int steps = 1 + static_cast<int>(std::min(line.length() / cellSize, 2000.0));
    for (int step = 0; step <= steps; ++step) {
        mark(QRectF(line.pointAt(1.0 * step / steps) - QPointF(1, 1), QSizeF(2, 2)), use);
    }
}

void LabelPlacer::block(const QRectF& box) {
    mark(box, Use::Taken);
}

void LabelPlacer::avoid(const QPainterPath& line) {
    for (const QPolygonF& corners : line.toSubpathPolygons()) {
        for (qsizetype index = 1; index < corners.size(); ++index) {
            mark(QLineF(corners[index - 1], corners[index]), Use::Line);
        }
    }
}

void LabelPlacer::add(Label label) {
    if (area_.contains(label.anchor)) {
        labels_.push_back(std::move(label));
    }
}

std::optional<int> LabelPlacer::costOf(const QRectF& box) const {
    const QRect cells = cellsOf(box);
    int cost = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const Use use = cells_[row * columns_ + column];
            if (use == Use::Taken) {
                return std::nullopt;
            }
            cost += use == Use::Line ? 1 : 0;
        }
    }
    return cost;
}

std::optional<int> LabelPlacer::doubtOf(const Label& label, const QRectF& box) const {
    if (label.priority > Priority::Route) {
        return 0;
    }
    const QLineF leader = shortestWay(label.anchor, box);
    // A wide label that is centred over its own point can still reach over a neighbour.
    const bool isNearerToAnother = std::ranges::any_of(labels_, [&](const Label& other) {
        return other.priority == label.priority && other.anchor != label.anchor &&
               shortestWay(other.anchor, box).length() < leader.length() + 3 * cellSize;
    });
    const bool strikesAnother = std::ranges::any_of(placed_, [&](const QRectF& other) {
        return std::ranges::any_of(std::array{0.3, 0.5, 0.7, 0.9},
                                   [&](double share) { return other.contains(leader.pointAt(share)); });
    });
    int doubt = (isNearerToAnother ? 40 : 0) + (strikesAnother ? 60 : 0);
    if (label.priority == Priority::Route) {
        return doubt;
    }
    for (int step = qCeil(label.clearance / cellSize) + 2; step * cellSize < leader.length(); ++step) {
        const QRectF spot(leader.pointAt(step * cellSize / leader.length()), QSizeF(0.1, 0.1));
        const auto lines = costOf(spot);
        if (!lines) {
            return std::nullopt;
        }
        doubt += 8 * *lines;
    }
    return costOf(box) == 0 ? std::optional(doubt) : std::nullopt;
}

std::optional<QRectF> LabelPlacer::placeFor(const Label& label, QSizeF size) const {
    static const std::array directions{QPointF(0, 1), QPointF(0, -1), QPointF(1, 0),  QPointF(-1, 0),
                                       QPointF(1, 1), QPointF(-1, 1), QPointF(1, -1), QPointF(-1, -1)};
    const bool isMinor = label.priority == Priority::Name;
    std::optional<QRectF> best;
    int leastCost = isMinor ? 1 : std::numeric_limits<int>::max();
    const int usualRings = isMinor ? 1 : 5;
    const auto looksFurther = [&] {
        return label.priority == Priority::Mark || (!best && label.priority <= Priority::Zone);
    };
    for (int ring = 0; ring < usualRings || (looksFurther() && ring < 40); ++ring) {
        for (const QPointF direction : directions) {
            const double gap = label.clearance + cellSize + ring * size.height() * 0.7;
            const double sideways = direction.y() == 0 ? gap : gap * 0.3;
            QRectF box(QPointF(), size);
            box.moveCenter(label.anchor + QPointF(direction.x() * (sideways + size.width() / 2),
                                                  direction.y() * (gap + size.height() / 2)));
            const auto cost = area_.contains(box) ? costOf(box) : std::nullopt;
            if (!cost || *cost * 2 + ring * 5 >= leastCost) {
                continue;
            }
            if (const auto doubt = doubtOf(label, box); doubt && *cost * 2 + ring * 5 + *doubt < leastCost) {
                leastCost = *cost * 2 + ring * 5 + *doubt;
                best = box;
            }
        }
    }
    return best;
}

std::vector<QRectF> LabelPlacer::paint(QPainter& painter) {
    std::ranges::stable_sort(labels_, {}, &Label::priority);
    labels_.resize(std::min(labels_.size(), mostLabels));
    for (const Label& label : labels_) {
        const QFontMetricsF metrics(label.font);
        const auto box =
            placeFor(label, {metrics.horizontalAdvance(label.text) + 2, label.font.pixelSize() + 1.0});
        if (!box) {
            continue;
        }
        const double air = label.priority == Priority::Name ? theme().px(5) : 1;
        block(box->adjusted(-2 * air, -air, 2 * air, air));
        placed_.push_back(*box);
        if (label.priority != Priority::Name) {
            const QLineF leader = shortestWay(label.anchor, *box);
            if (leader.length() > label.clearance + 2.5 * cellSize) {
                paintLine(painter, {leader.pointAt(label.clearance / leader.length()), leader.p2()},
                          QPen(label.colour, 0.8));
                mark(leader, Use::Taken);
            }
            paintShape(painter, roundedBox(*box, 3), Qt::NoPen, faded(theme().land, 0.8));
        }
        paintText(painter, *box, Qt::AlignCenter, label.text, label.font, label.colour);
    }
    return placed_;
}

} // namespace relaylab::ui
