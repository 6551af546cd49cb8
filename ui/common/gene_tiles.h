#pragma once

#include "core/course/basics/gene_row.h"
#include "ui/toolkit/painting.h"

/// Every row of genes in the window is placed and painted here. A gene is only a name and some colours.
namespace relaylab::ui {

struct GeneTile {
    QString name;
    QColor fill;
    QColor outline; ///< none if it is invalid
    bool isRound = false;
    double fontSize = 12;
    QString toolTip;
    QRectF box;
    // Only for tiles that are animated.
    QString key;    ///< stays the same from one step to the next
    QString source; ///< the key of the tile that this one comes from
};

QColor colourOf(GeneRow::Tint tint);
/// The second parent's genes are round and all others square, so that colour is not the only difference.
GeneTile tintedGene(const QString& name, GeneRow::Tint tint);
double geneNameWidth(const QString& name, double fontSize);

struct GeneSpacing {
    double pitch = 0;   ///< from one tile to the next, unless a name needs more
    double padding = 0; ///< the least room around a name, for both sides together
    double gap = 0;
    int mostLines = std::numeric_limits<int>::max();
};

/// Gives each gene a box that holds its whole name, from `firstLine` downwards. If the lines run out, one
/// tile such as "+3" replaces the last genes, and its tooltip lists them.
void placeGenes(std::vector<GeneTile>& genes, const QRectF& firstLine, const GeneSpacing& spacing);

void paintGene(QPainter& painter, const GeneTile& gene);
/// The line at which a crossover cuts a row, just before this tile.
QLineF cutBefore(const QRectF& tile);
void paintCut(QPainter& painter, const QLineF& cut);

} // namespace relaylab::ui
