#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/picture.h"

namespace relaylab::ui {

/// A panel that paints itself, with the same code on screen and in an export. It paints only from what
/// `refresh` has kept, since the workspace may have moved on.
class PicturePanel : public Panel, public Picture {
public:
    void paintOn(QPaintDevice& device, QSize size) override;
    [[nodiscard]] QSize pictureSize() const override { return size(); }
    [[nodiscard]] double pictureScale() const override { return scale(); }

protected:
    PicturePanel(const Planning& planning, const char* name, const QString& description);

    virtual void paint(QPainter& painter, QSizeF size) const = 0;
    [[nodiscard]] virtual QString toolTipAt(QPointF /*pixel*/) const { return {}; }
    /// Writes `text` in the middle of a panel that has nothing to draw.
    static void paintMessage(QPainter& painter, QSizeF size, const QString& text);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace relaylab::ui
