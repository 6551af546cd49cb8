#pragma once

#include "core/io/import/archive.h"
#include "core/io/import/context.h"

class QXmlStreamReader;

namespace relaylab::detail {

/// The zip file around a workbook (ECMA-376, part 2). Its parts may have any names, and are found through
/// their relationships.
class Package {
    Q_DECLARE_TR_FUNCTIONS(Package)

public:
    struct Relationship {
        QString id;
        QString type; ///< the last word of its address, such as "worksheet"
        QString path;
    };

    Package(const QByteArray& bytes, std::stop_token stop);

    [[nodiscard]] const QStringList& entries() const { return zip_.entries(); }
    [[nodiscard]] bool has(const QString& path) const { return zip_.has(path); }
    /// Of the part at `path`, or of the package itself for an empty one.
    std::vector<Relationship> relationshipsOf(const QString& path);
    void forEachElement(const QString& path, const std::function<void(QXmlStreamReader&)>& visit);

private:
    std::stop_token stop_;
    Archive zip_;
};

} // namespace relaylab::detail
