#include "ui/workspace/file_document.h"

#include "core/io/files.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace relaylab::ui {

QByteArray digestOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    // Only plain files are read, since reading a pipe would consume its content.
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isRead ? hash.result().toHex() : QByteArray();
}

bool FileDocument::isBehindFile() const {
    return QFileInfo(path_).isFile() && digestOfFile(path_) != fileDigest();
}

void FileDocument::setOrigin(const Origin& origin) {
    // A relative path would lead to another file once the work is recovered from another folder.
    path_ = origin.path.isEmpty() ? QString() : QFileInfo(origin.path).absoluteFilePath();
    digests_ = {{path_, origin.digest}};
}

void FileDocument::checkMayReplace(const QString& path) const {
    refuseOtherOwnFormat(path, format_);
}

void FileDocument::saveAs(const QString& path) {
    checkMayReplace(path);
    write(path);
    path_ = QFileInfo(path).absoluteFilePath();
    setFileDigest(digestOfFile(path_));
    markSaved();
    emit stateChanged();
    emit saved();
}

void FileDocument::leaveFile() {
    path_.clear();
    emit stateChanged();
}

} // namespace relaylab::ui
