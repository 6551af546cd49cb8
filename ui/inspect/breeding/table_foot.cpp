#include "ui/inspect/breeding/table_foot.h"

#include "core/io/text.h"
#include "ui/common/has_leg.h"
#include "ui/common/pens.h"
#include "ui/common/time_line.h"
#include "ui/common/viewport.h"
#include "ui/toolkit/format.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

class TableFoot {
    Q_DECLARE_TR_FUNCTIONS(TableFoot)

public:
    TableFoot(QPainter& painter, const StepView& view, const TableScene& scene,
              const std::vector<QString>& codes)
        : painter_(painter), view_(view), scene_(scene), codes_(codes),
          trip_(view.trip()), framed_{trip_.origin, trip_.destination} {
        for (const TableScene::Row& row : scene.rows) {
            std::ranges::transform(row.genes, std::inserter(framed_, framed_.end()), &BredGene::point);
        }
    }

    void paint() {
        const double gap = theme().px(8);
        const QRectF first(scene_.foot.topLeft(),
                           QSizeF((scene_.foot.width() - 3 * gap) / 4, scene_.foot.height()));
        const std::vector<StepView::Timetable> timetables = view_.timetables();
        if (timetables.empty()) {
            for (const TableScene::Row& row : scene_.rows) {
                paintMap(first.translated(row.slot * (first.width() + gap), 0), row, nullptr);
            }
            return;
        }
        const bool isFirstChild = view_.parent(0) != nullptr && view_.step().side == 0;
        paintMap(first, scene_.rows[scene_.rows.size() - (isFirstChild ? 2 : 1)],
                 &std::ranges::find_if(timetables, &StepView::Timetable::isLit)->route);
        paintTimetables(scene_.foot.adjusted(first.width() + 2 * gap, 0, 0, 0), timetables);
    }

private:
    /// A leg that one parent had keeps that parent's colour, and a new one is in ink.
    [[nodiscard]] QPen penBetween(PointIndex from, PointIndex to, int slot) const {
        for (const int side : {slot % 2, 1 - slot % 2}) {
            if (const Individual* parent = view_.parent(side)) {
                const Genes points = withEnds(trip_, parent->genes);
                if (hasLeg(points, from, to)) {
                    return {colourOf(originOf(side)), theme().lineWidth(2)};
                }
            }
        }
        return {theme().text, theme().lineWidth(2)};
    }

    void paintMap(const QRectF& card, const TableScene::Row& row, const Route* route) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(theme().card);
        painter_.drawRoundedRect(card, theme().px(5), theme().px(5));
        const QRectF area = card.adjusted(0, theme().px(14), 0, 0);
        Viewport viewport;
        viewport.resize(area.size());
        viewport.fit(view_.scenario(), framed_, QSizeF(theme().px(24), theme().px(22)));
        const auto pixelOf = [&](PointIndex point) {
            return area.topLeft() + viewport.toScreen(view_.scenario().points[point].position);
        };
        painter_.setBrush(theme().faint);
        for (PointIndex point = 0; point < std::ssize(codes_); ++point) {
            if (area.adjusted(4, 4, -4, -4).contains(pixelOf(point)) &&
                (codes_.size() <= 150 || framed_.contains(point))) {
                painter_.drawEllipse(pixelOf(point), theme().lineWidth(1.3), theme().lineWidth(1.3));
            }
        }
        Strand stops = row.genes;
        stops.insert(stops.begin(), {trip_.origin});
        stops.push_back({trip_.destination});
        const auto* rejected = view_.operation<operation::Rejected>();
        const std::size_t legs =
            stops.size() - (rejected != nullptr && rejected->source == Birth::Source::Drawn ? 2 : 1);
        for (std::size_t leg = 0; leg < legs; ++leg) {
            const PointIndex from = stops[leg].point;
            const PointIndex to = stops[leg + 1].point;
            painter_.setPen(
                route == nullptr
                    ? penBetween(from, to, row.slot)
                    : penOf(leg < route->legs.size() ? route->legs[leg].mode : Mode::Vehicle, 2.2));
            painter_.drawLine(pixelOf(from), pixelOf(to));
        }
        paintStops(stops, pixelOf);
        painter_.setFont(theme().font(10, QFont::DemiBold));
        painter_.setPen(theme().muted);
        painter_.drawText(card.adjusted(theme().px(6), theme().px(2), 0, 0), Qt::AlignLeft, row.label);
    }

    /// A stop has its code where no neighbour is in the way, and is else a dot.
    void paintStops(const Strand& stops, const std::function<QPointF(PointIndex)>& pixelOf) {
        painter_.setFont(theme().font(9.5, QFont::Medium));
        std::vector<std::pair<QPointF, double>> named;
        for (const bool isNamed : {false, true}) {
            for (const BredGene& stop : stops) {
                const QPointF pixel = pixelOf(stop.point);
                const QString& code = codes_[stop.point];
                const double radius =
                    isNamed ? std::max<double>(theme().px(7),
                                               painter_.fontMetrics().horizontalAdvance(code) / 2.0 +
                                                   theme().px(2))
                            : theme().lineWidth(3);
                if (std::ranges::any_of(named, [&](const auto& other) {
                        return QLineF(other.first, pixel).length() < other.second + radius;
                    })) {
                    continue;
                }
                painter_.setPen(QPen(colourOf(stop.origin), theme().lineWidth(1)));
                painter_.setBrush(fillOf(stop.origin));
                painter_.drawEllipse(pixel, radius, radius);
                if (isNamed) {
                    named.emplace_back(pixel, radius);
                    painter_.setPen(theme().text);
                    painter_.drawText(QRectF(pixel, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, code);
                }
            }
        }
    }

    void paintTimetables(const QRectF& area, const std::vector<StepView::Timetable>& timetables) {
        const double rowHeight = std::min<double>(theme().px(34), (area.height() - theme().px(31)) / 3);
        // Only the deadline sets the axis, so it holds still from one stage to the next.
        const TimeAxis axis{area.left() + theme().px(64), area.width() - theme().px(108), trip_.release,
                            trip_.deadline + (trip_.deadline - trip_.release + 9) / 10};
        QRectF row(area.left(), area.top() + theme().px(15), area.width(), rowHeight);
        for (const auto& [caption, route, isLit] : timetables) {
            const bool isOnTime =
                !route.legs.empty() && route.legs.back().to == trip_.destination && trip_.isOnTime(route);
            painter_.setFont(theme().font(11, isLit ? QFont::DemiBold : QFont::Normal));
            painter_.setPen(isLit ? theme().text : theme().muted);
            painter_.drawText(row, Qt::AlignVCenter | Qt::TextDontClip, caption);
            painter_.setPen(isOnTime ? painter_.pen().color() : theme().warning);
            painter_.drawText(row, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
                              isOnTime ? fixed(route.cost()) : tr("late"));
            paintTimeLine(painter_, axis, row.top() + rowHeight / 7, row.bottom() - rowHeight / 7, route,
                          trip_.release);
            row.translate(0, rowHeight);
        }
        const double due = axis.xOf(trip_.deadline);
        const double bottom = area.top() + theme().px(15) + 3 * rowHeight;
        painter_.setPen(QPen(theme().border, 1));
        painter_.drawLine(QLineF(axis.left, bottom, axis.left + axis.width, bottom));
        painter_.setPen(QPen(theme().text, theme().lineWidth(1.5)));
        painter_.drawLine(QLineF(due, area.top() + theme().px(14), due, bottom));
        paintTimeLabels(painter_, axis, bottom);
        painter_.setFont(theme().font(10));
        painter_.drawText(QRectF(due, area.top(), 0, theme().px(14)), Qt::AlignCenter | Qt::TextDontClip,
                          tr("deadline"));
        painter_.drawText(QRectF(axis.left, area.top(), axis.width, theme().px(14)), Qt::AlignVCenter,
                          tr("Solid: vehicle. Striped: drone. Thin: wait."));
    }

    QPainter& painter_;
    const StepView& view_;
    const TableScene& scene_;
    const std::vector<QString>& codes_;
    Trip trip_;
    std::set<PointIndex> framed_;
};

} // namespace

void paintTableFoot(QPainter& painter, const StepView& view, const TableScene& scene,
                    const std::vector<QString>& codes) {
    TableFoot(painter, view, scene, codes).paint();
}

} // namespace relaylab::ui
