#pragma once

#include "ui/common/picture_panel.h"
#include "ui/common/viewport.h"
#include "ui/inspect/inspector/run_parts.h"

namespace relaylab::ui {

/// Where the population travels: each leg as wide as the share of members that have it. A click on a point
/// chooses the cheapest member that goes through it. For a search that is no GA, it draws the step's links.
class PopulationMap : public PicturePanel {
    Q_OBJECT

public:
    using Shares = std::map<std::pair<PointIndex, PointIndex>, double>;

    explicit PopulationMap(const RunParts& parts);

    /// By a leg's two points, the lower first.
    [[nodiscard]] const Shares& shares() const { return shares_; }
    /// The chosen member's points, with its ends. Empty if there is none.
    [[nodiscard]] const Genes& litPoints() const { return lit_; }
    [[nodiscard]] Viewport viewportFor(QSizeF size) const;

private:
    void refresh() override;
    void showLinks(const StepPicture& picture);
    void paint(QPainter& painter, QSizeF size) const override;
    void paintPoints(QPainter& painter, const Viewport& viewport) const;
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
