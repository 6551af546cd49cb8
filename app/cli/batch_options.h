#pragma once

#include "app/cli/command.h"
#include "core/io/experiments/batch.h"

#include <QThread>

namespace relaylab::cli {

/// The options and the messages that sweeps and races have in common.
class BatchOptions {
    Q_DECLARE_TR_FUNCTIONS(BatchOptions)

public:
    void addFolderTo(Command& command);
    /// Adds --out, --shard and --threads.
    void addAllTo(Command& command);

    [[nodiscard]] const QString& folderPath() const { return folderPath_; }

    /// Says how many trials the folder already has, and then every few seconds how many are left.
    template <class Result>
    void runMissing(detail::Batch<Result>& batch) {
        batch.runMissing(shard_, threads_, [&](const auto& results, const detail::BatchProgress& progress) {
            noteProgress(results.size(), batch.trialCount(), progress);
        });
    }

    /// Says where the tables are, or how many trials they still lack.
    void noteTables(int missing) const;

private:
    void noteProgress(std::size_t known, int total, const detail::BatchProgress& progress);

    QString folderPath_;
    Shard shard_;
    int threads_ = QThread::idealThreadCount();
    QElapsedTimer sinceNote_;
};

void addRaceCommand(Command& experiments);
/// Returns false, and does nothing, if the first of `sources` holds no race.
bool mergeRaces(const QStringList& sources, const BatchOptions& target);

} // namespace relaylab::cli
