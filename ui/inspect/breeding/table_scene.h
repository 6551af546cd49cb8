#pragma once

#include "ui/inspect/breeding/step_view.h"

#include <QFont>
#include <QPainterPath>
#include <QPen>

namespace relaylab::ui {

/// Where everything stands on the breeding table at one step. Tiles have keys, by which they move from one
/// scene to the next.
struct TableScene {
    struct Tile {
        QString key;
        QString source; ///< the key of the tile that it comes from, and goes back to
        QRectF box;
        PointIndex point = 0;
        BredGene::Origin origin = BredGene::Origin::Plain;
        QString text; ///< empty where it has no room
        double fontSize = 12;
        QColor fill;
        QColor outline;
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

    /// A chromosome in the middle of the table.
    struct Row {
        int slot = 0; ///< the parents have 0 and 1, and the children 2 and 3
        QString label;
        QString note;
        Strand genes;
    };

    std::vector<Tile> tiles;
    std::vector<Words> words;
    std::vector<Shape> shapes;
    std::vector<QLineF> cuts;
    std::vector<Row> rows;
    QRectF foot; ///< for the maps and the timetables

    [[nodiscard]] const Tile* tile(const QString& key) const;
};

TableScene layOutTable(const StepView& view, const std::vector<QString>& codes, QSizeF size);

QColor colourOf(BredGene::Origin origin);
/// Of a gene's tile, and of its stop on a map.
QColor fillOf(BredGene::Origin origin);

} // namespace relaylab::ui
