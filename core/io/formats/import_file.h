#pragma once

#include "core/io/import/import.h"

/// What the table of formats tells the window and the command.
namespace relaylab {

/// Those that suit a kind of import, as in "GeoJSON, KML, GPX".
QString formatNames(ImportKind kind);

/// For a file dialog: all formats that suit the kind, then each of them, then any file.
QString formatFilters(ImportKind kind);

/// What can be imported again and again, with other options.
struct ImportFile {
    QByteArray bytes;
    /// In place of the bytes, for an OpenStreetMap extract, which may be far larger than the memory.
    QString path;
};

/// Any file of a loose shapefile gives a zip of them all. Throws FileError, with the path in its message.
ImportFile openImportFile(const QString& path);

/// Like importInto for bytes.
Scenario importFileInto(Scenario scenario, ImportKind kind, const ImportFile& file,
                        const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

/// Whether the content shows a format that is imported. It reads the whole of any file but an extract.
bool isImportFile(const QString& path);

} // namespace relaylab
