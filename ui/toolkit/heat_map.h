#pragma once

#include "ui/toolkit/drawing.h"

#include <functional>
#include <optional>
#include <vector>

namespace relaylab::ui {

struct HeatMapData {
    QString title;
    QString xTitle;
    QString yTitle;
    QStringList columns;                      ///< from the left
    QStringList rows;                         ///< from the bottom
    std::vector<std::optional<double>> cells; ///< row by row
    int decimals = 1;
    /// The ends of the colours. Without them, they are the lowest and the highest cell.
    std::optional<std::pair<double, double>> ends;
    bool isHighPale = false; ///< otherwise the low values are pale
    std::function<QString(int cell)> toolTipOf;
    QString note; ///< below the map, and so on every export of it
};

/// A grid of numbers as colours, with the numbers themselves wherever they fit.
class HeatMap : public Drawing {
    Q_OBJECT

public:
    HeatMap(const char* name, const QString& description);

    [[nodiscard]] const HeatMapData& mapData() const { return map_; }
    void setMapData(HeatMapData map);
    [[nodiscard]] QRectF rectOf(int cell) const;

signals:
    /// Only for a cell with a number.
    void cellClicked(int cell);

protected:
    void paint(QPainter& painter, QSizeF size) const override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::optional<int> cellAt(QPointF pixel) const;

    HeatMapData map_;
};

} // namespace relaylab::ui
