#include "core/course/homework/handed_in_files.h"

#include "core/io/file_error.h"
#include "core/model/cancellation.h"

#include <QFileInfo>

#include <fstream>
#include <set>

namespace relaylab {
namespace {

namespace fs = std::filesystem;

QByteArray bytesOf(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return QByteArray::fromStdString({text.begin(), text.end()});
}

std::vector<fs::path> entriesOf(const fs::path& folder, std::error_code& error) {
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error); !error && entry != end(entry);
         entry.increment(error)) {
        entries.push_back(folder / entry->path().filename());
    }
    std::ranges::sort(entries);
    return entries;
}

/// The command line and the file dialogs turn each byte that is not UTF-8 into U+FFFD. This finds the files
/// that such a path may have meant.
std::vector<fs::path> pathsMeantBy(const QString& given) {
    const fs::path plain = QFileInfo(given).filesystemFilePath();
    if (!given.contains(QChar::ReplacementCharacter)) {
        return {plain};
    }
    std::vector<fs::path> found{{}};
    for (const fs::path& part : plain) {
        const QString name = QString::fromUtf8(bytesOf(part));
        for (const fs::path& folder : std::exchange(found, {})) {
            if (!name.contains(QChar::ReplacementCharacter)) {
                found.push_back(folder / part);
                continue;
            }
            std::error_code ignored; // the path as it was given then stands for the fault
            std::ranges::copy_if(entriesOf(folder, ignored), std::back_inserter(found),
                                 [&](const fs::path& entry) {
                                     return QString::fromLocal8Bit(bytesOf(entry.filename())) == name;
                                 });
        }
    }
    return found.empty() ? std::vector{plain} : found;
}

class FileSearch {
    Q_DECLARE_TR_FUNCTIONS(FileSearch)

public:
    FileSearch(const QStringList& ownFiles, const std::stop_token& stop) : stop_(stop) {
        for (const QString& own : ownFiles) {
            std::error_code missing;
            own_.insert(fs::canonical(QFileInfo(own).filesystemFilePath(), missing));
        }
    }

    /// What the user names is always tried, even a pipe.
    void visit(const fs::path& path, bool isNamedByUser, bool isHidden) {
        throwIfCancelled(stop_);
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        std::error_code nameless;
        const fs::path real = fs::canonical(path, nameless);
        // A link may lead to a file that has been seen, or back into its own folder.
        if (!nameless && ((!isNamedByUser && own_.contains(real)) || !seen_.insert(real).second)) {
            return;
        }
        if (fs::is_directory(status)) {
            // A learning platform gives each student a folder.
            for (const fs::path& entry : entriesOf(path, error)) {
                visit(entry, false, isHidden || bytesOf(entry.filename()).startsWith('.'));
            }
        } else if (!error) {
            files.push_back(
                {path, isNamedByUser || fs::is_regular_file(status) ? QString() : tr("it is no plain file"),
                 isHidden});
        }
        if (error) {
            files.push_back({path, QString::fromLocal8Bit(error.message().c_str()), isHidden});
        }
    }

    std::vector<HandedInFile> files;

private:
    const std::stop_token& stop_;
    std::set<fs::path> own_;
    std::set<fs::path> seen_;
};

} // namespace

QString HandedInFile::name() const {
    QByteArrayList parts = bytesOf(path).split('/');
    for (QByteArray& part : parts) {
        if (!part.isValidUtf8()) {
            for (const char byte : std::exchange(part, {})) {
                const QByteArray one(1, byte);
                part += one.isValidUtf8() ? one : "\\x" + one.toHex().toUpper();
            }
        }
    }
    return QString::fromUtf8(parts.join('/'));
}

QByteArray HandedInFile::read() const {
    const auto unreadable = [this](const QString& cause) {
        return FileError(FileSearch::tr("%1: cannot be read: %2.").arg(name(), cause));
    };
    if (!fault.isEmpty()) {
        throw unreadable(fault);
    }
    // The limit is far above any real file of answers, and keeps a video in the same folder from being read
    // whole.
    constexpr qsizetype largestBytes = 1 << 20;
    QByteArray bytes(largestBytes + 1, Qt::Uninitialized);
    std::ifstream file(path, std::ios::binary);
    if (!file.is_open() || file.read(bytes.data(), bytes.size()).bad()) {
        throw unreadable(qt_error_string(errno));
    }
    if (file.gcount() > largestBytes) {
        throw FileError(FileSearch::tr("%1: it is too large to be handed-in homework.").arg(name()));
    }
    return bytes.first(file.gcount());
}

std::vector<HandedInFile> findHandedInFiles(const QStringList& paths, const QStringList& ownFiles,
                                            const std::stop_token& stop) {
    FileSearch search(ownFiles, stop);
    for (const QString& given : paths) {
        for (const fs::path& path : pathsMeantBy(given)) {
            search.visit(path, true, false);
        }
    }
    std::ranges::sort(search.files, {}, &HandedInFile::path);
    return std::move(search.files);
}

} // namespace relaylab
