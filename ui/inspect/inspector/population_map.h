#pragma once

#include "ui/common/picture_panel.h"
#include "ui/common/small_map.h"
#include "ui/inspect/inspector/run_parts.h"

namespace relaylab::ui {

/// Where the population travels. The more members use a leg, the wider it is. A click on a point selects the
/// cheapest member that goes through it. For other searches than a GA, it draws the links of the current
/// step.
class PopulationMap : public PicturePanel {
    Q_OBJECT

public:
    using Shares = std::map<std::pair<PointIndex, PointIndex>, double>;

    explicit PopulationMap(const RunParts& parts);

    /// The share of members that use each leg. The key is the leg's two points, the lower index first.
    [[nodiscard]] const Shares& shares() const { return shares_; }
    /// The chosen member's points, with its ends. Empty if there is none.
    [[nodiscard]] const Genes& litPoints() const { return lit_; }
    [[nodiscard]] Viewport viewportFor(QSizeF size) const;

private:
    void refresh() override;
    void showLinks(const StepPicture& picture);
    void paint(QPainter& painter, QSizeF size) const override;
    [[nodiscard]] SmallMap mapFor(QSizeF size) const;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    [[nodiscard]] std::optional<PointIndex> pointAt(QPointF pixel) const;
    void mousePressEvent(QMouseEvent* event) override;

    RunParts parts_;
    Snapshot scenario_;
    Trip trip_;
    Shares shares_;
    std::map<PointIndex, double> visits_; ///< the share of members that go through a point
    std::set<PointIndex> framed_;         ///< only grows within a run, so that the picture holds still
    Genes optimum_;
    Genes lit_;
    QColor linkColour_;
    QString emptyText_;
};

} // namespace relaylab::ui
