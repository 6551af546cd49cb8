#include "core/io/experiments/experiment_folder.h"

#include "core/io/experiments/agreement.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/files.h"
#include "core/io/text.h"

#include <QLocale>

namespace relaylab {
namespace {

constexpr const char* definitionName = "experiment.json";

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

} // namespace

ExperimentFolder::ExperimentFolder(const QString& path)
    : Batch(path, definitionName, rewriteExperiment),
      experiment_(readNamed(folder().definitionPath(), readExperiment)) {}

ExperimentFolder::ExperimentFolder(const QString& path, const Experiment& experiment)
    : Batch(path, definitionName, rewriteExperiment), experiment_(experiment) {
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    folder().claim(writeExperiment(experiment), namesWrittenBy(experiment));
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
    if (isFromThisRelease()) {
        return {};
    }
    const ExperimentResults saved = results();
    return checkSample(
        saved, [&](int index) { return differenceOf(saved.at(index), runTrial(experiment_, index, stop)); });
}

void ExperimentFolder::run(std::span<const int> indices, int threads, const Take& take,
                           const std::stop_token& stop) const {
    runTrials(experiment_, indices, threads, take, stop);
}

// Each run takes four words: its status, its cost, its legs and its drone legs.
QByteArrayList ExperimentFolder::wordsOf(const TrialResult& result) const {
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

std::optional<TrialResult> ExperimentFolder::resultOf(const QByteArrayList& words) const {
    if (words.size() != qsizetype{4} * experiment_.rowCount() * experiment_.parcelsPerTrial()) {
        return std::nullopt;
    }
    TrialResult result(experiment_.rowCount(), std::vector<RunOutcome>(experiment_.parcelsPerTrial()));
    auto word = words.begin();
    for (auto& outcomes : result) {
        for (RunOutcome& outcome : outcomes) {
            const double cost = word[1].toDouble();
            outcome = {static_cast<Status>(std::clamp(word[0].toInt(), 0, 3)), std::isfinite(cost) ? cost : 0,
                       word[2].toInt(), word[3].toInt()};
            word += 4;
        }
    }
    return result;
}

QString ExperimentFolder::differenceOf(const TrialResult& saved, const TrialResult& other) const {
    for (int row = 0; row < experiment_.rowCount(); ++row) {
        const auto [first, second] =
            std::ranges::mismatch(saved[row], other[row], [](RunOutcome one, const RunOutcome& another) {
                return detail::isSameCost(std::exchange(one.cost, another.cost), another.cost) &&
                       one == another;
            });
        if (first != saved[row].end()) {
            const bool isOptimum = experiment_.hasSurprises() && row == experiment_.rowCount() - 1;
            const Planner planner =
                isOptimum ? Planner::Exact : experiment_.planners[row % experiment_.planners.size()];
            return tr("the result of %1 for parcel %2 is %3, not %4")
                .arg(toQString(nameOf(planner)), QString::number(first - saved[row].begin() + 1),
                     comparedOutcomeText(*first), comparedOutcomeText(*second));
        }
    }
    return {};
}

void ExperimentFolder::merge(const ExperimentFolder& other) {
    other.folder().requireDefinition(readFile(folder().definitionPath()));
    checkResults();
    notes_ << other.rerunSample({});
    notes_.removeAll(QString());
    takeTrialsOf(other);
}

int ExperimentFolder::writeTables() const {
    return writeInTurn([this](const ExperimentResults& all) {
        writeFile(folder().filePath("runs.csv"), runsToCsv(experiment_, all));
        const int missing = experiment_.trialCount() - static_cast<int>(all.size());
        if (missing > 0) {
            return missing;
        }
        for (int sweep = 0; sweep < std::ssize(experiment_.sweeps); ++sweep) {
            if (experiment_.isPaper) {
                const QString name = QStringLiteral("figure-%1.csv");
                writeFile(folder().filePath(name.arg(6 + 2 * sweep)), costsToCsv(experiment_, all, sweep));
                writeFile(folder().filePath(name.arg(7 + 2 * sweep)), successToCsv(experiment_, all, sweep));
            } else {
                writeSweepTables(all, sweep);
            }
        }
        writeFile(folder().filePath("tests.csv"), testsToCsv(experiment_, all));
        return 0;
    });
}

QString ExperimentFolder::findingsPath(const Sweep& sweep) const {
    return folder().filePath(fileStemOf(sweep) + "-findings.txt");
}

void ExperimentFolder::writeSweepTables(const ExperimentResults& all, int sweep) const {
    const Sweep& swept = experiment_.sweeps[sweep];
    const QString stem = fileStemOf(swept) + u'-';
    // Scripts rely on the fixed names, and a table that is passed on should say what was swept.
    for (const auto& [name, table] : {std::pair{"cost.csv", costsToCsv(experiment_, all, sweep)},
                                      {"success.csv", successToCsv(experiment_, all, sweep)}}) {
        writeFile(folder().filePath(name), table);
        writeFile(folder().filePath(stem + name), table);
    }
    if (experiment_.hasSurprises()) {
        writeFile(folder().filePath(stem + "policies.csv"), policiesToCsv(experiment_, all, sweep));
    }
    std::vector<ValueTest> tests = valueTests(experiment_, all, sweep);
    writeFile(folder().filePath(stem + "value-tests.csv"), valueTestsToCsv(swept, tests));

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
