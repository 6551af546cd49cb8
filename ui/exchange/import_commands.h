#pragma once

#include <QString>

class QMenu;
class QWidget;

namespace relaylab::ui {

class MainWindow;
class Workspace;

void fillImportMenu(MainWindow& window, QMenu& menu);

/// Previews a file of points, and imports it if the user agrees.
void importPoints(Workspace& workspace, QWidget* parent, const QString& path);

} // namespace relaylab::ui
