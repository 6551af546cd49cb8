#pragma once

#include "app/cli/command.h"
#include "core/io/experiments/trial_folder.h"

#include <QElapsedTimer>

/// What the commands that run trials into a folder share.
namespace relaylab::cli {

void addFolderOption(Command& command, QString& path);
void addShardOption(Command& command, Shard& shard);

/// Says how many trials are already there, and then every few seconds how many are left.
class TrialProgress {
    Q_DECLARE_TR_FUNCTIONS(TrialProgress)

public:
    TrialProgress(std::size_t known, std::size_t missing, int total);

    void countOne();

private:
    qint64 missing_;
    qint64 done_ = 0;
    qint64 lastNote_ = 0;
    QElapsedTimer sinceStart_;
};

/// Prints those of `notes` that are not empty.
void printNotes(const QStringList& notes);

/// Says where the tables are, or how many trials they still lack.
void noteTables(int missing, const QString& path);

void addRaceCommand(Command& experiments);
/// False, with nothing done, if the first of `sources` holds no race.
bool mergeRaces(const QStringList& sources, const QString& path);

} // namespace relaylab::cli
