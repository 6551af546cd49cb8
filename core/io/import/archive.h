#pragma once

#include <QBuffer>
#include <QCoreApplication>

class QuaZip;

namespace relaylab::detail {

/// A zip file in memory. Nothing is ever unpacked to the disk. Each function throws FileError for damage.
class Archive {
    Q_DECLARE_TR_FUNCTIONS(Archive)

public:
    explicit Archive(const QByteArray& bytes);
    ~Archive();

    /// Packs these files, keyed by name, into a zip.
    static QByteArray pack(const std::map<QString, QByteArray>& files);

    [[nodiscard]] const QStringList& entries() const { return entries_; }
    [[nodiscard]] bool has(const QString& path) const;
    /// Lists the entries whose paths have this ending, shallowest first, without those that macOS adds. An
    /// ending that starts with "/" matches a whole file name, in any folder.
    [[nodiscard]] QStringList endingIn(const QString& ending) const;
    /// A few kilobytes of zip can unpack to gigabytes, so an entry above `mostBytes` is refused unread.
    QByteArray read(const QString& path, qint64 mostBytes);
    QByteArray startOf(const QString& path, qint64 size);

private:
    QBuffer buffer_;
    std::unique_ptr<QuaZip> zip_;
    QStringList entries_;
};

} // namespace relaylab::detail
