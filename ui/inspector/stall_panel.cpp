#include "ui/inspector/stall_panel.h"

#include "core/io/text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace relaylab::ui {
namespace {

/// A row for each leg of the optimum, darker in the generations in which more members have it.
class LegGrid : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LegGrid)

public:
    explicit LegGrid(const StallPanel::Parts& parts) : parts_(parts) {
        setObjectName("optimumLegs");
        setAccessibleName(tr("The optimum's legs in the population"));
        setToolTip(literalToolTip(tr("Darker where more members have the leg, and blank where none has. "
                                     "Click to go to a generation.")));
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

private:
    [[nodiscard]] QRectF grid() const {
        return QRectF(rect()).adjusted(width() * 0.4, theme().px(20), -theme().px(42), -theme().px(16));
    }
    [[nodiscard]] int generationCount() const {
        return parts_.planning.results().scenario->ga.generations + 1;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const GenerationRecord* record = parts_.playback.record();
        if (record == nullptr || record->watchedLegs.empty()) {
            return;
        }
        const auto& legs = parts_.planning.results().planOf(Planner::Exact)->route.legs;
        const auto records = parts_.playback.revealed();
        const QRectF area = grid();
        const double rowHeight =
            std::min<double>(theme().px(24), area.height() / static_cast<double>(legs.size()));
        const double bottom = area.top() + rowHeight * static_cast<double>(legs.size());
        QPainter painter(this);
        painter.setFont(theme().font(std::clamp(rowHeight / theme().scale - 2, 7.0, 11.0)));
        for (std::size_t leg = 0; leg < legs.size(); ++leg) {
            const QRectF row(area.left(), area.top() + rowHeight * static_cast<double>(leg), area.width(),
                             rowHeight - 2);
            painter.fillRect(row, theme().card);
            for (int x = 0; x < row.width(); ++x) {
                const auto generation = static_cast<std::size_t>(x / row.width() * generationCount());
                if (generation < records.size() && records[generation].watchedLegs[leg] > 0) {
                    painter.fillRect(
                        QRectF(row.left() + x, row.top(), 1, row.height()),
                        faded(theme().optimum, 0.2 + 0.8 * std::sqrt(records[generation].watchedLegs[leg])));
                }
            }
            const QString name = pointLabel(*parts_.planning.results().scenario, legs[leg].from) +
                                 QStringLiteral(" › ") +
                                 pointLabel(*parts_.planning.results().scenario, legs[leg].to);
            painter.setPen(record->watchedLegs[leg] > 0 ? theme().text : theme().warning);
            painter.drawText(QRectF(0, row.top(), row.left(), row.height()), Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(name, Qt::ElideMiddle, qRound(row.left()) - 6));
            painter.drawText(QRectF(row.right(), row.top(), width() - row.right(), row.height()),
                             Qt::AlignVCenter | Qt::AlignRight, shareText(record->watchedLegs[leg]));
        }
        const double cursor =
            area.left() + (record->summary.generation + 0.5) / generationCount() * area.width();
        painter.setPen(theme().text);
        painter.drawLine(QLineF(cursor, area.top() - 2, cursor, bottom));
        painter.setFont(theme().font(11));
        painter.setPen(theme().muted);
        const QRectF head(0, 0, width(), area.top());
        painter.drawText(head, Qt::AlignVCenter, tr("The optimum's legs"));
        painter.drawText(head, Qt::AlignVCenter | Qt::AlignRight, tr("Members that have it"));
        const QRectF foot(area.left(), bottom, area.width(), theme().px(16));
        painter.drawText(foot, Qt::AlignLeft, QStringLiteral("0"));
        painter.drawText(foot, Qt::AlignHCenter, tr("Generation"));
        painter.drawText(foot, Qt::AlignRight, QString::number(generationCount() - 1));
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->position().x() >= grid().left()) {
            parts_.playback.seek(static_cast<int>((event->position().x() - grid().left()) / grid().width() *
                                                  generationCount()));
        }
    }

    StallPanel::Parts parts_;
};

} // namespace

StallPanel::StallPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts), legs_(new LegGrid(parts)), verdict_(makeParagraph()) {
    verdict_->setObjectName("stallVerdict");
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(legs_, 1);
    column->addWidget(verdict_);
    watch(parts.playback, &Playback::changed);
}

QString StallPanel::verdict() const {
    if (!results().optimum() || parts_.playback.record() == nullptr) {
        return tr("This needs a run, and an optimum that is on time.");
    }
    if (!explained_) {
        return tr("No chromosome has been valid so far, though the optimum is on time.");
    }
    if (stall_.wrongPoints + stall_.wrongTiming == 0) {
        return tr("No gap is left: the GA has found the optimum.");
    }
    const QString split = tr("The gap of %1 is %2 for wrong points and %3 for wrong modes or timing.")
                              .arg(fixed(stall_.wrongPoints + stall_.wrongTiming), fixed(stall_.wrongPoints),
                                   fixed(stall_.wrongTiming));
    const bool usesStages = results().usesStages();
    if (usesStages && !stall_.optimumIsValid) {
        return tr("%1 Stage 1 rejects the optimum's points: by vehicle alone they are late.").arg(split);
    }
    return usesStages && stall_.wrongTiming > 0
               ? tr("%1 The two stages never wait for a cheaper slot.").arg(split)
               : split;
}

void StallPanel::refresh() {
    const GenerationRecord* record = parts_.playback.record();
    const auto champion = record != nullptr && results().optimum() ? record->champion : nullptr;
    if (assign(explained_, champion) && champion) {
        stall_ = explainStall(*results().network, results().trip.value(), champion->route,
                              results().planOf(Planner::Exact)->route);
    }
    verdict_->setText(verdict());
    legs_->update();
}

} // namespace relaylab::ui
