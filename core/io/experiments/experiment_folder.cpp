#include "core/io/experiments/experiment_folder.h"

#include "core/io/experiments/experiment_tables.h"
#include "core/io/files.h"

#include <QLocale>
#include <QLockFile>

namespace relaylab {
namespace {

constexpr const char* definitionName = "experiment.json";

/// "index status cost legs droneLegs … checksum".
QByteArray journalLine(int index, const TrialResult& result) {
    QByteArrayList words{QByteArray::number(index)};
    for (const auto& outcomes : result) {
        for (const RunOutcome& outcome : outcomes) {
            words << QByteArray::number(static_cast<int>(outcome.status))
                  << QByteArray::number(outcome.cost, 'g', QLocale::FloatingPointShortest)
                  << QByteArray::number(outcome.legs) << QByteArray::number(outcome.droneLegs);
        }
    }
    const QByteArray line = words.join(' ');
    return line + ' ' + QByteArray::number(qChecksum(line));
}

void readJournalLine(const QByteArray& line, const Experiment& experiment, ExperimentResults& results) {
    const QByteArrayList words = line.split(' ');
    const int index = words.front().toInt();
    if (words.size() != 2 + 4 * std::ssize(experiment.planners) * experiment.parcelsPerTrial() || index < 0 ||
        index >= experiment.trialCount()) {
        return;
    }
    TrialResult result(experiment.planners.size(), std::vector<RunOutcome>(experiment.parcelsPerTrial()));
    auto word = words.begin() + 1;
    for (auto& outcomes : result) {
        for (RunOutcome& outcome : outcomes) {
            const double cost = word[1].toDouble();
            outcome = {static_cast<Status>(std::clamp(word[0].toInt(), 0, 3)), std::isfinite(cost) ? cost : 0,
                       word[2].toInt(), word[3].toInt()};
            word += 4;
        }
    }
    if (journalLine(index, result) == line) {
        results[index] = std::move(result);
    }
}

} // namespace

ExperimentFolder::ExperimentFolder(const QString& path)
    : folder_(path), experiment_(readNamed(folder_.filePath(definitionName), readExperiment)) {}

ExperimentFolder::ExperimentFolder(const QString& path, const Experiment& experiment)
    : folder_(path), experiment_(experiment) {
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    // Twice, since another shard may be making the folder at the same moment.
    if (path.isEmpty() || (!folder_.mkpath(".") && !folder_.mkpath("."))) {
        throw FileError(tr("%1: the folder cannot be made.").arg(path));
    }
    const QString definition = folder_.filePath(definitionName);
    // Listed first, since another shard writes its definition before any table.
    const QStringList tables = QDir(path).entryList(
        {"runs.csv", "tests.csv", "cost.csv", "success.csv", "figure-[6-9].csv", "journal-*.txt"},
        QDir::Files);
    if (!QFile::exists(definition)) {
        if (!tables.isEmpty()) {
            throw FileError(tr("%1 holds %2, which is not from this experiment. Choose another folder.")
                                .arg(path, tables.front()));
        }
        writeFile(definition, writeExperiment(experiment));
    } else if (readFile(definition) != writeExperiment(experiment)) {
        throw FileError(
            tr("%1 holds an experiment with other settings, or from another release. Choose another folder.")
                .arg(path));
    }
}

ExperimentResults ExperimentFolder::results() const {
    ExperimentResults results;
    for (const QFileInfo& journal : folder_.entryInfoList({"journal-*.txt"}, QDir::Files, QDir::Name)) {
        for (const QByteArray& line : readFile(journal.filePath()).split('\n')) {
            readJournalLine(line.trimmed(), experiment_, results);
        }
    }
    return results;
}

std::vector<int> ExperimentFolder::missingTrials(const ExperimentResults& results, Shard shard) const {
    std::vector<int> missing;
    for (int index = shard.number - 1; index < experiment_.trialCount(); index += shard.count) {
        if (!results.contains(index)) {
            missing.push_back(index);
        }
    }
    return missing;
}

void ExperimentFolder::record(int index, const TrialResult& result, Shard shard) {
    QByteArray line = journalLine(index, result) + '\n';
    if (!journal_.isOpen()) {
        journal_.setFileName(
            folder_.filePath(QStringLiteral("journal-%1-of-%2.txt").arg(shard.number).arg(shard.count)));
        if (!journal_.open(QIODevice::Append | QIODevice::Unbuffered)) {
            throw FileError(
                tr("%1: cannot be written: %2.").arg(journal_.fileName(), journal_.errorString()));
        }
        line.prepend(journal_.size() > 0 ? "\n" : ""); // ends a line that a kill cut off
    }
    writeAll(journal_, journal_.fileName(), line);
}

void ExperimentFolder::merge(const ExperimentFolder& other) {
    if (readFile(other.folder_.filePath(definitionName)) != readFile(folder_.filePath(definitionName))) {
        throw FileError(
            tr("%1 holds an experiment with other settings, or from another release. Choose another folder.")
                .arg(other.folder_.path()));
    }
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
