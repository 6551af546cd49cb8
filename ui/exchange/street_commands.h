#pragma once

#include <QString>

class QWidget;

namespace relaylab::ui {

class Workspace;

/// What the user most likely wants of an extract.
enum class ExtractUse { NewCity, StreetsForOwnPoints };

/// Previews an OpenStreetMap extract, and imports it as one undo step if the user agrees.
void importExtract(Workspace& workspace, QWidget* parent, const QString& path, ExtractUse use);

} // namespace relaylab::ui
