#pragma once

#include "core/course/basics/gene_row.h"
#include "ui/toolkit/drawing.h"

namespace relaylab::ui {

/// Chromosomes as rows of tiles. Genes can be dragged from any row into the open ones, and out of them.
class GeneBoard : public Drawing {
    Q_OBJECT

public:
    static constexpr int mostGenes = 8; ///< of an open row

    GeneBoard();

    /// The last `openCount` rows are open, which means that the student fills them in.
    void setRows(std::vector<GeneRow> rows, int openCount = 0);
    [[nodiscard]] const std::vector<GeneRow>& rows() const { return rows_; }
    /// An open row has an empty place before its last tile. `place` counts that too.
    [[nodiscard]] QRectF tileBox(int row, int place) const { return boxOf(gridFor(size()), row, place); }

signals:
    /// `child` is 0 for the first open row.
    void genesChanged(int child, const QString& letters);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Grid {
        QPointF corner;
        QSizeF pitch;
        double labelWidth = 0;
        int columns = 0;
    };
    struct Held {
        int row = 0;
        int place = 0;
        QPointF pixel;
        bool hasMoved = false;
    };

    void paint(QPainter& painter, QSizeF size) const override;
    void paintRow(QPainter& painter, const Grid& grid, int row) const;
    [[nodiscard]] Grid gridFor(QSizeF size) const;
    static QRectF boxOf(const Grid& grid, int row, int place);
    [[nodiscard]] bool isOpen(int row) const {
        return row >= std::ssize(rows_) - openCount_ && row < std::ssize(rows_);
    }
    [[nodiscard]] std::optional<Held> geneAt(QPointF pixel) const;

    std::vector<GeneRow> rows_;
    int openCount_ = 0;
    std::optional<Held> held_;
};

} // namespace relaylab::ui
