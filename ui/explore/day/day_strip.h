#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/common/time_line.h"
#include "ui/explore/day/day_rows.h"

namespace relaylab::ui {

/// The day slot by slot, with the shown parcel and the time cursor on the same axis. A drag paints a row,
/// and below the rows it moves an announcement, the deadline or the cursor.
class DayStrip : public Panel {
    Q_OBJECT

public:
    /// With `hasOptimum`, the strip has a row for the optimum's journey.
    DayStrip(const PlanParts& parts, bool hasOptimum);

    [[nodiscard]] const TimeAxis& axis() const { return axis_; }
    /// Row 4 is the parcel's, and row 5 the optimum's.
    [[nodiscard]] QRectF rowRect(int row) const;

signals:
    /// The slot and value under the pointer, or nothing.
    void pointedAt(const QString& text);

protected:
    void refresh() override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Gesture { None, Paint, Select, Scrub, Deadline, Announcement };

    [[nodiscard]] std::optional<int> rowAt(QPointF pixel) const;
    /// Counted from the axis's start, so it can pass the day's last slot.
    [[nodiscard]] int slotAt(double x) const;
    [[nodiscard]] double valueAtHeight(int row, double y) const;
    [[nodiscard]] std::optional<int> selectedStart() const;
    [[nodiscard]] bool isOnDeadline(QPointF pixel) const;
    /// A lesson's question hides the surprises that are still to come.
    [[nodiscard]] Minute latestShown() const;
    [[nodiscard]] std::optional<int> markAt(QPointF pixel) const;
    void follow(QPointF pixel);
    void describe(QPointF pixel);
    void paintRows(QPainter& painter) const;
    void paintName(QPainter& painter, int row, const QString& name) const;
    void paintParcel(QPainter& painter) const;
    void paintOptimum(QPainter& painter) const;

    PlanParts parts_;
    bool hasOptimum_;
    std::vector<DayRow> rows_ = dayRows();
    std::array<double, 4> tops_{};
    TimeAxis axis_;
    Gesture gesture_ = Gesture::None;
    int activeRow_ = 0;
    int draggedZone_ = 0;
    QPointF pressedAt_;
    QPointF lastAt_;
    std::map<int, double> stroke_; ///< the values painted so far, by slot
    std::optional<SlotRange> selected_;
    QPixmap rowsPicture_; ///< so that a playing clock repaints only its cursor
};

} // namespace relaylab::ui
