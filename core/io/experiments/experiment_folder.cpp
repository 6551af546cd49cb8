#include "core/io/experiments/experiment_folder.h"

#include "core/io/experiments/experiment_tables.h"
#include "core/io/files.h"

#include <QLocale>
#include <QLockFile>

namespace relaylab {
namespace {

constexpr const char* definitionName = "experiment.json";

/// "status cost legs droneLegs …".
QByteArrayList journalWords(const TrialResult& result) {
    QByteArrayList words;
    for (const auto& outcomes : result) {
        for (const RunOutcome& outcome : outcomes) {
            words << QByteArray::number(static_cast<int>(outcome.status))
                  << QByteArray::number(outcome.cost, 'g', QLocale::FloatingPointShortest)
                  << QByteArray::number(outcome.legs) << QByteArray::number(outcome.droneLegs);
        }
    }
    return words;
}

void readJournalLine(int index, const QByteArrayList& words, const Experiment& experiment,
                     ExperimentResults& results) {
    if (words.size() != 4 * std::ssize(experiment.planners) * experiment.parcelsPerTrial() || index < 0 ||
        index >= experiment.trialCount()) {
        return;
    }
    TrialResult result(experiment.planners.size(), std::vector<RunOutcome>(experiment.parcelsPerTrial()));
    auto word = words.begin();
    for (auto& outcomes : result) {
        for (RunOutcome& outcome : outcomes) {
            const double cost = word[1].toDouble();
            outcome = {static_cast<Status>(std::clamp(word[0].toInt(), 0, 3)), std::isfinite(cost) ? cost : 0,
                       word[2].toInt(), word[3].toInt()};
            word += 4;
        }
    }
    if (journalWords(result) == words) {
        results[index] = std::move(result);
    }
}

} // namespace

ExperimentFolder::ExperimentFolder(const QString& path)
    : folder_(path, definitionName), experiment_(readNamed(folder_.definitionPath(), readExperiment)) {}

ExperimentFolder::ExperimentFolder(const QString& path, const Experiment& experiment)
    : folder_(path, definitionName), experiment_(experiment) {
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    folder_.claim(writeExperiment(experiment),
                  {"runs.csv", "tests.csv", "cost.csv", "success.csv", "figure-[6-9].csv"});
}

ExperimentResults ExperimentFolder::results() const {
    ExperimentResults results;
    folder_.forEachTrial(
        [&](int index, const QByteArrayList& words) { readJournalLine(index, words, experiment_, results); });
    return results;
}

std::vector<int> ExperimentFolder::missingTrials(const ExperimentResults& results, Shard shard) const {
    return shard.missingFrom(results, experiment_.trialCount());
}

void ExperimentFolder::record(int index, const TrialResult& result, Shard shard) {
    folder_.record(index, journalWords(result), shard);
}

void ExperimentFolder::merge(const ExperimentFolder& other) {
    other.folder_.requireDefinition(readFile(folder_.definitionPath()));
    const ExperimentResults known = results();
    for (const auto& [index, result] : other.results()) {
        if (!known.contains(index)) {
            record(index, result);
        }
    }
}

int ExperimentFolder::writeTables() const {
    // Shards that end together take turns, so the last to write has seen every journal.
    QLockFile turn(folder_.filePath("tables.lock"));
    turn.lock();
    const ExperimentResults all = results();
    writeFile(folder_.filePath("runs.csv"), runsToCsv(experiment_, all));
    const int missing = experiment_.trialCount() - static_cast<int>(all.size());
    if (missing > 0) {
        return missing;
    }
    for (int sweep = 0; sweep < std::ssize(experiment_.sweeps); ++sweep) {
        const auto pathOf = [&](int figure, const char* name) {
            return folder_.filePath(experiment_.isPaper
                                        ? QStringLiteral("figure-%1.csv").arg(figure + 2 * sweep)
                                        : QString::fromLatin1(name));
        };
        writeFile(pathOf(6, "cost.csv"), costsToCsv(experiment_, all, sweep));
        writeFile(pathOf(7, "success.csv"), successToCsv(experiment_, all, sweep));
    }
    writeFile(folder_.filePath("tests.csv"), testsToCsv(experiment_, all));
    return 0;
}

} // namespace relaylab
