#pragma once

#include "ui/explore/commands/edit_commands.h"

namespace relaylab::ui {

/// Adds Cut, Copy and Paste, and returns Copy. Paste takes whatever the clipboard holds: things copied from a
/// map, a table to import, or values for the day.
QAction* addClipboardCommands(const MapCommandParts& parts, QMenu& menu);

} // namespace relaylab::ui
