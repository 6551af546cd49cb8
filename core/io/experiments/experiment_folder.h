#pragma once

#include "core/experiments/analysis.h"
#include "core/io/experiments/trial_folder.h"

namespace relaylab {

/// What is wrong with an experiment, for its user. Empty if it can run.
QString faultOf(const Experiment& experiment);

QByteArray writeExperiment(const Experiment& experiment);
/// Throws FileError.
Experiment readExperiment(const QByteArray& bytes);

/// An experiment's definition, its journals and its tables. Each finished trial is appended to a journal at
/// once, so a run that is killed loses only the trials under way. Every call can throw FileError.
class ExperimentFolder {
public:
    /// Opens a folder that holds an experiment.
    explicit ExperimentFolder(const QString& path);
    /// Makes the folder, or goes on with one that holds this same experiment.
    ExperimentFolder(const QString& path, const Experiment& experiment);

    [[nodiscard]] const Experiment& experiment() const { return experiment_; }
    /// From all journals. A line that was cut off is passed over, and its trial runs again.
    [[nodiscard]] ExperimentResults results() const;
    [[nodiscard]] std::vector<int> missingTrials(const ExperimentResults& results, Shard shard = {}) const;

    void record(int index, const TrialResult& result, Shard shard = {});
    /// Takes over the trials of another folder with the same experiment.
    void merge(const ExperimentFolder& other);
    /// runs.csv and, once every trial is there, the figures and the tests. Returns how many are missing.
    int writeTables() const;
    /// Where writeTables puts a sentence for each test between the values of a sweep.
    [[nodiscard]] QString findingsPath(const Sweep& sweep) const;

private:
    void writeSweepTables(const ExperimentResults& all, int sweep) const;

    TrialFolder folder_;
    Experiment experiment_;
};

} // namespace relaylab
