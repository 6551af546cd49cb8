#include "core/io/plan_text.h"
#include "ui/explore/map/map_layers.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

QString changeText(const Workspace& workspace) {
    const Ghost::Before* before = workspace.ghost.before();
    const Results& results = workspace.results();
    // After a drag in Present, the caption gives the result.
    const bool isPresented = workspace.view->stage == Stage::Present && !workspace.document.isInGesture();
    if (before == nullptr || isPresented ||
        (results.planOf(Planner::Exact) == nullptr && !results.hindsight) ||
        (!before->optimum && !results.bound())) {
        return {};
    }
    const auto change = [](const QString& name, std::optional<double> old, std::optional<double> next) {
        const QString text =
            MapCanvas::tr("%1: %2 → %3")
                .arg(name, old ? fixed(*old) : absentText(), next ? fixed(*next) : absentText());
        return old && next ? QStringLiteral("%1 (%2)").arg(text, signedFixed(shownDifference(*next, *old)))
                           : text;
    };
    QString text = change(MapCanvas::tr("Optimum's cost"), before->optimum, results.bound());
    const Planner planner = results.options.planner;
    // During a gesture the GA comes and goes, which would make the line jump.
    if (const Plan* plan = results.outcome(); plan != nullptr &&
                                              entryOf(planner).kind != PlannerEntry::Kind::Proof &&
                                              !workspace.document.isInGesture()) {
        text += u'\n' +
                change(isGenetic(planner) ? MapCanvas::tr("GA's cost") : plannerText(planner), before->cost,
                       plan->status == Status::Delivered ? std::optional(plan->route.cost()) : std::nullopt);
    }
    return text;
}

void paintMessages(MapCanvas& canvas, const QStringList& messages) {
    QPainter& painter = canvas.painter;
    painter.setFont(theme().font(theme().scale > 1 ? 10 : 12, QFont::Medium));
    const QMarginsF padding(theme().px(8), theme().px(4), theme().px(8), theme().px(4));
    const QRectF room(
        0, 0, std::min<double>(theme().px(340), canvas.viewport.rect().width() - 20) - 2 * padding.left(),
        canvas.viewport.rect().height());
    for (const QString& message : messages) {
        const bool isChange = message == changeText(canvas.workspace);
        const QSizeF size = painter.boundingRect(room, Qt::TextWordWrap, message).size().grownBy(padding);
        const QRectF card = canvas.placeCard(size, {0.5, 0}, true);
        painter.setOpacity(isChange ? canvas.workspace.ghost.opacity() : 1);
        canvas.paintCard(card, isChange ? theme().border : theme().accentText);
        painter.setPen(theme().text);
        painter.drawText(room.translated((card - padding).topLeft()), Qt::TextWordWrap, message);
    }
    painter.setOpacity(1);
}

} // namespace relaylab::ui
