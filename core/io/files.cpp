#include "core/io/files.h"

#include "core/io/scenario_file.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <filesystem>
#include <map>

namespace relaylab {
namespace {

constexpr qsizetype megabyte = qsizetype{1024} * 1024;
constexpr qint64 startBytes = 4096;

FileError unwritable(const QString& path, const QString& cause) {
    return FileError(FileError::tr("%1: cannot be written: %2.").arg(path, cause));
}

/// The number of the open descriptor that the path stands for, as /dev/stdout does.
std::optional<int> descriptorNamed(const QString& path) {
    static const QRegularExpression numbered(QStringLiteral(R"(^/(?:dev|proc/self)/fd/(\d+)$)"));
    constexpr int mostLinks = 8;
    std::filesystem::path step = QFileInfo(path).filesystemAbsoluteFilePath();
    std::error_code notALink;
    for (int link = 0; link < mostLinks && !notALink; ++link) {
        if (const auto match = numbered.match(QFileInfo(step.lexically_normal()).filePath());
            match.hasMatch()) {
            return match.captured(1).toInt();
        }
        step = step.parent_path() / std::filesystem::read_symlink(step, notALink);
    }
    return std::nullopt;
}

void refuseUnlessSame(const QString& path, const QByteArray& present, const QByteArray& format) {
    if (present == format) {
        return;
    }
    const std::map<QByteArray, QString> contents{
        {"relaylab-scenario", FileError::tr("a scenario")},
        {"relaylab-lesson", FileError::tr("a lesson or a homework")},
        {"relaylab-answers", FileError::tr("a student's answers")},
        {"relaylab-plan", FileError::tr("a plan")},
        {"relaylab-experiment", FileError::tr("the settings of an experiment")},
        {"relaylab-race", FileError::tr("the settings of a race")}};
    const auto known = contents.find(present);
    throw unwritable(path, FileError::tr("it holds %1, which would be lost. Choose another name")
                               .arg(known != contents.end() ? known->second : QString::fromLatin1(present)));
}

} // namespace

QByteArray readFile(const QString& path) {
    QFile file(path);
    const auto unreadable = [&](const QString& cause) {
        return FileError(FileError::tr("%1: cannot be read: %2.").arg(path, cause));
    };
    if (QFileInfo(path).isDir()) {
        throw unreadable(FileError::tr("it is a folder"));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw unreadable(file.errorString());
    }
    // In pieces, since a pipe does not know its size.
    QByteArray bytes;
    while (std::max(file.size(), qint64{bytes.size()}) <= largestFileBytes) {
        const QByteArray piece = file.read(megabyte);
        if (file.error() != QFileDevice::NoError) {
            throw unreadable(file.errorString());
        }
        if (piece.isEmpty()) {
            return bytes;
        }
        bytes += piece;
    }
    throw FileError(FileError::tr("%1: the file is too large. The limit is %2 MB.")
                        .arg(path)
                        .arg(largestFileBytes / megabyte));
}

bool isSameFile(const QString& first, const QString& second) {
    const auto resolved = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    return !first.isEmpty() && !second.isEmpty() && resolved(QFileInfo(first)) == resolved(QFileInfo(second));
}

QByteArray ownFormatOf(const QString& path) {
    static const QRegularExpression mark(QStringLiteral(R"re("format"\s*:\s*"(relaylab-[a-z]+)")re"));
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    // Only a JSON object can be ours, although a script may quote a mark too. The start of the file shows
    // which
    // it is, so a large file of another kind is never read. Without its zero bytes, UTF-16 reads like UTF-8.
    static const QRegularExpression blanks(QStringLiteral(R"(^[\s\x{80}-\x{ff}]+)"));
    const auto read = [&](qint64 size) { return QString::fromLatin1(file.read(size).replace('\0', "")); };
    QString text;
    while (text.isEmpty() && !file.atEnd() && file.pos() < largestFileBytes &&
           file.error() == QFile::NoError) {
        text = read(startBytes).remove(blanks);
    }
    if (!text.startsWith(u'{')) {
        return {};
    }
    text += read(largestFileBytes);
    QByteArray format;
    for (const QRegularExpressionMatch& match : mark.globalMatch(text)) {
        format = match.captured(1).toLatin1();
        // Lessons, experiments and races hold scenarios, which may stand before their own mark.
        if (format != scenarioFormat.data()) {
            break;
        }
    }
    return format;
}

void refuseOtherOwnFormat(const QString& path, const QByteArray& format) {
    if (const QByteArray present = ownFormatOf(path); !present.isEmpty()) {
        refuseUnlessSame(path, present, format);
    }
}

void checkMayReplace(const QString& path, const OutputKind& kind, const QStringList& inputs) {
    const QFileInfo target(path);
    if (!target.isFile() || target.size() == 0 || descriptorNamed(path)) {
        return;
    }
    if (std::ranges::any_of(inputs, [&](const QString& input) { return isSameFile(input, path); })) {
        throw unwritable(path, FileError::tr("this command also reads it. Choose another name"));
    }
    if (const QByteArray present = ownFormatOf(path); !present.isEmpty()) {
        refuseUnlessSame(path, present, kind.mark);
        return;
    }
    QFile file(path);
    if (!kind.endings.contains(target.suffix(), Qt::CaseInsensitive) &&
        !(file.open(QIODevice::ReadOnly) && file.read(startBytes).contains(kind.mark))) {
        throw unwritable(path, FileError::tr("it exists, and is not %1. Choose another name").arg(kind.name));
    }
}

void writeAll(QFileDevice& file, const QString& path, const QByteArray& bytes) {
    // A write that is cut short reports no error. The next one does, with its cause.
    for (qsizetype done = 0; done < bytes.size();) {
        const qint64 written = file.write(bytes.constData() + done, bytes.size() - done);
        if (written <= 0) {
            throw unwritable(path, file.errorString());
        }
        done += written;
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    constexpr auto mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
    const QFileInfo target(path);
    if (target.isDir()) {
        throw unwritable(path, FileError::tr("it is a folder"));
    }
    // A device or a pipe must be written to, not replaced. So must a file that the shell has opened for us.
    if (const auto descriptor = descriptorNamed(path); descriptor || (target.exists() && !target.isFile())) {
        QFile device(path);
        if (!(descriptor ? device.open(*descriptor, mode) : device.open(mode))) {
            throw unwritable(path, device.errorString());
        }
        writeAll(device, path, bytes);
        return;
    }
    // Qt 6.4's commit() reports success after a short write, so every byte is counted first.
    QSaveFile file(path);
    if (!file.open(mode)) {
        throw unwritable(path, file.errorString());
    }
    writeAll(file, path, bytes);
    if (!file.commit()) {
        throw unwritable(path, file.errorString());
    }
}

} // namespace relaylab
