#pragma once

#include "ui/workspace/file_document.h"

class QWidget;

/// Saving any document, with the questions and errors that go with it. Each function returns false where the
/// user cancels or the save fails, and the document and its file are then as they were.
namespace relaylab::ui {

/// Asks for a name if there is no file yet, and asks before overwriting a change made by another program.
bool save(QWidget* window, FileDocument& document);
/// Asks for a name until one works.
bool saveAs(QWidget* window, FileDocument& document);
/// Asks about unsaved work, if there is any.
bool mayDiscard(QWidget* window, FileDocument& document);

} // namespace relaylab::ui
