#pragma once

#include "ui/workspace/editor.h"

namespace relaylab::ui {

/// Puts the selection on the clipboard, for this window or another. Other programs get its points as a table.
void copySelection(const Editor& editor);
/// The copies keep their places, or move on by `offset` until they hide nothing.
void pasteSelection(Editor& editor, Position offset);

} // namespace relaylab::ui
