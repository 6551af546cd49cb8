#include "ui/inspect/inspector/gene_strips.h"

#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"
#include "ui/toolkit/assign.h"

#include <QKeyEvent>

namespace relaylab::ui {
namespace {

constexpr int stripHeight = 26;
constexpr int headingHeight = 19;

/// The columns of one line of the population, from left to right.
struct StripColumns {
    StripColumns(double width, double top, double height) {
        // The scroll bar takes the right edge, and a narrow picture has no room for bars.
        const double gap = theme().px(10);
        const double barWidth = width > theme().px(532) ? width * 0.11 : 0;
        copies = {0, top, 1.0 * theme().px(40), height};
        fitness = {width - theme().px(58), top, 1.0 * theme().px(42), height};
        cost = {fitness.left() - gap - theme().px(46) - barWidth, top, theme().px(46) + barWidth, height};
        bar = {cost.topLeft(), QSizeF(barWidth, height)};
        genes = {copies.topRight() + QPointF(theme().px(7), 0), cost.bottomLeft() - QPointF(gap, 0)};
    }

    QRectF copies;
    QRectF genes;
    QRectF cost;
    QRectF bar; ///< the left part of the cost's column
    QRectF fitness;
};

} // namespace

GeneStrips::GeneStrips(const RunParts& parts)
    : PicturePanel(parts.planning, "population", tr("Population")), parts_(parts),
      scroll_(new QScrollBar(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleDescription(tr("The Up and Down keys select a member."));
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
    problem_ = run().problem;
    optimum_ = run().optimum();
    emptyText_ = parts_.emptyText();
    strips_.clear();
    highestCost_ = optimum_.value_or(1e-9);
    mostGenes_ = 0;
    widestName_ = 0;
    std::set<Gene> used;
    for (const auto& [genes, strip] : folded) {
        strips_.push_back(strip);
        highestCost_ = std::max(highestCost_, strip.member.cost);
        mostGenes_ = std::max(mostGenes_, genes.size());
        used.insert(genes.begin(), genes.end());
    }
    for (const GeneTile& gene : tilesOf({used.begin(), used.end()})) {
        widestName_ = std::max(widestName_, geneNameWidth(gene.name, gene.fontSize));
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

std::vector<GeneTile> GeneStrips::tilesOf(const Genes& genes) const {
    std::vector<GeneTile> tiles;
    for (const Gene gene : genes) {
        tiles.push_back(
            {.name = oneLine(problem_->nameOf(gene)).left(40), .fill = geneColour(gene), .isRound = true});
    }
    return tiles;
}

std::vector<GeneStrips::Row> GeneStrips::rowsIn(QSizeF size, int first) const {
    const QRectF room = StripColumns(size.width(), theme().px(3), theme().px(stripHeight - 6)).genes;
    GeneSpacing spacing{.padding = theme().lineWidth(13), .gap = theme().lineWidth(3)};
    // The genes line up in columns if the longest chromosome has room for that.
    if (const double pitch = std::max<double>(theme().px(30), widestName_ + spacing.padding) + spacing.gap;
        pitch * static_cast<double>(mostGenes_) <= room.width()) {
        spacing.pitch = pitch;
    }
    std::vector<Row> rows;
    double top = theme().px(headingHeight);
    for (int index = first; index < std::ssize(strips_); ++index) {
        Row row{index, QRectF(0, top, size.width() - theme().px(12), theme().px(stripHeight)),
                tilesOf(strips_[index].member.genes)};
        placeGenes(row.genes, room.translated(0, top), spacing);
        top = row.genes.empty() ? row.box.bottom() : row.genes.back().box.bottom() + theme().px(3);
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

void GeneStrips::paintFigures(QPainter& painter, const Row& row, double width) const {
    const auto& [member, copies] = strips_[row.index];
    const StripColumns columns(width, row.box.top(), theme().px(stripHeight));
    constexpr int right = Qt::AlignVCenter | Qt::AlignRight;
    const QFont font = theme().font(12);
    paintText(painter, columns.copies, right, QStringLiteral("×%1").arg(copies), font, theme().muted);
    paintText(painter, columns.cost, right, costText(member), font,
              member.isLate() ? theme().warning : theme().text);
    paintText(painter, columns.fitness, right,
              fixed(member.fitness,
                    2 + (member.fitness < 0.1 ? 1 : 0) + (std::abs(member.fitness) < 0.002 ? 1 : 0)),
              font, theme().muted);
    if (row.genes.empty()) {
        paintText(painter, columns.genes, Qt::AlignVCenter, genesText(*problem_, {}), font, theme().muted);
    }
    const double perCost = columns.bar.width() / highestCost_;
    painter.fillRect(QRectF(columns.bar.left(), columns.bar.center().y() - theme().px(4),
                            member.cost * perCost, theme().px(8)),
                     theme().faint);
    if (optimum_ && perCost > 0) {
        const double x = columns.bar.left() + *optimum_ * perCost;
        painter.setPen(penOf(Planner::Exact, 1.3));
        painter.drawLine(QLineF(x, row.box.top(), x, row.box.bottom()));
    }
}

void GeneStrips::paint(QPainter& painter, QSizeF size) const {
    if (strips_.empty()) {
        paintMessage(painter, size, emptyText_);
        return;
    }
    const StripColumns heading(size.width(), 0, theme().px(headingHeight - 3));
    for (const auto& [box, side, text] :
         {std::tuple{heading.copies, Qt::AlignRight, tr("Copies")},
          {heading.genes, Qt::AlignLeft, tr("Genes")},
          {heading.cost, heading.bar.isEmpty() ? Qt::AlignRight : Qt::AlignLeft, tr("Cost")},
          {heading.fitness, Qt::AlignRight, tr("Fitness")}}) {
        paintText(painter, box, side, text, theme().font(11), theme().muted);
        painter.fillRect(QRectF(box.bottomLeft(), QSizeF(box.width(), 1)), theme().border);
    }
    for (const Row& row : rowsIn(size, scroll_->value())) {
        if (strips_[row.index].member.genes == chosen_) {
            paintShape(painter, roundedBox(row.box.adjusted(1, 1, -1, -1), 5),
                       QPen(theme().mine, hasFocus() ? 2 : 1), faded(theme().mine, 0.1));
        }
        std::ranges::for_each(row.genes, [&painter](const GeneTile& gene) { paintGene(painter, gene); });
        paintFigures(painter, row, size.width());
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
        index && problem_ == run().problem && event->button() == Qt::LeftButton) {
        parts_.selection.selectChromosome(strips_[*index].member.genes);
    }
}

void GeneStrips::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) || strips_.empty() ||
        problem_ != run().problem) {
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
