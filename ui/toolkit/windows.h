#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;
class QWidget;

namespace relaylab::ui {

/// Shrinks and moves a window that is about to be shown, so that it lies wholly on its screen with its frame.
/// A window that has no position yet is centred on its parent.
void fitOnScreen(QWidget& window);

/// While it exists, every dialog and every other window with a parent is fitted on its screen as it opens.
class WindowFitter : public QObject {
public:
    WindowFitter();

private:
    bool eventFilter(QObject* receiver, QEvent* event) override;
};

/// Puts `panel` beside the window's views, without a title bar.
QDockWidget* addSidePanel(QMainWindow& window, Qt::DockWidgetArea side, QWidget* panel);

} // namespace relaylab::ui
