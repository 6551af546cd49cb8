#pragma once

#include "core/experiments/race_analysis.h"
#include "core/io/experiments/trial_folder.h"

namespace relaylab {

/// A race's definition, its journals and its tables. Nothing in it is ever run. Every call can throw
/// FileError.
class RaceFolder {
    Q_DECLARE_TR_FUNCTIONS(RaceFolder)

public:
    [[nodiscard]] static bool holdsRace(const QString& path);

    /// Opens a folder that holds a race.
    explicit RaceFolder(const QString& path);
    /// Makes the folder, or goes on with one that holds this same race with these same scripts.
    RaceFolder(const QString& path, const Race& race);

    [[nodiscard]] const Race& race() const { return race_; }
    /// From all journals. A line that was cut off is passed over, and its heat runs again.
    [[nodiscard]] RaceResults results() const;

    void record(int index, const HeatResult& result, Shard shard = {});
    /// Adds this folder's heats to another, which is new or holds the same race.
    void mergeInto(const QString& path) const;
    /// runs.csv and, once every heat is there, the other tables. Returns the analysis of what is there.
    [[nodiscard]] RaceAnalysis writeTables() const;

private:
    TrialFolder folder_;
    Race race_;
};

} // namespace relaylab
