#include "ui/inspect/inspector/member_chart.h"

#include "ui/common/wording.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

MemberChart::MemberChart(const RunParts& parts, const char* name, const QString& description)
    : Panel(parts.planning), parts_(parts), chart_(new Chart(name, description)) {
    makeColumn(this)->addWidget(chart_);
    connect(chart_, &Chart::clicked, this, [this](QPointF value) {
        const std::vector<Mark>& marks = chart_->chartData().marks;
        const auto gap = [&](const Mark& mark) {
            return (chart_->pixelOf(mark.at) - chart_->pixelOf(value)).manhattanLength();
        };
        const auto nearest = std::ranges::min_element(marks, {}, gap);
        const bool isHit = nearest != marks.end() && gap(*nearest) < theme().px(24) &&
                           source_ == parts_.planning.sharedRun();
        parts_.selection.selectChromosome(isHit ? std::optional(marked_.at(nearest - marks.begin()))
                                                : std::nullopt);
    });
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
}

void MemberChart::addMember(ChartData& chart, const Individual& member, Mark mark) {
    mark.isLit = member.genes == parts_.selection.chromosome();
    mark.toolTip = (memberName(member) + u' ' + costText(member) + u'\n' +
                    genesText(*run().problem, member.genes) + u'\n' + mark.toolTip)
                       .trimmed();
    chart.marks.push_back(std::move(mark));
    marked_.push_back(member.genes);
}

void MemberChart::refresh() {
    ChartData chart;
    marked_.clear();
    source_ = parts_.planning.sharedRun();
    draw(chart);
    chart.message = chart.marks.empty() ? parts_.emptyText() : QString();
    chart_->setChartData(std::move(chart));
}

} // namespace relaylab::ui
