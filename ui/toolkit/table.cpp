#include "ui/toolkit/table.h"

#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QSortFilterProxyModel>

namespace relaylab::ui {
namespace {

constexpr int sortRole = Qt::UserRole;

} // namespace

TableModel::TableModel(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {}

void TableModel::setRows(int count, RowMaker makeRow) {
    // The model is not reset, so that the view keeps its scroll position while the numbers change.
    if (const int old = rowCount({}); count < old) {
        beginRemoveRows({}, count, old - 1);
        rows_.resize(count);
        endRemoveRows();
    }
    makeRow_ = std::move(makeRow);
    const int kept = rowCount({});
    rows_.assign(kept, {});
    if (kept > 0) {
        emit dataChanged(index(0, 0), index(kept - 1, columnCount({}) - 1));
    }
    if (count > kept) {
        beginInsertRows({}, kept, count - 1);
        rows_.resize(count);
        endInsertRows();
    }
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

const Cell& TableModel::cellAt(const QModelIndex& index) const {
    std::vector<Cell>& row = rows_.at(index.row());
    if (row.empty()) {
        row = makeRow_(index.row());
        row.resize(columns_.size());
    }
    return row.at(index.column());
}

QVariant TableModel::alignmentOf(int column) const {
    const bool isNumber = columns_.at(column).kind == Column::Kind::Number;
    return static_cast<int>(Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft));
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Cell& cell = cellAt(index);
    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::ToolTipRole:
        return literalToolTip(cell.toolTip.isEmpty() ? cell.text : cell.toolTip);
    case Qt::ForegroundRole:
        return cell.colour.isValid() ? QVariant(cell.colour) : QVariant();
    case Qt::FontRole:
        return cell.isBold ? QVariant(theme().font(13, QFont::DemiBold)) : QVariant();
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    case Qt::CheckStateRole:
        return cell.isChecked ? QVariant(*cell.isChecked ? Qt::Checked : Qt::Unchecked) : QVariant();
    case sortRole:
        return columns_[index.column()].kind == Column::Kind::Number
                   ? QVariant(cell.sortValue.value_or(std::numeric_limits<double>::max()))
                   : QVariant(cell.text);
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) {
        return {};
    }
    if (role == Qt::DisplayRole || role == Qt::ToolTipRole) {
        return role == Qt::DisplayRole ? columns_[section].title : literalToolTip(columns_[section].toolTip);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     index.isValid() && cellAt(index).isChecked);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && index.isValid()) {
        emit rowChecked(index.row(), value.toInt() == Qt::Checked);
    }
    return false;
}

Table::Table(const char* name, const QString& description, const std::vector<Column>& columns)
    : columns_(columns), rows_(new TableModel(columns, this)), sorted_(new QSortFilterProxyModel(this)) {
    setObjectName(name);
    setAccessibleName(description);
    sorted_->setSourceModel(rows_);
    sorted_->setSortRole(sortRole);
    QTableView::setModel(sorted_);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setMinimumHeight(theme().px(50));
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(theme().px(25));
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(theme().px(24));
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    for (int column = 0; column < std::ssize(columns); ++column) {
        const bool stretches = columns[column].kind == Column::Kind::Stretch;
        horizontalHeader()->setSectionResizeMode(column,
                                                 stretches ? QHeaderView::Stretch : QHeaderView::Fixed);
        const int titleWidth =
            QFontMetrics(theme().font(12)).horizontalAdvance(columns[column].title) + theme().px(18);
        columns_[column].width = std::max(titleWidth, theme().px(columns[column].width));
        setColumnWidth(column, columns_[column].width);
    }
    connect(rows_, &TableModel::rowChecked, this, &Table::rowChecked);
    connect(this, &Table::clicked, this, [this](const QModelIndex& index) {
        const int row = sorted_->mapToSource(index).row();
        emit rowChosen(row);
        emit rowOpened(row);
    });
}

void Table::setRows(int count, TableModel::RowMaker makeRow) {
    rows_->setRows(count, std::move(makeRow));
    makeRoomForNames();
    viewport()->update();
}

void Table::setRows(std::vector<std::vector<Cell>> rows) {
    const auto count = static_cast<int>(rows.size());
    setRows(count, [rows = std::move(rows)](int row) { return rows[row]; });
}

void Table::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

void Table::mark(std::optional<int> row) {
    const QModelIndex index = sorted_->mapFromSource(rows_->index(row.value_or(-1), 0));
    if (!index.isValid()) {
        clearSelection();
    } else if (!selectionModel()->isSelected(index)) {
        setCurrentIndex(index);
    }
}

void Table::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(theme().muted);
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

void Table::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    makeRoomForNames();
}

void Table::makeRoomForNames() {
    constexpr int rowsMeasured = 30;
    const QFontMetrics metrics(theme().font(13, QFont::Medium));
    // The viewport's width is not used, since it changes as a scroll bar comes or goes.
    int room = width() - theme().px(10);
    int widest = 0;
    int stretching = 0;
    for (int column = 0; column < std::ssize(columns_); ++column) {
        const bool stretches = columns_[column].kind == Column::Kind::Stretch;
        room -= stretches ? 0 : columns_[column].width;
        stretching += stretches ? 1 : 0;
        for (int row = 0; stretches && row < std::min(rowsMeasured, rows_->rowCount({})); ++row) {
            const QModelIndex index = rows_->index(row, column);
            const int padding = theme().px(index.flags().testFlag(Qt::ItemIsUserCheckable) ? 34 : 10);
            widest = std::max(widest, metrics.horizontalAdvance(index.data().toString()) + padding);
        }
    }
    for (auto column = static_cast<int>(columns_.size()) - 1; column >= 0; --column) {
        const bool makesWay = columns_[column].isOptional && widest * stretching > room;
        room += makesWay ? columns_[column].width : 0;
        setColumnHidden(column, makesWay);
    }
    if (const bool wraps = widest * stretching > room; wraps != wordWrap()) {
        setWordWrap(wraps);
        verticalHeader()->setDefaultSectionSize(theme().px(wraps ? 38 : 25));
    }
}

void Table::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    QTableView::keyPressEvent(event);
    const int row = sorted_->mapToSource(currentIndex()).row();
    if (row >= 0 && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit rowOpened(row);
    } else if (row >= 0 && currentIndex().row() != before) {
        emit rowChosen(row);
    }
}

} // namespace relaylab::ui
