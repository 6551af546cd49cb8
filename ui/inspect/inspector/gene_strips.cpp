#include "ui/inspect/inspector/gene_strips.h"

#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"
#include "ui/toolkit/assign.h"

#include <QKeyEvent>
#include <QPainter>

namespace relaylab::ui {
namespace {

// The widths of the columns beside the genes.
constexpr int copiesColumn = 38;
constexpr int fitnessColumn = 48;
constexpr int costColumn = 44;
constexpr int scrollColumn = 12;
constexpr int stripHeight = 26;
constexpr int headingHeight = 17;

/// A narrow picture has no room for bars.
double barColumn(double width) {
    return width > theme().px(520) ? width * 0.13 : 0;
}

} // namespace

GeneStrips::GeneStrips(const RunParts& parts)
    : PicturePanel(parts.planning, "population", tr("Population")), parts_(parts),
      scroll_(new QScrollBar(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleDescription(tr("Up and Down choose a member."));
    setMinimumHeight(theme().px(70));
    connect(scroll_, &QScrollBar::valueChanged, this, [this] { update(); });
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
    watch(parts.view, &ViewState::changed);
}

void GeneStrips::refresh() {
    std::map<Genes, Strip> folded;
    for (const Individual& member : parts_.population()) {
        ++folded.try_emplace(member.genes, Strip{member}).first->second.copies;
    }
    if (const auto chosen = chosenMember(parts_.selection, parts_.playback)) {
        folded.try_emplace(chosen->member.genes, Strip{chosen->member});
    }
    scenario_ = results().scenario;
    optimum_ = results().optimum();
    emptyText_ = parts_.emptyText();
    strips_.clear();
    highestCost_ = optimum_.value_or(1e-9);
    mostGenes_ = 0;
    std::set<PointIndex> used;
    for (const auto& [genes, strip] : folded) {
        strips_.push_back(strip);
        highestCost_ = std::max(highestCost_, strip.member.cost);
        mostGenes_ = std::max(mostGenes_, genes.size());
        used.insert(genes.begin(), genes.end());
    }
    const QFontMetricsF metrics(theme().font(12));
    widestName_ = 0;
    for (const PointIndex point : used) {
        widestName_ = std::max(widestName_, metrics.horizontalAdvance(pointLabel(*scenario_, point)));
    }
    std::ranges::stable_sort(strips_, {}, [byFitness = parts_.view->sortsByFitness](const Strip& strip) {
        return std::tuple(byFitness ? -strip.member.fitness : 0, strip.member.minutesLate, strip.member.cost);
    });
    adjustScrolling();
    if (assign(chosen_, parts_.selection.chromosome()) && chosenIndex() >= 0) {
        scroll_->setValue(std::min(scroll_->value(), chosenIndex()));
        while (stripRect(chosenIndex()).isEmpty() &&
               scroll_->value() < std::min(chosenIndex(), scroll_->maximum())) {
            scroll_->setValue(scroll_->value() + 1);
        }
    }
    update();
}

int GeneStrips::chosenIndex() const {
    const auto found =
        std::ranges::find_if(strips_, [this](const Strip& strip) { return strip.member.genes == chosen_; });
    return found == strips_.end() ? -1 : static_cast<int>(found - strips_.begin());
}

void GeneStrips::adjustScrolling() {
    const auto count = static_cast<int>(strips_.size());
    int lastFirst = std::max(0, count - 1);
    while (lastFirst > 0 && rowsIn(size(), lastFirst - 1).back().index == count - 1) {
        --lastFirst;
    }
    scroll_->setRange(0, lastFirst);
    scroll_->setPageStep(count - lastFirst);
    scroll_->setGeometry(width() - theme().px(10), theme().px(headingHeight), theme().px(10),
                         height() - theme().px(headingHeight));
    scroll_->setVisible(lastFirst > 0);
}

std::vector<QRectF> GeneStrips::placeGenes(const Genes& genes, const QRectF& room) const {
    const QFontMetricsF metrics(theme().font(12));
    const double padding = theme().px(14);
    const double gap = theme().px(3);
    // In columns where every name has room for that, and else in lines that wrap.
    const double column = std::max<double>(theme().px(30), widestName_ + padding);
    const bool hasColumns = (column + gap) * static_cast<double>(mostGenes_) <= room.width();
    std::vector<QRectF> boxes;
    QPointF corner = room.topLeft();
    for (const PointIndex gene : genes) {
        const double width =
            hasColumns
                ? column
                : std::min(room.width(), metrics.horizontalAdvance(pointLabel(*scenario_, gene)) + padding);
        if (corner.x() + width > room.right() + 0.5) {
            corner = {room.left(), corner.y() + room.height() + 2};
        }
        boxes.emplace_back(corner, QSizeF(width, room.height()));
        corner.rx() += width + gap;
    }
    return boxes;
}

std::vector<GeneStrips::Row> GeneStrips::rowsIn(QSizeF size, int first) const {
    const double width = size.width() - theme().px(scrollColumn);
    const double genesWidth =
        width - theme().px(copiesColumn + fitnessColumn + costColumn) - barColumn(width);
    std::vector<Row> rows;
    double top = theme().px(headingHeight);
    for (int index = first; index < std::ssize(strips_); ++index) {
        Row row{index, QRectF(0, top, width, theme().px(stripHeight))};
        row.genes =
            placeGenes(strips_[index].member.genes, QRectF(theme().px(copiesColumn), top + theme().px(3),
                                                           genesWidth, theme().px(stripHeight - 6)));
        top = row.genes.empty() ? row.box.bottom() : row.genes.back().bottom() + theme().px(3);
        row.box.setBottom(top);
        if (top > size.height() && !rows.empty()) {
            break;
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

QRectF GeneStrips::stripRect(int index) const {
    const ThemeScale scaled = ownScale();
    const std::vector<Row> rows = rowsIn(size(), scroll_->value());
    const auto row = std::ranges::find(rows, index, &Row::index);
    return row == rows.end() ? QRectF() : row->box;
}

void GeneStrips::paintFigures(QPainter& painter, const Row& row) const {
    const Strip& strip = strips_[row.index];
    const QRectF line(0, row.box.top(), row.box.width() - theme().px(4), theme().px(stripHeight));
    const double bars = barColumn(row.box.width());
    constexpr int right = Qt::AlignVCenter | Qt::AlignRight;
    painter.setPen(strip.member.isLate() ? theme().warning : theme().text);
    painter.drawText(line, right, costText(strip.member));
    painter.setPen(theme().muted);
    painter.drawText(line.adjusted(0, 0, -theme().px(costColumn) - bars, 0), right,
                     fixed(strip.member.fitness, strip.member.fitness < 0.1 ? 3 : 2));
    painter.drawText(QRectF(0, line.top(), theme().px(copiesColumn - 5), line.height()), right,
                     QStringLiteral("×%1").arg(strip.copies));
    if (row.genes.empty()) {
        painter.drawText(line.adjusted(theme().px(copiesColumn + 7), 0, 0, 0), Qt::AlignVCenter,
                         genesText(*scenario_, {}));
    }
    if (bars > 0) {
        const double left = line.right() - theme().px(costColumn - 8) - bars;
        const double perCost = (bars - theme().px(10)) / highestCost_;
        painter.fillRect(
            QRectF(left, line.center().y() - theme().px(4), strip.member.cost * perCost, theme().px(8)),
            theme().faint);
        if (optimum_) {
            painter.setPen(penOf(Planner::Exact, 1.3));
            painter.drawLine(QLineF(left + *optimum_ * perCost, row.box.top(), left + *optimum_ * perCost,
                                    row.box.bottom()));
        }
    }
}

void GeneStrips::paint(QPainter& painter, QSizeF size) const {
    if (strips_.empty()) {
        paintMessage(painter, size, emptyText_);
        return;
    }
    const QRectF heading(0, 0, size.width() - theme().px(scrollColumn + 4), theme().px(headingHeight));
    painter.setFont(theme().font(11));
    painter.setPen(theme().muted);
    painter.drawText(heading, Qt::AlignLeft, tr("Copies and genes"));
    painter.drawText(heading, Qt::AlignRight, tr("Cost"));
    painter.drawText(
        heading.adjusted(0, 0, -theme().px(costColumn) - barColumn(size.width() - theme().px(scrollColumn)),
                         0),
        Qt::AlignRight, tr("Fitness"));
    painter.setFont(theme().font(12));
    for (const Row& row : rowsIn(size, scroll_->value())) {
        const Genes& genes = strips_[row.index].member.genes;
        if (genes == chosen_) {
            painter.setPen(QPen(theme().mine, hasFocus() ? 2 : 1));
            painter.setBrush(faded(theme().mine, 0.1));
            painter.drawRoundedRect(row.box.adjusted(1, 1, -1, -1), 5, 5);
        }
        for (std::size_t place = 0; place < genes.size(); ++place) {
            const QRectF& box = row.genes[place];
            painter.setPen(Qt::NoPen);
            painter.setBrush(geneColour(genes[place]));
            painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
            painter.setPen(theme().text);
            painter.drawText(box, Qt::AlignCenter, pointLabel(*scenario_, genes[place]));
        }
        paintFigures(painter, row);
    }
}

std::optional<int> GeneStrips::stripAt(QPointF pixel) const {
    for (const Row& row : rowsIn(size(), scroll_->value())) {
        if (row.box.contains(pixel)) {
            return row.index;
        }
    }
    return std::nullopt;
}

QString GeneStrips::toolTipAt(QPointF pixel) const {
    const auto index = stripAt(pixel);
    if (!index) {
        return {};
    }
    const Strip& strip = strips_[*index];
    return (strip.copies > 0 ? tr("%1 has fitness %2. The dashed line is the optimum's cost.")
                             : tr("%1 had fitness %2. It is not in this generation."))
        .arg(memberName(strip.member), QString::number(strip.member.fitness, 'g', 4));
}

void GeneStrips::mousePressEvent(QMouseEvent* event) {
    if (const auto index = stripAt(event->position());
        index && scenario_ == results().scenario && event->button() == Qt::LeftButton) {
        parts_.selection.selectChromosome(strips_[*index].member.genes);
    }
}

void GeneStrips::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) || strips_.empty() ||
        scenario_ != results().scenario) {
        PicturePanel::keyPressEvent(event);
        return;
    }
    const int index = std::clamp(chosenIndex() + (event->key() == Qt::Key_Up ? -1 : 1), 0,
                                 static_cast<int>(strips_.size()) - 1);
    parts_.selection.selectChromosome(strips_[index].member.genes);
}

void GeneStrips::wheelEvent(QWheelEvent* event) {
    scroll_->setValue(scroll_->value() - event->angleDelta().y() / 60);
}

void GeneStrips::resizeEvent(QResizeEvent* /*event*/) {
    adjustScrolling();
}

} // namespace relaylab::ui
