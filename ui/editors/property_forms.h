#pragma once

#include "ui/toolkit/form.h"
#include "ui/workspace/workspace.h"

/// The rows that edit one thing. Each looks its thing up afresh, and does nothing once that is gone.
namespace relaylab::ui {

void addScenarioRows(Form& form, Workspace& workspace);
void addPointRows(Form& form, Workspace& workspace, const std::string& id);
void addZoneRows(Form& form, Workspace& workspace, int index);
void addParcelRows(Form& form, Workspace& workspace, const std::string& id);
void addLinkRows(Form& form, Workspace& workspace, const std::string& from, const std::string& to);

} // namespace relaylab::ui
