#pragma once

#include "ui/common/picture_panel.h"
#include "ui/inspect/breeding/table_scene.h"
#include "ui/inspect/inspector/run_parts.h"

#include <QVariantAnimation>

namespace relaylab::ui {

/// The step under the cursor, if there is one.
std::optional<StepView> stepViewOf(const Planning& planning, const Playback& playback);

/// The old generation on the left, the new one on the right, and the chromosomes in hand between them. Genes
/// move from where the last step had them. The motion only follows the cursor, so it cannot change a run.
class BreedingTable : public PicturePanel {
    Q_OBJECT

public:
    BreedingTable(const RunParts& parts, bool isAnimated);

    [[nodiscard]] const TableScene& scene() const { return scene_; }
    [[nodiscard]] bool isMoving() const { return motion_.state() == QAbstractAnimation::Running; }
    /// Where a tile of the scene is at this moment.
    [[nodiscard]] QRectF placeOf(const GeneTile& tile) const { return placeOf(tile, progress()); }

private:
    void refresh() override;
    void paint(QPainter& painter, QSizeF size) const override;
    void paintEvent(QPaintEvent* event) override;
    void paintScene(QPainter& painter, const TableScene& scene, double progress) const;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    [[nodiscard]] double progress() const { return isMoving() ? motion_.currentValue().toDouble() : 1; }
    [[nodiscard]] QRectF placeOf(const GeneTile& tile, double progress) const;
    [[nodiscard]] const GeneTile* startOf(const GeneTile& tile) const;

    RunParts parts_;
    bool isAnimated_;
    std::optional<StepView> view_;
    GeneNames names_;
    TableScene scene_;
    TableScene before_;
    bool isReversed_ = false;
    QVariantAnimation motion_;
};

} // namespace relaylab::ui
