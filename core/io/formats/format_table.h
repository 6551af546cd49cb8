#pragma once

#include "core/io/formats/readers.h"

namespace relaylab::detail {

/// A format that is known by its content, whatever its file is called.
struct FileFormat {
    /// Which imports offer it. A table may still come from any format that is read.
    enum class Offer { Never, Places, Points, Tables, Everywhere };

    QString name;
    bool (*recognises)(Source&) = nullptr;
    Offer offer = Offer::Never;
    QString patterns; ///< as in "*.kml *.kmz"
    /// Gives a base map and, unless there is `readTable`, a table.
    void (*readFeatures)(Source&, Features&) = nullptr;
    SourceTable (*readTable)(Source&) = nullptr;
    /// Replaces both readers, for a format that does not reduce to one table.
    void (*importWhole)(Source&, Scenario&) = nullptr;
    /// For a format that is not read, where there is better advice than to convert it.
    QString refusal;

    [[nodiscard]] bool isRead() const { return offer != Offer::Never; }
};

/// In the order in which they are tried. Any text that is nothing else is a table.
std::vector<FileFormat> fileFormats();

/// Throws FileError for a format that is not read, or not as the source's kind, and says what would be.
FileFormat recogniseFormat(Source& source);

/// Only for a format that has `readFeatures`.
Features featuresOf(Source& source, const FileFormat& format);

} // namespace relaylab::detail
