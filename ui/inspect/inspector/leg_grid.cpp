#include "ui/inspect/inspector/leg_grid.h"

#include "core/io/text.h"
#include "ui/common/has_leg.h"

#include <QMouseEvent>

namespace relaylab::ui {
namespace {

/// The picture has fewer pixels than a long run has generations.
constexpr int gridColumns = 250;

} // namespace

LegGrid::LegGrid(const RunParts& parts)
    : PicturePanel(parts.planning, "optimumLegs", tr("The optimum's legs in the population")), parts_(parts) {
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
}

void LegGrid::refresh() {
    rows_.clear();
    update();
    const GenerationRecord* record = parts_.playback.record();
    if (record == nullptr || run().optimalRoute.legs.empty() || record->watchedLegs.empty()) {
        return;
    }
    generation_ = record->summary.generation;
    lastGeneration_ = run().lastStep();
    const auto records = parts_.playback.revealed();
    const auto& legs = run().optimalRoute.legs;
    const auto& genes = parts_.selection.chromosome();
    const Genes chosen = genes ? run().problem->withEnds(*genes) : Genes();
    const int columns = std::min(gridColumns, lastGeneration_ + 1);
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        const QString end = QStringLiteral("› ") + pointLabel(scenario(), legs[leg].to).left(40);
        Row row{pointLabel(scenario(), legs[leg].from).left(40) + u' ' + end, end,
                std::vector<float>(columns), record->watchedLegs[leg],
                hasLeg(chosen, legs[leg].from, legs[leg].to)};
        for (int column = 0; column < columns; ++column) {
            const auto generation = static_cast<std::size_t>(column) * (lastGeneration_ + 1) / columns;
            row.shares[column] = generation < records.size() ? records[generation].watchedLegs[leg] : 0;
        }
        rows_.push_back(std::move(row));
    }
}

double LegGrid::widestOf(QString Row::*name) const {
    double widest = 0;
    for (const Row& row : rows_) {
        widest =
            std::max(widest, QFontMetricsF(theme().font(11, QFont::DemiBold)).horizontalAdvance(row.*name));
    }
    return widest;
}

QString LegGrid::Row::*LegGrid::nameFor(QSizeF size) const {
    return widestOf(&Row::name) < size.width() * 0.45 ? &Row::name : &Row::shortName;
}

QRectF LegGrid::gridIn(QSizeF size) const {
    QRectF grid = QRectF(QPointF(), size)
                      .adjusted(std::min(size.width() * 0.6, widestOf(nameFor(size)) + theme().px(8)),
                                theme().px(20), -theme().px(42), -theme().px(17));
    grid.setHeight(std::min(grid.height(), theme().px(30) * static_cast<double>(rows_.size())));
    return grid;
}

void LegGrid::paint(QPainter& painter, QSizeF size) const {
    if (rows_.empty()) {
        return;
    }
    const QRectF area = gridIn(size);
    const double rowHeight = area.height() / static_cast<double>(rows_.size());
    painter.setRenderHint(QPainter::Antialiasing, false);
    const auto name = nameFor(size);
    QRectF band(area.left(), area.top(), area.width(), rowHeight - 2);
    for (const Row& row : rows_) {
        painter.fillRect(band, theme().card);
        const double width = band.width() / static_cast<double>(row.shares.size());
        for (int column = 0; column < std::ssize(row.shares); ++column) {
            if (row.shares[column] > 0) {
                painter.fillRect(QRectF(band.left() + column * width, band.top(), width, band.height()),
                                 faded(theme().optimum, 0.2 + 0.8 * std::sqrt(row.shares[column])));
            }
        }
        // Rows that are too low for words keep their tooltips.
        if (rowHeight >= theme().px(12)) {
            const QRectF line(0, band.top(), size.width(), band.height());
            const QColor plain = row.present > 0 ? theme().text : theme().warning;
            const QFont font = theme().font(11, row.isInChosen ? QFont::DemiBold : QFont::Normal);
            const QColor ink = row.isInChosen ? theme().accentText : plain;
            paintText(painter, line, Qt::AlignVCenter, row.*name, font, ink);
            paintText(painter, line, Qt::AlignVCenter | Qt::AlignRight, shareText(row.present), font, ink);
        }
        band.translate(0, rowHeight);
    }
    const double cursor = area.left() + (generation_ + 0.5) / (lastGeneration_ + 1) * area.width();
    painter.setPen(theme().text);
    painter.drawLine(QLineF(cursor, area.top() - 2, cursor, area.bottom()));
    painter.setFont(theme().font(11));
    painter.setPen(theme().muted);
    const QRectF head(0, 0, size.width(), area.top());
    painter.drawText(head, Qt::AlignVCenter, tr("The optimum's legs"));
    painter.drawText(head, Qt::AlignVCenter | Qt::AlignRight, tr("Members that have it"));
    const QRectF foot(area.left(), area.bottom(), area.width(), theme().px(17));
    painter.drawText(foot, Qt::AlignLeft, QStringLiteral("0"));
    painter.drawText(foot, Qt::AlignHCenter, tr("Generation"));
    painter.drawText(foot, Qt::AlignRight, QString::number(lastGeneration_));
}

QString LegGrid::toolTipAt(QPointF pixel) const {
    const QRectF area = gridIn(size());
    const auto row =
        qFloor((pixel.y() - area.top()) / std::max(1.0, area.height()) * static_cast<double>(rows_.size()));
    return !rows_.empty() && row >= 0 && row < std::ssize(rows_)
               ? rows_[row].name + u'\n' +
                     tr("The stronger the green, the more members have this leg. Click to go to a "
                        "generation.")
               : QString();
}

void LegGrid::mouseMoveEvent(QMouseEvent* event) {
    if (const QRectF area = gridIn(size());
        !rows_.empty() && event->position().x() >= area.left() && event->buttons() == Qt::LeftButton) {
        parts_.playback.seek(
            static_cast<int>((event->position().x() - area.left()) / area.width() * (lastGeneration_ + 1)));
    }
}

} // namespace relaylab::ui
