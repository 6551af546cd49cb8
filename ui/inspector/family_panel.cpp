#include "ui/inspector/family_panel.h"

#include "core/io/text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

#include <QPainter>
#include <QPainterPath>
#include <QStyledItemDelegate>

namespace relaylab::ui {
namespace {

using Rows = std::vector<std::pair<const Ancestor*, bool>>;

bool isImprovement(const Ancestor& ancestor) {
    return ancestor.parent && isCheaper(ancestor.individual.cost, ancestor.parent->individual.cost);
}

/// What a step did to the chromosome, which says more in a narrow column than the start of all its genes.
Cell changeOf(const Scenario& scenario, const Ancestor& ancestor) {
    const Genes& genes = ancestor.individual.genes;
    const QString whole = genesText(scenario, genes);
    if (!ancestor.parent) {
        return {whole};
    }
    const Genes& before = ancestor.parent->individual.genes;
    QStringList changes;
    for (const auto& [sign, own, other] : {std::tuple{u'+', &genes, &before}, {u'−', &before, &genes}}) {
        for (const PointIndex gene : *own) {
            if (std::ranges::count(*other, gene) == 0) {
                changes << sign + pointLabel(scenario, gene);
            }
        }
    }
    return {.text = changes.isEmpty() ? FamilyPanel::tr("another order") : changes.join(u' '),
            .toolTip = whole};
}

/// Draws the trunk, and the other parents as twigs.
class Branches : public QStyledItemDelegate {
public:
    Branches(std::shared_ptr<const Rows> rows, QObject* parent)
        : QStyledItemDelegate(parent), rows_(std::move(rows)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const auto [ancestor, isMate] = rows_->at(index.row());
        const QRectF cell = option.rect;
        const QPointF trunk(cell.left() + theme().px(9), cell.center().y());
        const QPointF node = trunk + QPointF(isMate ? theme().px(14) : 0, 0);
        QPainterPath lines({trunk.x(), index.row() == 0 ? trunk.y() : cell.top()});
        lines.lineTo(trunk.x(), index.row() + 1 == std::ssize(*rows_) ? trunk.y() : cell.bottom());
        if (isMate) {
            lines.moveTo(trunk.x(), cell.top());
            lines.quadTo({trunk.x(), node.y()}, node);
        }
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->strokePath(lines, QPen(theme().faint, theme().lineWidth(1.5)));
        painter->setPen(QPen(isMate ? theme().faint : theme().text, theme().lineWidth(1.5)));
        painter->setBrush(!isMate && isImprovement(*ancestor) ? theme().optimum : theme().window);
        const double radius = theme().px(isMate ? 3 : 5);
        painter->drawEllipse(node, radius, radius);
        painter->restore();
    }

private:
    std::shared_ptr<const Rows> rows_;
};

} // namespace

FamilyPanel::FamilyPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts),
      table_(new Table(
          "family", tr("Family tree"),
          {{{}, Column::Kind::Words, 30},
           {tr("Gen."), Column::Kind::Number, 38, tr("The generation in which it was born")},
           {tr("Made by"), Column::Kind::Words, 124},
           {tr("Genes"), Column::Kind::Stretch},
           {tr("Cost"), Column::Kind::Number, 50},
           {tr("Change"), Column::Kind::Number, 54, tr("Against the parent that it takes after")}})),
      rows_(std::make_shared<Rows>()) {
    table_->setItemDelegateForColumn(0, new Branches(rows_, table_));
    table_->setEmptyText(tr("The best route's ancestors appear here."));
    makeColumn(this)->addWidget(table_);
    connect(table_, &Table::rowChosen, this, [this, parts](int row) {
        const GenerationRecord* record = parts.playback.record();
        if (const auto [ancestor, isMate] = rows_->at(row);
            record != nullptr && record->champion == listed_) {
            parts.selection.selectChromosome((isMate ? ancestor->mate.value() : ancestor->individual).genes);
        }
    });
    watch(parts.playback, &Playback::changed);
}

void FamilyPanel::refresh() {
    const GenerationRecord* record = parts_.playback.record();
    const auto champion = record != nullptr ? record->champion : nullptr;
    if (champion == listed_) {
        return;
    }
    table_->setRows({});
    listed_ = champion;
    rows_->clear();
    for (const Ancestor* ancestor = champion ? champion->ancestor.get() : nullptr; ancestor != nullptr;
         ancestor = ancestor->parent.get()) {
        rows_->emplace_back(ancestor, false);
        if (ancestor->mate) {
            rows_->emplace_back(ancestor, true);
        }
    }
    table_->setRows(
        static_cast<int>(rows_->size()), [rows = rows_, champion, scenario = results().scenario](int row) {
            const auto [ancestor, isMate] = rows->at(row);
            if (isMate) {
                const Individual& mate = ancestor->mate.value();
                return std::vector<Cell>{{},
                                         {},
                                         {tr("crossed with"), theme().muted},
                                         {genesText(*scenario, mate.genes), theme().muted},
                                         {fixed(mate.cost), theme().muted}};
            }
            QStringList operators;
            std::ranges::transform(ancestor->operators, std::back_inserter(operators), operatorText);
            const bool improves = isImprovement(*ancestor);
            const double cost = ancestor->individual.cost;
            return std::vector<Cell>{
                {},
                {QString::number(ancestor->generation), theme().muted},
                {operators.join(QLatin1String(" + ")), {}, improves},
                changeOf(*scenario, *ancestor),
                {fixed(cost)},
                {ancestor->parent ? signedFixed(cost - ancestor->parent->individual.cost) : QString(),
                 improves ? theme().optimumText : theme().muted, improves}};
        });
}

} // namespace relaylab::ui
