#include "ui/common/picture_panel.h"

#include "ui/toolkit/format.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace relaylab::ui {

PicturePanel::PicturePanel(const Planning& planning, const char* name, const QString& description)
    : Panel(planning) {
    setObjectName(name);
    setAccessibleName(description);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PicturePanel::paintOn(QPaintDevice& device, QSize size) {
    const ThemeScale scaled = ownScale();
    QPainter painter(&device);
    painter.fillRect(QRect(QPoint(), size), theme().window);
    painter.setRenderHint(QPainter::Antialiasing);
    paint(painter, size);
}

void PicturePanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paint(painter, size());
}

void PicturePanel::paintMessage(QPainter& painter, QSizeF size, const QString& text) {
    painter.setFont(theme().font(12));
    painter.setPen(theme().muted);
    painter.drawText(QRectF(QPointF(), size).adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     text);
}

bool PicturePanel::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return Panel::event(event);
    }
    const ThemeScale scaled = ownScale();
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), literalToolTip(toolTipAt(help->pos())), this);
    return true;
}

} // namespace relaylab::ui
