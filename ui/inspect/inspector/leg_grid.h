#pragma once

#include "ui/common/picture_panel.h"
#include "ui/inspect/inspector/run_parts.h"

namespace relaylab::ui {

/// A row for each leg of the optimum, with a stronger green where more members have that leg.
class LegGrid : public PicturePanel {
    Q_OBJECT

public:
    explicit LegGrid(const RunParts& parts);

private:
    struct Row {
        QString name;
        QString shortName; ///< its end alone, for a narrow picture
        std::vector<float> shares;
        float present = 0;
        bool isInChosen = false;
    };

    void refresh() override;
    void paint(QPainter& painter, QSizeF size) const override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    [[nodiscard]] double widestOf(QString Row::*name) const;
    [[nodiscard]] QString Row::*nameFor(QSizeF size) const;
    [[nodiscard]] QRectF gridIn(QSizeF size) const;

    RunParts parts_;
    std::vector<Row> rows_;
    int generation_ = 0;
    int lastGeneration_ = 0;
};

} // namespace relaylab::ui
