#pragma once

#include <QAbstractTableModel>
#include <QColor>
#include <QTableView>

#include <functional>
#include <optional>

class QSortFilterProxyModel;

namespace relaylab::ui {

struct Column {
    enum class Kind { Stretch, Words, Number };

    QString title;
    Kind kind = Kind::Words;
    int width = 60; ///< before scaling; ignored when it stretches
    QString toolTip;
    /// An optional column is hidden, the last one first, if a name in a stretching column would be cut off.
    bool isOptional = false;
};

struct Cell {
    QString text;
    QColor colour; ///< the text colour unless valid
    bool isBold = false;
    std::optional<double> sortValue;
    std::optional<bool> isChecked;
    QString toolTip; ///< the text itself unless given
};

/// Rows are made when they are looked at, so ten thousand cost no more than ten.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// It is called lazily, so it must own what it reads.
    using RowMaker = std::function<std::vector<Cell>(int row)>;

    TableModel(std::vector<Column> columns, QObject* parent);

    void setRows(int count, RowMaker makeRow);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void rowChecked(int row, bool checked);

private:
    [[nodiscard]] const Cell& cellAt(const QModelIndex& index) const;
    [[nodiscard]] QVariant alignmentOf(int column) const;

    std::vector<Column> columns_;
    RowMaker makeRow_;
    mutable std::vector<std::vector<Cell>> rows_; ///< empty until made
};

/// A calm, read-only table. Rows are numbered as given, however the user has sorted them.
class Table : public QTableView {
    Q_OBJECT

public:
    Table(const char* name, const QString& description, const std::vector<Column>& columns);

    void setRows(int count, TableModel::RowMaker makeRow);
    void setRows(std::vector<std::vector<Cell>> rows);
    /// Shown in the middle while there are no rows.
    void setEmptyText(const QString& text);
    /// Selects without emitting `rowChosen`.
    void mark(std::optional<int> row);

signals:
    /// The user has chosen a row, by a click or the arrow keys.
    void rowChosen(int row);
    /// The user has opened a row, by a click or Enter.
    void rowOpened(int row);
    void rowChecked(int row, bool checked);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void makeRoomForNames();

    std::vector<Column> columns_;
    TableModel* rows_;
    QSortFilterProxyModel* sorted_;
    QString emptyText_;
};

} // namespace relaylab::ui
