#include "core/io/experiments/experiment_folder.h"

#include "core/io/experiments/agreement.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/files.h"
#include "core/io/text.h"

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
    if (words.size() != qsizetype{4} * experiment.rowCount() * experiment.parcelsPerTrial() || index < 0 ||
        index >= experiment.trialCount()) {
        return;
    }
    TrialResult result(experiment.rowCount(), std::vector<RunOutcome>(experiment.parcelsPerTrial()));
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

/// Patterns for the tables that the experiment writes.
QStringList namesWrittenBy(const Experiment& experiment) {
    QStringList names{"runs.csv", "tests.csv", "cost.csv", "success.csv", "figure-[6-9].csv"};
    for (const Sweep& sweep : experiment.sweeps) {
        for (const char* ending : {"-cost.csv", "-success.csv", "-value-tests.csv", "-findings.txt"}) {
            names << fileStemOf(sweep) + ending;
        }
    }
    if (experiment.hasSurprises()) {
        names << fileStemOf(experiment.sweeps.front()) + "-policies.csv";
    }
    return names;
}

QByteArray rewriteExperiment(const QByteArray& definition) {
    return writeExperiment(readExperiment(definition));
}

QString comparedOutcomeText(const RunOutcome& outcome) {
    return ExperimentFolder::tr("%1 (cost %2, legs %3, by drone %4)")
        .arg(toQString(nameOf(outcome.status)), detail::comparedCostText(outcome.cost))
        .arg(outcome.legs)
        .arg(outcome.droneLegs);
}

/// The first run in which two results of one trial differ. Empty where they agree.
QString differenceOfTrials(const Experiment& experiment, const TrialResult& saved, const TrialResult& other) {
    for (int row = 0; row < experiment.rowCount(); ++row) {
        const auto [first, second] =
            std::ranges::mismatch(saved[row], other[row], [](RunOutcome one, const RunOutcome& another) {
                return detail::isSameCost(std::exchange(one.cost, another.cost), another.cost) &&
                       one == another;
            });
        if (first != saved[row].end()) {
            const bool isOptimum = experiment.hasSurprises() && row == experiment.rowCount() - 1;
            const Planner planner =
                isOptimum ? Planner::Exact : experiment.planners[row % experiment.planners.size()];
            return ExperimentFolder::tr("the result of %1 for parcel %2 is %3, not %4")
                .arg(toQString(nameOf(planner)), QString::number(first - saved[row].begin() + 1),
                     comparedOutcomeText(*first), comparedOutcomeText(*second));
        }
    }
    return {};
}

} // namespace

ExperimentFolder::ExperimentFolder(const QString& path)
    : folder_(path, definitionName, rewriteExperiment),
      experiment_(readNamed(folder_.definitionPath(), readExperiment)) {}

ExperimentFolder::ExperimentFolder(const QString& path, const Experiment& experiment)
    : folder_(path, definitionName, rewriteExperiment), experiment_(experiment) {
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    folder_.claim(writeExperiment(experiment), namesWrittenBy(experiment));
    checkResults();
}

void ExperimentFolder::checkResults(const std::stop_token& stop) {
    if (!isChecked_) {
        notes_ << rerunSample(stop);
        notes_.removeAll(QString());
        isChecked_ = true;
    }
}

QString ExperimentFolder::rerunSample(const std::stop_token& stop) const {
    if (folder_.release() == RELAYLAB_VERSION) {
        return {};
    }
    const ExperimentResults saved = results();
    std::vector<int> indices;
    std::ranges::transform(saved, std::back_inserter(indices), &ExperimentResults::value_type::first);
    indices = detail::spreadSample(indices, detail::trialsCheckedAcrossReleases);
    for (const int index : indices) {
        const QString difference =
            differenceOfTrials(experiment_, saved.at(index), runTrial(experiment_, index, stop));
        if (!difference.isEmpty()) {
            folder_.refuseRelease(index, difference);
        }
    }
    return indices.empty() ? QString() : folder_.agreementNote(static_cast<int>(indices.size()));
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
    checkResults();
    notes_ << other.rerunSample({});
    notes_.removeAll(QString());
    const ExperimentResults known = results();
    const ExperimentResults offered = other.results();
    for (const auto& [index, result] : offered) {
        if (const auto twin = known.find(index); twin != known.end()) {
            if (const QString difference = differenceOfTrials(experiment_, result, twin->second);
                !difference.isEmpty()) {
                other.folder_.refuseMerge(folder_, index, difference);
            }
        }
    }
    for (const auto& [index, result] : offered) {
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
        if (experiment_.isPaper) {
            const QString name = QStringLiteral("figure-%1.csv");
            writeFile(folder_.filePath(name.arg(6 + 2 * sweep)), costsToCsv(experiment_, all, sweep));
            writeFile(folder_.filePath(name.arg(7 + 2 * sweep)), successToCsv(experiment_, all, sweep));
        } else {
            writeSweepTables(all, sweep);
        }
    }
    writeFile(folder_.filePath("tests.csv"), testsToCsv(experiment_, all));
    return 0;
}

QString ExperimentFolder::findingsPath(const Sweep& sweep) const {
    return folder_.filePath(fileStemOf(sweep) + "-findings.txt");
}

void ExperimentFolder::writeSweepTables(const ExperimentResults& all, int sweep) const {
    const Sweep& swept = experiment_.sweeps[sweep];
    const QString stem = fileStemOf(swept) + u'-';
    // Scripts rely on the fixed names, and a table that is passed on should say what was swept.
    for (const auto& [name, table] : {std::pair{"cost.csv", costsToCsv(experiment_, all, sweep)},
                                      {"success.csv", successToCsv(experiment_, all, sweep)}}) {
        writeFile(folder_.filePath(name), table);
        writeFile(folder_.filePath(stem + name), table);
    }
    if (experiment_.hasSurprises()) {
        writeFile(folder_.filePath(stem + "policies.csv"), policiesToCsv(experiment_, all, sweep));
    }
    std::vector<ValueTest> tests = valueTests(experiment_, all, sweep);
    writeFile(folder_.filePath(stem + "value-tests.csv"), valueTestsToCsv(swept, tests));

    sortByFinding(tests);
    const SweepWording wording = wordingOfOptions();
    QStringList lines{unreadSettingsText(experiment_, wording), tooFewRepeatsText(tests)};
    lines.removeAll(QString());
    for (const ValueTest& test : tests) {
        lines << findingText(swept, test, wording);
    }
    lines << QString();
    writeFile(findingsPath(swept), lines.join(u'\n').toUtf8());
}

} // namespace relaylab
