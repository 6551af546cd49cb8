#pragma once

#include "core/experiments/analysis.h"
#include "core/io/experiments/batch.h"

namespace relaylab {

/// Explains to the user why an experiment cannot run. Empty if it can.
QString faultOf(const Experiment& experiment);

QByteArray writeExperiment(const Experiment& experiment);
/// Throws FileError.
Experiment readExperiment(const QByteArray& bytes);

/// The folder of a sweep: its definition, its journals and its tables. Every call can throw FileError.
class ExperimentFolder : public detail::Batch<TrialResult> {
    Q_DECLARE_TR_FUNCTIONS(ExperimentFolder)

public:
    /// Opens a folder that holds an experiment.
    explicit ExperimentFolder(const QString& path);
    /// Makes the folder, or resumes one that holds the same experiment and passes `checkResults`.
    ExperimentFolder(const QString& path, const Experiment& experiment);

    [[nodiscard]] const Experiment& experiment() const { return experiment_; }
    [[nodiscard]] int trialCount() const final { return experiment_.trialCount(); }

    /// Call it before adding trials. If another release began the folder, it runs some recorded trials again,
    /// and refuses the folder where they now give other results. Throws Cancelled.
    void checkResults(const std::stop_token& stop = {});
    /// Notes for the user on what was checked, in this folder and in those merged into it.
    [[nodiscard]] const QStringList& notes() const { return notes_; }

    /// Takes over the trials of another folder with the same experiment. Both must pass `checkResults`, and
    /// agree on the trials that both hold.
    void merge(const ExperimentFolder& other);
    /// Writes runs.csv and, once every trial has finished, the figures and tests. Returns how many trials are
    /// missing.
    int writeTables() const;
    /// Where writeTables puts a sentence for each test between the values of a sweep.
    [[nodiscard]] QString findingsPath(const Sweep& sweep) const;

private:
    void run(std::span<const int> indices, int threads, const Take& take,
             const std::stop_token& stop) const final;
    [[nodiscard]] QByteArrayList wordsOf(const TrialResult& result) const final;
    [[nodiscard]] std::optional<TrialResult> resultOf(const QByteArrayList& words) const final;
    [[nodiscard]] QString differenceOf(const TrialResult& saved, const TrialResult& other) const final;

    /// The note of `checkResults`. Empty if there was nothing to check.
    [[nodiscard]] QString rerunSample(const std::stop_token& stop) const;
    void writeSweepTables(const ExperimentResults& all, int sweep) const;

    Experiment experiment_;
    bool isChecked_ = false;
    QStringList notes_;
};

} // namespace relaylab
