#pragma once

#include <QCoreApplication>
#include <QDir>
#include <QFile>

#include <functional>
#include <vector>

namespace relaylab {

/// The share of an experiment that one process runs.
struct Shard {
    int number = 1; ///< from 1 to `count`
    int count = 1;

    /// The indices below `total` that belong to this shard and are not yet in `results`.
    template <class Results>
    [[nodiscard]] std::vector<int> missingFrom(const Results& results, int total) const {
        std::vector<int> missing;
        for (int index = number - 1; index < total; index += count) {
            if (!results.contains(index)) {
                missing.push_back(index);
            }
        }
        return missing;
    }
};

/// The files of a batch: one that defines the work, and a journal for each shard with a line for each
/// finished trial. Every call can throw FileError.
class TrialFolder {
    Q_DECLARE_TR_FUNCTIONS(TrialFolder)

public:
    /// Reads a definition and writes it as this release would, so that two can be compared by their meaning.
    using Rewrite = std::function<QByteArray(const QByteArray&)>;

    /// Without `rewrite`, two definitions are the same only if their bytes are.
    TrialFolder(const QString& path, const QString& definitionName, Rewrite rewrite = {});

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QString filePath(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] const QString& definitionPath() const { return definitionPath_; }

    /// Makes the folder, or accepts one with this same definition. `tables` are the patterns of the files
    /// that will be written, and that a new folder must therefore not hold.
    void claim(const QByteArray& definition, const QStringList& tables) const;
    /// Throws FileError, naming the settings that differ, unless the folder has this definition. It does not
    /// matter which release wrote it.
    void requireDefinition(const QByteArray& definition) const;

    /// The release that began the folder, such as "0.1.0".
    [[nodiscard]] QString release() const;
    /// The note for a folder from another release, after `count` trials were run again and gave the same
    /// results.
    [[nodiscard]] QString agreementNote(int count) const;
    /// Refuses a folder from another release. `difference` says what a trial gave then, and what it gives
    /// now.
    [[noreturn]] void refuseRelease(int index, const QString& difference) const;
    /// Refuses to merge into `other`. `difference` says what this folder holds for a trial, and what the
    /// other does.
    [[noreturn]] void refuseMerge(const TrialFolder& other, int index, const QString& difference) const;

    /// Calls `take` for each line of each journal. A line that was cut off or damaged is skipped.
    void forEachTrial(const std::function<void(int index, const QByteArrayList& words)>& take) const;
    void record(int index, QByteArrayList words, Shard shard);

private:
    QString path_;
    QDir folder_;
    QString definitionPath_;
    Rewrite rewrite_;
    QFile journal_;
};

} // namespace relaylab
