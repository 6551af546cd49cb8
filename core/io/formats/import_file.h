#pragma once

#include "core/io/import/import.h"

/// What the table of formats tells the window and the command.
namespace relaylab {

/// The names of the formats that suit a kind of import, as in "GeoJSON, KML, GPX".
QString formatNames(ImportKind kind);

/// For a file dialog: all formats that suit the kind, then each of them, then any file.
QString formatFilters(ImportKind kind);

/// A file that has been read once, and can be imported repeatedly with other options.
struct ImportFile {
    QByteArray bytes;
    /// Set instead of the bytes for an OpenStreetMap extract, which may be far larger than the memory.
    QString path;
};

/// For any part of an unzipped shapefile, it returns a zip of all parts. Throws FileError, naming the path.
ImportFile openImportFile(const QString& path);

/// Does what importInto does, for an opened file.
Scenario importFileInto(Scenario scenario, ImportKind kind, const ImportFile& file,
                        const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

/// Whether the content shows a format that is imported. It reads the whole of any file but an extract.
bool isImportFile(const QString& path);

} // namespace relaylab
