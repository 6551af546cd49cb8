#pragma once

#include "ui/common/gene_tiles.h"
#include "ui/inspect/breeding/gene_names.h"
#include "ui/inspect/breeding/step_view.h"

namespace relaylab::ui {

/// Where everything stands on the breeding table at one step.
struct TableScene {
    std::vector<std::function<void(QPainter&)>> background; ///< the words and lines, which do not move
    std::vector<GeneTile> tiles;
    std::vector<QLineF> cuts;
    std::vector<StepView::Row> rows;
    QRectF foot; ///< for the maps and the timetables

    [[nodiscard]] const GeneTile* tile(const QString& key) const;
};

TableScene layOutTable(const StepView& view, const GeneNames& names, QSizeF size);

GeneRow::Tint tintOf(BredGene::Origin origin);

} // namespace relaylab::ui
