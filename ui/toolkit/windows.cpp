#include "ui/toolkit/windows.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QMessageBox>
#include <QScreen>
#include <QWindow>

namespace relaylab::ui {
namespace {

/// A window gets its frame only once it is shown, so this measures the open ones. They have none while they
/// fill the screen, so the result is at least a usual frame.
QMargins expectedFrame() {
    QMargins frame(4, 32, 4, 8);
    for (const QWindow* window : QApplication::topLevelWindows()) {
        if (window->isVisible()) {
            frame = frame | window->frameMargins();
        }
    }
    return frame;
}

} // namespace

void fitOnScreen(QWidget& window) {
    // Screenshots are made on an imaginary screen, whose size must not limit them.
    if (QApplication::platformName() == u"offscreen" || window.windowState() != Qt::WindowNoState) {
        return;
    }
    const QWidget& parent = window.parentWidget() != nullptr ? *window.parentWidget()->window() : window;
    const bool hasPosition = window.testAttribute(Qt::WA_Moved);
    const QPoint centre = (hasPosition ? window : parent).geometry().center();
    const QScreen* screen = QApplication::screenAt(centre);
    const QRect room = (screen != nullptr ? screen : parent.screen())->availableGeometry();
    const QMargins frame = expectedFrame();
    window.resize(window.size().boundedTo(room.size().shrunkBy(frame)));

    const QSize outer = window.size().grownBy(frame);
    const QPoint wanted = hasPosition ? window.pos() : centre - QPoint(outer.width(), outer.height()) / 2;
    const QPoint furthest = room.bottomRight() - QPoint(outer.width() - 1, outer.height() - 1);
    // If the window cannot shrink enough, its title bar at least stays within reach.
    window.move(std::max(room.left(), std::min(wanted.x(), furthest.x())),
                std::max(room.top(), std::min(wanted.y(), furthest.y())));
}

WindowFitter::WindowFitter() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool WindowFitter::eventFilter(QObject* receiver, QEvent* event) {
    auto* window = event->type() == QEvent::Show ? qobject_cast<QWidget*>(receiver) : nullptr;
    // A message box finds its size only after this event, and is small.
    if (window != nullptr && !event->spontaneous() && window->parentWidget() != nullptr &&
        (window->windowType() == Qt::Window || window->windowType() == Qt::Dialog) &&
        qobject_cast<QMessageBox*>(window) == nullptr) {
        fitOnScreen(*window);
    }
    return false;
}

QDockWidget* addSidePanel(QMainWindow& window, Qt::DockWidgetArea side, QWidget* panel) {
    auto* dock = new QDockWidget(&window);
    dock->setTitleBarWidget(new QWidget);
    dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
    dock->setWidget(panel);
    window.addDockWidget(side, dock);
    return dock;
}

} // namespace relaylab::ui
