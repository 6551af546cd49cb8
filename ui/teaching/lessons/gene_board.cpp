#include "ui/teaching/lessons/gene_board.h"

#include "ui/common/gene_tiles.h"

#include <QMouseEvent>

#include <span>

namespace relaylab::ui {
namespace {

void paintBoardGene(QPainter& painter, const QRectF& box, const GeneRow::Tile& tile) {
    GeneTile gene = tintedGene(tile.name, tile.tint);
    gene.fontSize = tile.name.size() > 2 ? 10 : 13;
    gene.box = box;
    paintGene(painter, gene);
}

} // namespace

GeneBoard::GeneBoard() : Drawing("geneBoard", tr("Chromosomes")) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMouseTracking(true);
}

void GeneBoard::setRows(std::vector<GeneRow> rows, int openCount) {
    rows_ = std::move(rows);
    openCount_ = openCount;
    held_.reset();
    update();
}

GeneBoard::Grid GeneBoard::gridFor(QSizeF size) const {
    const ThemeScale scaled = ownScale();
    const QFontMetricsF metrics(theme().font(12, QFont::DemiBold));
    // Open rows have their full length from the start, so that nothing moves under the pointer.
    Grid grid{.columns = openCount_ > 0 ? mostGenes + 3 : 1};
    double noteWidth = 0;
    double widest = theme().px(40);
    for (const GeneRow& row : rows_) {
        grid.columns = std::max(grid.columns, static_cast<int>(row.tiles.size()));
        grid.labelWidth = std::max(grid.labelWidth, metrics.horizontalAdvance(row.label) + theme().px(8));
        noteWidth = std::max(noteWidth, metrics.horizontalAdvance(row.note) + theme().px(6));
        for (const GeneRow::Tile& tile : row.tiles) {
            widest = std::max(widest, metrics.horizontalAdvance(tile.name) + theme().px(10));
        }
    }
    const auto count = static_cast<double>(std::max<std::size_t>(1, rows_.size()));
    grid.pitch = {std::min(widest, (size.width() - grid.labelWidth - noteWidth) / grid.columns),
                  std::min<double>(theme().px(42), size.height() / count)};
    grid.corner = {(size.width() + grid.labelWidth - noteWidth - grid.columns * grid.pitch.width()) / 2,
                   (size.height() - count * grid.pitch.height()) / 2};
    return grid;
}

QRectF GeneBoard::boxOf(const Grid& grid, int row, int place) {
    const QRectF cell(grid.corner + QPointF(place * grid.pitch.width(), row * grid.pitch.height()),
                      grid.pitch);
    return cell.adjusted(2, 0.1 * cell.height(), -2, -0.1 * cell.height());
}

void GeneBoard::paintRow(QPainter& painter, const Grid& grid, int row) const {
    const GeneRow& genes = rows_[row];
    const auto count = static_cast<int>(genes.tiles.size());
    for (int place = 0; place < count; ++place) {
        paintBoardGene(painter, boxOf(grid, row, place + (isOpen(row) && place == count - 1 ? 1 : 0)),
                       genes.tiles[place]);
    }
    if (isOpen(row)) {
        paintShape(painter, roundedBox(boxOf(grid, row, count - 1), theme().px(3)),
                   QPen(theme().accentText, theme().lineWidth(1), Qt::DashLine));
    }
    if (genes.cut) {
        paintCut(painter, cutBefore(boxOf(grid, row, *genes.cut)));
    }
    paintText(painter, boxOf(grid, row, 0).translated(-grid.labelWidth, 0), Qt::AlignVCenter, genes.label,
              theme().font(12, QFont::DemiBold), theme().text);
    paintText(painter, boxOf(grid, row, grid.columns).translated(theme().px(4), 0), Qt::AlignVCenter,
              genes.note, theme().font(12), theme().text);
}

void GeneBoard::paint(QPainter& painter, QSizeF size) const {
    const Grid grid = gridFor(size);
    for (int row = 0; row < std::ssize(rows_); ++row) {
        paintRow(painter, grid, row);
    }
    if (held_ && held_->hasMoved) {
        QRectF box = boxOf(grid, 0, 0);
        box.moveCenter(held_->pixel);
        painter.setOpacity(0.85);
        paintBoardGene(painter, box, rows_[held_->row].tiles[held_->place]);
    }
}

std::optional<GeneBoard::Held> GeneBoard::geneAt(QPointF pixel) const {
    const Grid grid = gridFor(size());
    for (int row = 0; openCount_ > 0 && row < std::ssize(rows_); ++row) {
        for (int place = 1; place + 1 < std::ssize(rows_[row].tiles); ++place) {
            if (boxOf(grid, row, place).contains(pixel)) {
                return Held{row, place, pixel};
            }
        }
    }
    return std::nullopt;
}

void GeneBoard::mousePressEvent(QMouseEvent* event) {
    held_ = event->button() == Qt::LeftButton ? geneAt(event->position()) : std::nullopt;
}

void GeneBoard::mouseMoveEvent(QMouseEvent* event) {
    if (held_ && (held_->hasMoved || (event->position() - held_->pixel).manhattanLength() > 4)) {
        held_ = {held_->row, held_->place, event->position(), true};
        update();
    }
    setCursor(held_ || geneAt(event->position()) ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void GeneBoard::mouseReleaseEvent(QMouseEvent* event) {
    const auto held = std::exchange(held_, std::nullopt);
    if (!held) {
        return;
    }
    std::map<int, QString> open;
    for (int row = static_cast<int>(rows_.size()) - openCount_; row < std::ssize(rows_); ++row) {
        open[row] = {};
        for (const GeneRow::Tile& tile :
             std::span(rows_[row].tiles).subspan(1, rows_[row].tiles.size() - 2)) {
            open[row] += tile.name;
        }
    }
    // A click also removes a gene from an open row.
    if (isOpen(held->row)) {
        open[held->row].remove(held->place - 1, 1);
    }
    const Grid grid = gridFor(size());
    const QPointF at = event->position() - grid.corner;
    if (const int row = qFloor(at.y() / grid.pitch.height());
        held->hasMoved && isOpen(row) && open[row].size() < mostGenes) {
        open[row].insert(std::clamp<qsizetype>(qFloor(at.x() / grid.pitch.width()) - 1, 0, open[row].size()),
                         rows_[held->row].tiles[held->place].name);
    }
    update();
    const int first = open.begin()->first;
    for (const auto& [row, letters] : open) {
        emit genesChanged(row - first, letters);
    }
}

} // namespace relaylab::ui
