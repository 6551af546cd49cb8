#pragma once

#include "core/experiments/race_analysis.h"
#include "core/io/experiments/batch.h"

namespace relaylab {

/// The folder of a race: its definition, its journals and its tables. Each heat is one trial. The folder
/// never runs a script that the caller has not loaded. Every call can throw FileError.
class RaceFolder : public detail::Batch<HeatResult> {
    Q_DECLARE_TR_FUNCTIONS(RaceFolder)

public:
    [[nodiscard]] static bool holdsRace(const QString& path);

    /// Opens a folder that holds a race.
    explicit RaceFolder(const QString& path);
    /// Makes the folder, or goes on with one that holds this same race with these same scripts, and passes
    /// `checkResults`. Throws as runHeat does.
    RaceFolder(const QString& path, const Race& race, const std::stop_token& stop = {});

    [[nodiscard]] const Race& race() const { return race_; }
    [[nodiscard]] int trialCount() const final { return race_.heatCount(); }

    /// Runs some recorded heats again, and refuses the folder where they now give other results. It does so
    /// if another release began the folder, or if the caller has loaded a script, whose results may depend on
    /// any file. A folder that was only opened has no scripts, so their entrants are left out. Returns a note
    /// for the user, which is empty if there was nothing to check. Throws as runHeat does.
    QString checkResults(const std::stop_token& stop = {}) const;

    /// Adds this folder's heats to another, which is new or holds the same race. They must agree on the heats
    /// that both hold and, if they are from two releases, pass `checkResults`.
    void mergeInto(const QString& path) const;
    /// Writes runs.csv and, once every heat has finished, the other tables. Returns the analysis of the heats
    /// so far.
    [[nodiscard]] RaceAnalysis writeTables() const;

private:
    void run(std::span<const int> indices, int threads, const Take& take,
             const std::stop_token& stop) const final;
    [[nodiscard]] QByteArrayList wordsOf(const HeatResult& result) const final;
    [[nodiscard]] std::optional<HeatResult> resultOf(const QByteArrayList& words) const final;
    [[nodiscard]] QString differenceOf(const HeatResult& saved, const HeatResult& other) const final;
    /// Refuses a heat if a module that a script imports has changed while the race ran.
    void checkMayRecord() const final;

    [[nodiscard]] QString rerunSample(const std::stop_token& stop) const;

    Race race_;
    std::map<std::string, ScriptStamp> stamps_; ///< by entrant, as they were when the folder was opened
    mutable std::optional<QString> checkNote_;  ///< so that no heat is run twice for it
};

} // namespace relaylab
