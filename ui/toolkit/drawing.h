#pragma once

#include "ui/toolkit/picture.h"
#include "ui/toolkit/scaled_widget.h"

#include <QPainter>

namespace relaylab::ui {

/// A picture that needs no workspace, and paints itself with the same code on screen and in an export.
class Drawing : public ScaledWidget, public Picture {
public:
    void paintOn(QPaintDevice& device, QSize size) override {
        const ThemeScale scaled = ownScale();
        QPainter painter(&device);
        painter.fillRect(QRect(QPoint(), size), theme().window);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter, size);
    }
    [[nodiscard]] QSize pictureSize() const override { return size(); }
    [[nodiscard]] double pictureScale() const override { return scale(); }

protected:
    Drawing(const char* name, const QString& description) {
        setObjectName(name);
        setAccessibleName(description);
    }

    virtual void paint(QPainter& painter, QSizeF size) const = 0;
    void paintEvent(QPaintEvent* /*event*/) override { paintOn(*this, size()); }
};

} // namespace relaylab::ui
