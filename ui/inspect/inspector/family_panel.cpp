#include "ui/inspect/inspector/family_panel.h"

#include "ui/common/wording.h"

namespace relaylab::ui {

void FamilyPanel::draw(ChartData& chart) {
    chart = {.xTitle = tr("Generation"), .yTitle = tr("Cost"), .xAxis = ChartData::Axis::WholeNumber};
    const GenerationRecord* record = parts().playback.record();
    if (record == nullptr || !record->champion) {
        return;
    }
    chart.note =
        tr("The best chromosome's ancestors. Filled ones beat their parent; grey ones are second parents.");
    const auto placeOf = [](const Ancestor& ancestor) {
        return QPointF(ancestor.generation, ancestor.individual.cost);
    };
    const auto gainOf = [](const Ancestor* ancestor) {
        return ancestor->parent ? ancestor->parent->individual.cost - ancestor->individual.cost : 0;
    };
    std::vector<const Ancestor*> line;
    for (const Ancestor* ancestor = record->champion->ancestor.get(); ancestor != nullptr;
         ancestor = ancestor->parent.get()) {
        line.push_back(ancestor);
    }
    // Only the champion and the largest gains are named, or the names would bury the line.
    constexpr std::size_t mostNamed = 4;
    std::stable_sort(line.begin() + 1, line.end(),
                     [&](auto* first, auto* second) { return gainOf(first) > gainOf(second); });
    for (const Ancestor* ancestor : line) {
        if (const auto& mate = ancestor->mate) {
            const QPointF place(ancestor->generation - 1, mate->cost);
            chart.arcs.push_back({place, placeOf(*ancestor), QPen(theme().faint, theme().lineWidth(1))});
            addMember(chart, *mate, {place, theme().faint});
        }
    }
    for (std::size_t index = 0; index < line.size(); ++index) {
        const Ancestor& ancestor = *line[index];
        QStringList operators;
        std::ranges::transform(ancestor.operators, std::back_inserter(operators),
                               [this](Operator kind) { return operatorText(kind, run()); });
        const bool gains = gainOf(&ancestor) > 1e-9;
        QString how = operators.join(QLatin1String(" + "));
        if (ancestor.parent) {
            how += u' ' + signedFixed(-gainOf(&ancestor));
            chart.arcs.push_back(
                {placeOf(*ancestor.parent), placeOf(ancestor), QPen(theme().text, theme().lineWidth(1.8))});
        }
        addMember(chart, ancestor.individual,
                  {.at = placeOf(ancestor),
                   .colour = gains ? theme().optimumText : theme().text,
                   .isFilled = gains,
                   .label = index == 0 || (gains && index < mostNamed) ? how : QString(),
                   .toolTip = how});
    }
    if (const auto chosen = chosenMember(parts().selection, parts().playback);
        chosen && std::ranges::none_of(chart.marks, &Mark::isLit)) {
        addMember(chart, chosen->member,
                  {.at = QPointF(chosen->generation, chosen->member.cost),
                   .colour = theme().mine,
                   .label = tr("%1, not an ancestor").arg(memberName(chosen->member))});
    }
    const double last =
        std::ranges::max(chart.marks, {}, [](const Mark& mark) { return mark.at.x(); }).at.x();
    chart.roomOnX = {-0.03 * std::max(1.0, last), std::max(1.0, last) * 1.03};
}

} // namespace relaylab::ui
