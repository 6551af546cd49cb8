#pragma once

#include "ui/toolkit/format.h"
#include "ui/toolkit/painting.h"
#include "ui/toolkit/picture.h"
#include "ui/toolkit/scaled_widget.h"

#include <QHelpEvent>
#include <QToolTip>

namespace relaylab::ui {

/// A widget that paints itself with the same code on screen and in an export. `Base` is a ScaledWidget.
template <class Base>
class Painted : public Base, public Picture {
public:
    void paintOn(QPaintDevice& device, QSize size) override {
        const ThemeScale scaled = this->ownScale();
        QPainter painter(&device);
        painter.fillRect(QRect(QPoint(), size), theme().window);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter, size);
    }
    [[nodiscard]] QSize pictureSize() const override { return this->size(); }
    [[nodiscard]] double pictureScale() const override { return this->scale(); }

protected:
    template <class... Arguments>
    Painted(const char* name, const QString& description, const Arguments&... forBase) : Base(forBase...) {
        this->setObjectName(name);
        this->setAccessibleName(description);
    }

    virtual void paint(QPainter& painter, QSizeF size) const = 0;
    [[nodiscard]] virtual QString toolTipAt(QPointF /*pixel*/) const { return {}; }
    void paintEvent(QPaintEvent* /*event*/) override { paintOn(*this, this->size()); }

    bool event(QEvent* event) override {
        if (event->type() != QEvent::ToolTip) {
            return Base::event(event);
        }
        const ThemeScale scaled = this->ownScale();
        const auto* help = dynamic_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), literalToolTip(toolTipAt(help->pos())), this);
        return true;
    }
};

/// A picture that needs no workspace.
using Drawing = Painted<ScaledWidget>;

/// Writes `text` in the middle of a picture that has nothing to draw.
inline void paintMessage(QPainter& painter, QSizeF size, const QString& text) {
    paintText(painter, QRectF(QPointF(), size).adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
              text, theme().font(12), theme().muted);
}

} // namespace relaylab::ui
