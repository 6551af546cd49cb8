#pragma once

#include "core/io/streets/extract.h"
#include "ui/common/small_map.h"

#include <QWidget>

namespace relaylab::ui {

/// The streets and points that an extract would give. A drag on it draws the rectangle to crop to.
class StreetPreview : public QWidget {
    Q_OBJECT

public:
    StreetPreview();

    /// `scenario` may be null. The map then stays, so that the user can draw another rectangle.
    void display(const Snapshot& scenario, const std::optional<Crop>& crop);
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }

signals:
    void cropped(const relaylab::Crop& crop);

private:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void frame();

    /// Its streets are drawn. It is the latest scenario that had no crop or, if all had one, the latest.
    Snapshot whole_;
    bool isWholeCropped_ = true;
    std::vector<Point> points_; ///< those of the latest scenario, in the coordinates of `whole_`
    std::optional<Crop> crop_;
    std::optional<QLineF> drag_;
    Viewport viewport_;
    Backdrop backdrop_;
};

} // namespace relaylab::ui
