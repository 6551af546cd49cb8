#pragma once

#include "core/io/file_error.h"

#include <QByteArray>
#include <QStringList>

class QFileDevice;

namespace relaylab {

/// The most that is read from, or saved as, one file.
inline constexpr qsizetype largestFileBytes = qsizetype{64} * 1024 * 1024;

/// Throws FileError, with the path in its message.
QByteArray readFile(const QString& path);

/// Whether both paths lead to one file, which need not exist. An empty path matches nothing.
bool isSameFile(const QString& first, const QString& second);

/// Runs `read`, and puts `name` in front of its error.
template <class Read>
auto naming(const QString& name, Read read) {
    try {
        return read();
    } catch (const FileError& error) {
        throw FileError(name + QLatin1String(": ") + error.message());
    }
}

/// Hands the file's bytes to `read`, and puts the path in front of its error.
template <class Read>
auto readNamed(const QString& path, Read read) {
    const QByteArray bytes = readFile(path);
    return naming(path, [&] { return read(bytes); });
}

/// Writes to a file that was opened unbuffered. Throws FileError, with `path` and the system's cause.
void writeAll(QFileDevice& file, const QString& path, const QByteArray& bytes);

/// Replaces the file in one step or leaves it as it was. Throws FileError, with the path in its message.
void writeFile(const QString& path, const QByteArray& bytes);

/// The `format` of a file that Relay Lab wrote, such as "relaylab-lesson", even if the file is damaged. Empty
/// for any other file. Most of ours end in .json, so only the content tells them apart.
QByteArray ownFormatOf(const QString& path);

/// Throws FileError if the file holds one of Relay Lab's formats other than `format`.
void refuseOtherOwnFormat(const QString& path, const QByteArray& format);

/// The kind of file that a command writes, and how to recognise an earlier file of that kind.
struct OutputKind {
    QString name;        ///< to follow "is not": "a scenario"
    QStringList endings; ///< without the dot, and only those that no other kind of file shares
    QByteArray mark;     ///< its own format, or else what stands near the start of such a file
};

/// A command cannot ask before overwriting. So it replaces a file only if its name or content shows the same
/// kind, and never one of its `inputs`. Throws FileError for any other file that is not empty.
void checkMayReplace(const QString& path, const OutputKind& kind, const QStringList& inputs = {});

} // namespace relaylab
