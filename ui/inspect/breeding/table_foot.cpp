#include "ui/inspect/breeding/table_foot.h"

#include "ui/common/has_leg.h"
#include "ui/common/pens.h"
#include "ui/common/small_map.h"
#include "ui/common/time_line.h"
#include "ui/toolkit/format.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

class TableFoot {
    Q_DECLARE_TR_FUNCTIONS(TableFoot)

public:
    TableFoot(QPainter& painter, const StepView& view, const TableScene& scene, const GeneNames& names)
        : painter_(painter), view_(view), scene_(scene), names_(names),
          trip_(view.trip()), framed_{trip_.origin, trip_.destination} {
        for (const StepView::Row& row : scene.rows) {
            std::ranges::transform(row.genes, std::inserter(framed_, framed_.end()), &BredGene::point);
        }
    }

    void paint() {
        const double gap = theme().px(8);
        const QRectF first(scene_.foot.topLeft(),
                           QSizeF((scene_.foot.width() - 3 * gap) / 4, scene_.foot.height()));
        const std::vector<StepView::Timetable> timetables = view_.timetables();
        if (timetables.empty()) {
            for (const StepView::Row& row : scene_.rows) {
                paintMap(first.translated(row.slot * (first.width() + gap), 0), row, nullptr);
            }
            return;
        }
        const bool isFirstChild = view_.hasCouple() && view_.step().side == 0;
        paintMap(first, scene_.rows[scene_.rows.size() - (isFirstChild ? 2 : 1)],
                 &std::ranges::find_if(timetables, &StepView::Timetable::isLit)->route);
        paintTimetables(scene_.foot.adjusted(first.width() + 2 * gap, 0, 0, 0), timetables);
    }

private:
    /// A leg that one parent had keeps that parent's colour, and a new leg has the colour of text.
    [[nodiscard]] QPen penBetween(PointIndex from, PointIndex to, int slot) const {
        for (const int side : {slot % 2, 1 - slot % 2}) {
            if (const Individual* parent = view_.parent(side);
                parent != nullptr && hasLeg(withEnds(trip_, parent->genes), from, to)) {
                return {colourOf(tintOf(originOf(side))), theme().lineWidth(2)};
            }
        }
        return {theme().text, theme().lineWidth(2)};
    }

    void paintMap(const QRectF& card, const StepView::Row& row, const Route* route) {
        const Scenario& scenario = view_.run->routes()->network().scenario();
        const Viewport viewport(card, extentOf(scenario, framed_), QSizeF(theme().px(26), theme().px(44)));
        SmallMap map{
            .scenario = scenario, .viewport = viewport, .dots = scenario.points, .caption = row.label};
        map.captionFont = theme().font(10, QFont::DemiBold);
        map.addCard(Qt::NoPen, theme().card);
        for (std::size_t leg = 0; leg + 1 < row.genes.size(); ++leg) {
            const PointIndex from = row.genes[leg].point;
            const PointIndex to = row.genes[leg + 1].point;
            map.addLinks({from, to},
                         route == nullptr
                             ? penBetween(from, to, row.slot)
                             : penOf(leg < route->legs.size() ? route->legs[leg].mode : Mode::Vehicle, 2.2));
        }
        for (const auto& [point, origin] : row.genes) {
            map.stops.push_back({.point = point,
                                 .radius = theme().lineWidth(3),
                                 .fill = tintedGene({}, tintOf(origin)).fill,
                                 .outline = colourOf(tintOf(origin)),
                                 .code = names_.codes[point],
                                 .font = theme().font(9.5, QFont::Medium)});
        }
        map.paint(painter_);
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
            const QFont font = theme().font(11, isLit ? QFont::DemiBold : QFont::Normal);
            const QColor ink = isLit ? theme().text : theme().muted;
            paintText(painter_, row, Qt::AlignVCenter, caption, font, ink);
            paintText(painter_, row, Qt::AlignVCenter | Qt::AlignRight,
                      isOnTime ? fixed(route.cost()) : tr("late"), font, isOnTime ? ink : theme().warning);
            paintTimeLine(painter_, axis, row.top() + rowHeight / 7, row.bottom() - rowHeight / 7, route,
                          trip_.release);
            row.translate(0, rowHeight);
        }
        const double due = axis.xOf(trip_.deadline);
        const double bottom = area.top() + theme().px(15) + 3 * rowHeight;
        paintLine(painter_, {axis.left, bottom, axis.left + axis.width, bottom}, QPen(theme().border, 1));
        paintLine(painter_, {due, area.top() + theme().px(14), due, bottom},
                  QPen(theme().text, theme().lineWidth(1.5)));
        paintTimeLabels(painter_, axis, bottom);
        paintText(painter_, QRectF(due, area.top(), 0, theme().px(14)), Qt::AlignCenter, tr("deadline"),
                  theme().font(10), theme().muted);
        paintText(painter_, QRectF(axis.left, area.top(), axis.width, theme().px(14)), Qt::AlignVCenter,
                  tr("Solid: vehicle. Striped: drone. Thin: wait."), theme().font(10), theme().muted);
    }

    QPainter& painter_;
    const StepView& view_;
    const TableScene& scene_;
    const GeneNames& names_;
    Trip trip_;
    std::set<PointIndex> framed_;
};

} // namespace

void paintTableFoot(QPainter& painter, const StepView& view, const TableScene& scene,
                    const GeneNames& names) {
    if (view.run->isOfRoutes()) {
        TableFoot(painter, view, scene, names).paint();
    }
}

} // namespace relaylab::ui
