#include "ui/explore/map/map_messages.h"

#include "core/io/plan_text.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct MapMessages {
    Q_DECLARE_TR_FUNCTIONS(MapMessages)
};

} // namespace

QString changeText(const Workspace& workspace) {
    const Ghost::Before* before = workspace.ghost.before();
    const Results& results = workspace.results();
    if (before == nullptr || (results.planOf(Planner::Exact) == nullptr && !results.hindsight) ||
        (!before->optimum && !results.bound())) {
        return {};
    }
    const auto change = [](const QString& name, std::optional<double> old, std::optional<double> next) {
        const QString text =
            MapMessages::tr("%1 %2 → %3")
                .arg(name, old ? fixed(*old) : absentText(), next ? fixed(*next) : absentText());
        return old && next ? QStringLiteral("%1 (%2)").arg(text, signedFixed(shownDifference(*next, *old)))
                           : text;
    };
    QString text = change(MapMessages::tr("Optimum"), before->optimum, results.bound());
    const Planner planner = results.options.planner;
    // During a gesture the GA comes and goes, which would make the line jump.
    if (const Plan* plan = results.outcome();
        plan != nullptr && planner != Planner::Exact && !workspace.document.isInGesture()) {
        text += QStringLiteral("  ·  ") +
                change(isGenetic(planner) ? MapMessages::tr("GA") : plannerText(planner), before->cost,
                       plan->status == Status::Delivered ? std::optional(plan->route.cost()) : std::nullopt);
    }
    return text;
}

void paintMessages(QPainter& painter, const QStringList& lines, const QRectF& legend, QPointF corner) {
    constexpr int flags = Qt::AlignHCenter | Qt::TextWordWrap;
    painter.setFont(theme().font(theme().scale > 1 ? 10 : 12, QFont::Medium));
    // Beside the legend where that leaves room, and else below it.
    QRectF room(QPointF(legend.right() + 20, 15), corner);
    if (room.width() < theme().px(260)) {
        room.setTopLeft({20, theme().scale > 1
                                 ? 15
                                 : legend.bottom() + 15}); // large type covers the legend, not the route
    }
    for (const QString& line : lines) {
        const QRectF box = painter.boundingRect(room, flags, line);
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(theme().text, 0.88));
        painter.drawRoundedRect(box.adjusted(-10, -5, 10, 5), 6, 6);
        painter.setPen(theme().window);
        painter.drawText(room, flags, line);
        room.setTop(box.bottom() + 15);
    }
}

} // namespace relaylab::ui
