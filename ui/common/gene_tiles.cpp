#include "ui/common/gene_tiles.h"

#include "ui/common/pens.h"

namespace relaylab::ui {

QColor colourOf(GeneRow::Tint tint) {
    return std::array{theme().mine, theme().jam, theme().optimumText, theme().text, theme().warning}.at(
        static_cast<std::size_t>(tint));
}

GeneTile tintedGene(const QString& name, GeneRow::Tint tint) {
    using Tint = GeneRow::Tint;
    // The fill is opaque, because tiles pass over each other, and on a map they cover the legs.
    const QColor colour = colourOf(tint);
    const double share = tint == Tint::Plain || tint == Tint::Faulty ? 0.09 : 0.25;
    return {.name = name,
            .fill = blend(theme().window, colour, share),
            .outline = tint == Tint::Marked || tint == Tint::Faulty ? colour : QColor(),
            .isRound = tint == Tint::Second};
}

double geneNameWidth(const QString& name, double fontSize) {
    return QFontMetricsF(theme().font(fontSize, QFont::Medium)).horizontalAdvance(name);
}

void placeGenes(std::vector<GeneTile>& genes, const QRectF& firstLine, const GeneSpacing& spacing) {
    const auto placeAll = [&] {
        QPointF corner = firstLine.topLeft();
        int lines = 1;
        for (GeneTile& gene : genes) {
            const double needed = geneNameWidth(gene.name, gene.fontSize) + spacing.padding;
            const double width = std::max(spacing.pitch - spacing.gap, needed);
            if (corner.x() > firstLine.left() && corner.x() + width > firstLine.right() + 0.5) {
                corner = {firstLine.left(), corner.y() + firstLine.height() + spacing.gap};
                ++lines;
            }
            gene.box = {corner, QSizeF(width, firstLine.height())};
            corner.rx() += width + spacing.gap;
        }
        return lines <= spacing.mostLines;
    };
    for (int hidden = 2; !placeAll() && genes.size() > 1; ++hidden) {
        const QString lastToolTip = genes.back().toolTip;
        genes.pop_back();
        GeneTile& count = genes.back();
        count.name = QStringLiteral("+%1").arg(hidden);
        count.fill = count.outline = Qt::transparent;
        count.toolTip += QStringLiteral(", ") + lastToolTip;
    }
}

void paintGene(QPainter& painter, const GeneTile& gene) {
    const double radius = gene.isRound ? std::min(gene.box.width(), gene.box.height()) / 2 : theme().px(3);
    paintShape(painter, roundedBox(gene.box, radius),
               gene.outline.isValid() ? solidPen(gene.outline, 1.6) : Qt::NoPen, gene.fill);
    paintText(painter, gene.box, Qt::AlignCenter, gene.name, theme().font(gene.fontSize, QFont::Medium),
              theme().text);
}

QLineF cutBefore(const QRectF& tile) {
    const QRectF around = tile + QMarginsF(1, 2, 0, 2) * theme().lineWidth(1);
    return {around.topLeft(), around.bottomLeft()};
}

void paintCut(QPainter& painter, const QLineF& cut) {
    paintLine(painter, cut, solidPen(theme().text, 2.5));
}

} // namespace relaylab::ui
