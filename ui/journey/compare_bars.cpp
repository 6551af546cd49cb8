#include "ui/journey/compare_bars.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"

#include <QPainter>

namespace relaylab::ui {

CompareBars::CompareBars(const Planning& planning, const Comparison& comparison)
    : PicturePanel(planning, "compareBars", tr("Planners on this parcel")), comparison_(comparison) {
    watch(planning, &Planning::changed);
    watch(comparison, &Comparison::changed);
}

void CompareBars::refresh() {
    bars_.clear();
    for (const Planner planner : comparedPlanners()) {
        Bar& bar = bars_.emplace_back(
            Bar{planner, plannerText(planner), comparison_.isBusy() ? pendingText() : absentText()});
        if (const auto& plan = comparison_.of(planner).plan) {
            const auto optimum = results().optimum();
            bar.name = planTitle(planner, *plan);
            bar.cost = plan->route.cost();
            bar.isLate = plan->status != Status::Delivered;
            bar.figures = bar.isLate || !optimum
                              ? statusText(plan->status)
                              : tr("%1 (%2) · at %3")
                                    .arg(fixed(bar.cost), gapText(bar.cost, *optimum),
                                         clockText(plan->route.readyAt(results().parcel()->release)));
        }
    }
    update();
}

void CompareBars::paint(QPainter& painter, QSizeF size) const {
    double highest = 1e-9;
    for (const Bar& bar : bars_) {
        highest = std::max(highest, bar.cost);
    }
    QRectF row(
        0, 0, size.width(),
        std::min<double>(theme().px(52), size.height() / std::max(1.0, static_cast<double>(bars_.size()))));
    for (const Bar& bar : bars_) {
        const QColor colour = penOf(bar.planner, 1).color();
        painter.setFont(theme().font(12, QFont::DemiBold));
        painter.setPen(colour);
        painter.drawText(row, Qt::AlignLeft, bar.name);
        painter.setFont(theme().font(11));
        painter.setPen(bar.isLate ? theme().warning : theme().text);
        painter.drawText(row, Qt::AlignRight, bar.figures);
        painter.fillRect(QRectF(0, row.top() + theme().px(18), size.width() * bar.cost / highest,
                                std::max(3.0, (row.height() - theme().px(18)) * 0.55)),
                         faded(colour, bar.isLate ? 0.2 : 0.75));
        row.translate(0, row.height());
    }
}

} // namespace relaylab::ui
