#pragma once

#include "ui/common/gene_tiles.h"
#include "ui/inspect/breeding/gene_names.h"
#include "ui/inspect/breeding/step_view.h"

#include <QPainterPath>

namespace relaylab::ui {

/// Where everything stands on the breeding table at one step. A tile keeps its key from one scene to the
/// next, so that it can move from its old place to its new one.
struct TableScene {
    struct Tile : GeneTile {
        QString key;
        QString source;       ///< the key of the tile that it comes from, and goes back to
        bool isFresh = false; ///< neither parent had it
    };

    struct Words {
        QRectF box;
        int flags = 0;
        QString text;
        QFont font;
        QColor colour;
    };

    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
    };

    std::vector<Tile> tiles;
    std::vector<Words> words;
    std::vector<Shape> shapes;
    std::vector<QLineF> cuts;
    std::vector<StepView::Row> rows;
    QRectF foot; ///< for the maps and the timetables

    [[nodiscard]] const Tile* tile(const QString& key) const;
};

TableScene layOutTable(const StepView& view, const GeneNames& names, QSizeF size);

GeneRow::Tint tintOf(BredGene::Origin origin);

} // namespace relaylab::ui
