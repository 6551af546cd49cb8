#pragma once

#include "core/experiments/analysis.h"

#include <QString>

/// The words for what a sweep varies, and for what its tests find.
namespace relaylab {

/// Whether files hold the key's values as words. The values of a switch stay 0 and 1, as they were released.
bool isSweptChoice(std::string_view key);
/// A value as it is written on the command line: "0.25", "true" or "cost".
QString sweptWord(std::string_view key, double value);
/// Reads a list of such values, separated by commas. Throws FileError, which names `option`.
std::vector<double> parseSweptValues(std::string_view key, const QString& list, const QString& option);

/// "mutation" or "mutation-by-crossover", to begin the names of files.
QString fileStemOf(const Sweep& sweep);

/// How sentences name things. The command line uses keys, and the window uses translated names.
struct SweepWording {
    std::function<QString(std::string_view key)> parameter;
    std::function<QString(std::string_view key, double value)> value;
    std::function<QString(Planner)> planner;
};
SweepWording wordingOfOptions();

/// Warns of swept settings that have no effect, because no chosen planner reads them or the timing overrides
/// them. Empty if all have an effect.
QString unreadSettingsText(const Experiment& experiment, const SweepWording& wording);

/// Says which planners may wait for a cheaper slot and which may not, where that differs between those that
/// are compared. A difference between them is then not one of search alone.
QString unlikeTimingText(const Experiment& experiment, const SweepWording& wording);

/// The significant tests first, and the undefined ones last.
void sortByFinding(std::vector<ValueTest>& tests);
/// What the test found, as one sentence.
QString findingText(const Sweep& sweep, const ValueTest& test, const SweepWording& wording);
/// Empty unless the repeats are too few for any of one sweep's tests on a metric to be significant.
QString tooFewRepeatsText(std::span<const ValueTest> tests);

} // namespace relaylab
