#pragma once

#include "core/io/formats/import_file.h"

class QWidget;

/// Each function previews the data, and imports it as one undo step if the user agrees.
namespace relaylab::ui {

class Workspace;

/// A table or a map file. The dialog detects what it holds.
void importTable(Workspace& workspace, QWidget* parent, const QString& name, const ImportFile& file);

/// An OpenStreetMap extract. With `prefersOwnPoints`, the dialog first offers to keep the scenario's points
/// if they lie among the streets.
void importExtract(Workspace& workspace, QWidget* parent, const QString& path, bool prefersOwnPoints);

} // namespace relaylab::ui
