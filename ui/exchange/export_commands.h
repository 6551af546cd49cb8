#pragma once

#include <QString>

class QMenu;

namespace relaylab::ui {

class MainWindow;
class Workspace;

void fillExportMenu(MainWindow& window, QMenu& menu);

/// The release, planner, seed and settings, for a figure's metadata.
QString describeRun(const Workspace& workspace);

} // namespace relaylab::ui
