#include "core/io/import/archive.h"

#include "core/io/import/context.h"

#include <quazip.h>
#include <quazipfile.h>

namespace relaylab::detail {
namespace {

void openEntry(QuaZipFile& file, const QString& path) {
    if (!file.getZip()->setCurrentFile(path, QuaZip::csInsensitive) || !file.open(QIODevice::ReadOnly)) {
        throw FileError(Archive::tr("%1 cannot be unpacked. The zip file is damaged, or has a password.")
                            .arg(listText({path})));
    }
}

} // namespace

Archive::Archive(const QByteArray& bytes) : zip_(std::make_unique<QuaZip>(&buffer_)) {
    buffer_.setData(bytes);
    if (!zip_->open(QuaZip::mdUnzip)) {
        throw FileError(tr("the zip file or workbook is damaged: it cannot be unpacked. It may be cut off."));
    }
    entries_ = zip_->getFileNameList();
}

Archive::~Archive() = default;

QByteArray Archive::pack(const std::map<QString, QByteArray>& files) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, content] : files) {
        constexpr int stored = 0;
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name), nullptr, 0, stored, stored);
        file.write(content);
    }
    zip.close();
    return buffer.data();
}

bool Archive::has(const QString& path) const {
    return entries_.contains(path, Qt::CaseInsensitive);
}

QStringList Archive::endingIn(const QString& ending) const {
    QStringList found;
    for (const QString& entry : entries_) {
        const QString path = u'/' + QString(entry).replace(u'\\', u'/');
        if (path.endsWith(ending, Qt::CaseInsensitive) && !path.contains(u"/._")) {
            found << entry;
        }
    }
    std::ranges::stable_sort(found, {}, [](const QString& path) { return path.count(u'/'); });
    return found;
}

QByteArray Archive::read(const QString& path, qint64 mostBytes) {
    QuaZipFile file(zip_.get());
    openEntry(file, path);
    // Unpacking stops at the size that the entry declares.
    const qint64 size = file.usize();
    if (size < 0 || size > mostBytes) {
        throw FileError(tr("%1 is too large unpacked. The limit is %2 MB for each part.")
                            .arg(listText({path}), QString::number(mostBytes / 1024 / 1024)));
    }
    QByteArray bytes = file.read(size);
    file.close();
    if (bytes.size() != size || file.getZipError() != UNZ_OK) {
        throw FileError(tr("the zip file or workbook is damaged, in %1.").arg(listText({path})));
    }
    return bytes;
}

QByteArray Archive::startOf(const QString& path, qint64 size) {
    QuaZipFile file(zip_.get());
    openEntry(file, path);
    return file.read(size);
}

} // namespace relaylab::detail
