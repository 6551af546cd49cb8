#pragma once

#include "ui/common/gene_tiles.h"
#include "ui/common/picture_panel.h"
#include "ui/inspect/inspector/run_parts.h"

#include <QScrollBar>

namespace relaylab::ui {

/// The population as one strip of genes for each different chromosome, with a bar for its cost.
class GeneStrips : public PicturePanel {
    Q_OBJECT

public:
    struct Strip {
        Individual member; ///< the first with these genes
        int copies = 0;    ///< 0 for a chosen chromosome that is not in this generation
    };

    explicit GeneStrips(const RunParts& parts);

    [[nodiscard]] const std::vector<Strip>& strips() const { return strips_; }
    /// Empty for a strip that is out of sight.
    [[nodiscard]] QRectF stripRect(int index) const;

private:
    struct Row {
        int index = 0;
        QRectF box;
        std::vector<GeneTile> genes;
    };

    void refresh() override;
    void paint(QPainter& painter, QSizeF size) const override;
    void paintFigures(QPainter& painter, const Row& row, double width) const;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    /// The whole rows that fit, from the `first` on.
    [[nodiscard]] std::vector<Row> rowsIn(QSizeF size, int first) const;
    /// The only place where this panel's genes get their names and colours.
    [[nodiscard]] std::vector<GeneTile> tilesOf(const Genes& genes) const;
    [[nodiscard]] std::optional<int> stripAt(QPointF pixel) const;
    [[nodiscard]] int chosenIndex() const;
    void adjustScrolling();

    RunParts parts_;
    QScrollBar* scroll_;
    std::vector<Strip> strips_;
    std::shared_ptr<const Problem> problem_;
    std::optional<Genes> chosen_;
    std::optional<double> optimum_;
    double highestCost_ = 1;
    double widestName_ = 0;
    std::size_t mostGenes_ = 0;
    QString emptyText_;
};

} // namespace relaylab::ui
