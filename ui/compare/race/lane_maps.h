#pragma once

#include "ui/common/picture_panel.h"
#include "ui/compare/race/lane_card.h"
#include "ui/compare/race/race_cursor.h"

class QMenu;
class QToolButton;

namespace relaylab::ui {

/// The entrants side by side, each with its best route so far on a small map.
class LaneMaps : public PicturePanel {
    Q_OBJECT

public:
    using FillMenu = std::function<void(QMenu& menu, int lane)>;

    /// With `fillMenu`, each card has a button for that menu.
    LaneMaps(const Planning& planning, const RaceCursor& cursor, FillMenu fillMenu);

    [[nodiscard]] const std::vector<LaneCard>& cards() const { return cards_; }
    /// The place of each card, in the arrangement that gives the largest maps.
    [[nodiscard]] std::vector<QRectF> boxesIn(QSizeF size) const;

private:
    void refresh() override;
    void paint(QPainter& painter, QSizeF size) const override;
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    [[nodiscard]] LaneCard cardOf(int place, const Standing& standing) const;
    [[nodiscard]] QString stateOf(const Lane& lane, const Standing& standing) const;
    [[nodiscard]] RaceGround groundFor(const std::vector<LaneCard>& cards) const;
    [[nodiscard]] double keyHeight() const;
    void placeButtons();

    const RaceCursor& cursor_;
    FillMenu fillMenu_;
    std::vector<LaneCard> cards_;
    RaceGround ground_;
    bool hasKey_ = false;
    std::vector<QToolButton*> buttons_;
};

} // namespace relaylab::ui
