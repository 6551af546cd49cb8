#include "ui/explore/journey/compare_bars.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

CompareBars::CompareBars(const Planning& planning, const Comparison& comparison)
    : PicturePanel(planning, "compareBars", tr("Planners on this parcel")), comparison_(comparison) {
    watch(planning, &Planning::changed);
    watch(comparison, &Comparison::changed);
}

void CompareBars::refresh() {
    bars_.clear();
    for (const Planner planner : comparedPlanners(results())) {
        NamedBar& bar = bars_.emplace_back(NamedBar{plannerText(comparedOptions(results().options, planner)),
                                                    comparison_.isBusy() ? pendingText() : absentText(),
                                                    penOf(planner, 1).color()});
        if (const auto& plan = comparison_.of(planner).plan) {
            const auto optimum = results().bound();
            if (!isSearch(planner)) {
                bar.name = planTitle(planner, *plan);
            }
            bar.length = plan->route.cost();
            bar.isFailure = plan->status != Status::Delivered;
            bar.figures = bar.isFailure || !optimum
                              ? statusText(plan->status)
                              : tr("%1 (%2) · at %3")
                                    .arg(fixed(bar.length), gapText(bar.length, *optimum),
                                         clockText(plan->route.readyAt(results().parcel()->release)));
        }
    }
    update();
}

void CompareBars::paint(QPainter& painter, QSizeF size) const {
    paintBars(painter, {QPointF(), size}, bars_);
}

} // namespace relaylab::ui
