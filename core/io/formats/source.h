#pragma once

#include "core/io/formats/import_file.h"
#include "core/io/import/archive.h"
#include "core/io/import/context.h"

#include <nlohmann/json_fwd.hpp>

namespace relaylab::detail {

/// A file that is being recognised and read. It is unpacked, decoded and parsed once, and only on demand.
class Source {
    Q_DECLARE_TR_FUNCTIONS(Source)

public:
    Source(ImportFile file, ImportKind wanted, const ImportContext& shared);
    ~Source();

    [[nodiscard]] bool isZip() const { return bytes.startsWith("PK\x03\x04"); }
    /// See Archive::endingIn. Empty for a file that is not a zip.
    QStringList entriesEndingIn(const QString& ending);
    /// Only where isZip().
    Archive& zip();
    /// An entry of the zip, which may be as large as a file.
    QByteArray unpack(const QString& entry);

    const QString& text();
    /// In lower case: "kml", "gpx", "osm", "html", or "xml" for other markup. Empty for anything else.
    QString markup();
    /// Null if the text does not start like JSON. Throws FileError if it starts like JSON but is not valid.
    const nlohmann::json& json();

    /// Ranks a layer. For an import of points, points rank first and lines last. A base map takes anything
    /// but points.
    [[nodiscard]] int fitOfLayer(bool hasPoints, bool hasAreas) const;
    /// The layer that the user names as the sheet, or else the one with the highest fit.
    [[nodiscard]] qsizetype chooseLayer(const QStringList& names, const std::vector<int>& fits) const;

    const QByteArray bytes;
    const QString path; ///< see ImportFile
    const ImportKind kind;
    const ImportContext& context;

private:
    std::unique_ptr<Archive> zip_;
    std::optional<QString> text_;
    std::unique_ptr<nlohmann::json> json_;
};

} // namespace relaylab::detail
