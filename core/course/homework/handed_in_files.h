#pragma once

#include <QStringList>

#include <filesystem>
#include <stop_token>
#include <vector>

namespace relaylab {

/// Something found among the students' files. Qt cannot open a name that is not UTF-8, such as the GBK of a
/// zip from Windows, so the path stays as the system gave it.
struct HandedInFile {
    std::filesystem::path path;
    QString fault;         ///< why it is not a file that can be read, where the search already knows
    bool isHidden = false; ///< so probably made by a system, and not by a student

    /// For messages. The bytes of a name that is not UTF-8 appear as \xD5.
    [[nodiscard]] QString name() const;
    /// Throws FileError, with the name in its message.
    [[nodiscard]] QByteArray read() const;
};

/// `paths` are files, or folders that are searched to any depth. `ownFiles` are skipped in those folders.
/// A folder that cannot be read is listed with its fault. Throws Cancelled.
std::vector<HandedInFile> findHandedInFiles(const QStringList& paths, const QStringList& ownFiles,
                                            const std::stop_token& stop);

} // namespace relaylab
