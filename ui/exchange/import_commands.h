#pragma once

#include "ui/toolkit/actions.h"

#include <QString>

namespace relaylab::ui {

class Workspace;

struct ImportParts {
    Actions& actions;
    Workspace& workspace;
};

void fillImportMenu(const ImportParts& parts, QMenu& menu);

/// Previews a file of points, and imports it if the user agrees. A file of lines is offered as a base map.
void importPoints(Workspace& workspace, QWidget* parent, const QString& path);

} // namespace relaylab::ui
