#include "core/io/experiments/sweep_text.h"

#include "core/io/file_error.h"
#include "core/io/number_text.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

struct SweepText {
    Q_DECLARE_TR_FUNCTIONS(SweepText)

public:
    /// %1 is the planner, %2 the parameter, %3 and %4 its values, and %5 the p-value.
    static QString withoutFinding(const ValueTest& test) {
        if (test.isDefined()) {
            return test.isOnCost ? tr("%1 shows no clear difference in cost whether %2 is %3 or %4 (%5).")
                                 : tr("%1 shows no clear difference in success whether %2 is %3 or %4 (%5).");
        }
        if (test.repeats == 0) {
            return tr("%1 delivers no parcel both when %2 is %3 and when it is %4, so there are no costs to "
                      "compare.");
        }
        return test.isOnCost ? tr("%1 costs the same in every repeat whether %2 is %3 or %4.")
                             : tr("%1 delivers as many parcels in every repeat whether %2 is %3 or %4.");
    }

    /// %3 is the better value.
    static QString withFinding(const ValueTest& test) {
        // The test is on ranks, so a few large differences can turn the mean the other way.
        if (test.meanDifference * test.test.effectSize <= 0) {
            return test.isOnCost ? tr("%1 usually costs less when %2 is %3 than when it is %4, but not on "
                                      "average (%5).")
                                 : tr("%1 usually delivers more when %2 is %3 than when it is %4, but not on "
                                      "average (%5).");
        }
        return test.isOnCost
                   ? tr("%1 costs %6 less when %2 is %3 than when it is %4 (%5).")
                   : tr("%1 delivers %6 percentage points more when %2 is %3 than when it is %4 (%5).");
    }

    static QString chance(double pValue) {
        return pValue < 0.001 ? QStringLiteral("p < 0.001") : "p = " + QString::number(pValue, 'g', 2);
    }

    static QString amount(const ValueTest& test) {
        const double size = std::abs(test.meanDifference) * (test.isOnCost ? 1 : 100);
        return size < 0.1 ? QString::number(size, 'g', 1) : fixed(size, test.isOnCost ? 2 : 1);
    }

    static QString quoted(const SweptValue& swept, const SweepWording& wording) {
        const QString text = wording.value(swept.key, swept.value);
        return everyValueOf(swept.key).empty() ? text : tr("“%1”").arg(text);
    }
};

/// The searches' settings in each cell of each sweep.
std::vector<GaSettings> settingsOfCells(const Experiment& experiment) {
    std::vector<GaSettings> cells;
    for (const Sweep& sweep : experiment.sweeps) {
        for (int cell = 0; cell < sweep.cellCount(); ++cell) {
            GaSettings& settings = cells.emplace_back(experiment.base.ga);
            for (const auto& [key, value] : sweep.valuesAt(cell)) {
                if (const Setting* setting = settingNamed(key)) {
                    setting->set(settings, value);
                }
            }
        }
    }
    return cells;
}

bool isSetAsideByTiming(const Experiment& experiment, std::string_view key) {
    const auto hasEffect = [&](const GaSettings& settings) {
        if (key == "best_timing") {
            return settings.timing == Timing::Own;
        }
        return std::ranges::any_of(experiment.planners, [&](Planner planner) {
            return isSearch(planner) && timingOf(planner, settings) == Timing::TwoStage;
        });
    };
    return (key == "best_timing" || key == "ch_threshold") &&
           std::ranges::none_of(settingsOfCells(experiment), hasEffect);
}

} // namespace

bool isSweptChoice(std::string_view key) {
    const Setting* setting = settingNamed(key);
    return setting != nullptr && setting->kind == Setting::Kind::Choice;
}

QString sweptWord(std::string_view key, double value) {
    return everyValueOf(key).empty() ? plainNumber(value) : settingWord(*settingNamed(key), value);
}

std::vector<double> parseSweptValues(std::string_view key, const QString& list, const QString& option) {
    std::vector<double> values;
    for (const QString& word : list.split(u',')) {
        if (!everyValueOf(key).empty()) {
            values.push_back(parseSetting(*settingNamed(key), word));
            continue;
        }
        bool isNumber = false;
        values.push_back(word.toDouble(&isNumber));
        if (!isNumber || !std::isfinite(values.back())) {
            throw FileError(SweepText::tr("%1 is \"%2\": it must be numbers with commas between them.")
                                .arg(option, oneLine(list.toStdString())));
        }
    }
    return values;
}

QString fileStemOf(const Sweep& sweep) {
    return toQString(sweep.isGrid() ? sweep.key + "-by-" + sweep.secondKey : sweep.key).replace(u'.', u'_');
}

SweepWording wordingOfOptions() {
    return {toQString, sweptWord, [](Planner planner) { return toQString(nameOf(planner)); }};
}

QString unreadSettingsText(const Experiment& experiment, const SweepWording& wording) {
    QStringList sentences;
    for (const Sweep& sweep : experiment.sweeps) {
        for (const std::string& key : {sweep.key, sweep.secondKey}) {
            const auto reads = [&](Planner planner) { return isAffectedBy(planner, key); };
            if (key.empty() || experiment.planners.empty()) {
                continue;
            }
            if (std::ranges::any_of(experiment.planners, reads)) {
                if (isSetAsideByTiming(experiment, key)) {
                    sentences
                        << SweepText::tr("With this timing, %1 changes nothing.").arg(wording.parameter(key));
                }
                continue;
            }
            QStringList readers;
            for (const Planner planner : allPlanners()) {
                if (reads(planner)) {
                    readers << wording.planner(planner);
                }
            }
            sentences
                << SweepText::tr(
                       "None of the chosen planners reads %1, so it changes nothing. It is read by: %2.")
                       .arg(wording.parameter(key), readers.join(QLatin1String(", ")));
        }
    }
    return sentences.join(u' ');
}

QString unlikeTimingText(const Experiment& experiment, const SweepWording& wording) {
    for (const GaSettings& settings : settingsOfCells(experiment)) {
        QStringList waiting;
        QStringList leaving;
        for (const Planner planner : experiment.planners) {
            // The optimum is the reference, and is not compared as a rival.
            if (entryOf(planner).kind != PlannerEntry::Kind::Proof) {
                const bool mayWait = isSearch(planner) && timingOf(planner, settings) == Timing::Best;
                (mayWait ? waiting : leaving) << wording.planner(planner);
            }
        }
        if (!waiting.isEmpty() && !leaving.isEmpty()) {
            return SweepText::tr(
                       "Not like for like: only some planners get the best modes and waits (%1). The others "
                       "never wait for a cheaper slot (%2).")
                .arg(waiting.join(QLatin1String(", ")), leaving.join(QLatin1String(", ")));
        }
    }
    return {};
}

void sortByFinding(std::vector<ValueTest>& tests) {
    std::ranges::stable_sort(
        tests, {}, [](const ValueTest& test) { return std::pair(!test.isSignificant(), !test.isDefined()); });
}

QString findingText(const Sweep& sweep, const ValueTest& test, const SweepWording& wording) {
    SweptValue one = sweep.valuesAt(test.first).at(test.varied);
    SweptValue other = sweep.valuesAt(test.second).at(test.varied);
    if (test.isSignificant() && (test.test.effectSize > 0) == test.isOnCost) {
        std::swap(one, other);
    }
    const QStringList parts{wording.planner(test.planner),          wording.parameter(one.key),
                            SweepText::quoted(one, wording),        SweepText::quoted(other, wording),
                            SweepText::chance(test.adjustedPValue), SweepText::amount(test)};
    // arg() cannot be used, since no sentence has all the placeholders.
    QString sentence = test.isSignificant() ? SweepText::withFinding(test) : SweepText::withoutFinding(test);
    for (int part = 0; part < parts.size(); ++part) {
        sentence.replace(u'%' + QString::number(part + 1), parts[part]);
    }
    if (!sweep.isGrid()) {
        return sentence;
    }
    const SweptValue held = sweep.valuesAt(test.first).at(1 - test.varied);
    return SweepText::tr("Where %1 is %2, %3")
        .arg(wording.parameter(held.key), SweepText::quoted(held, wording), sentence);
}

QString tooFewRepeatsText(std::span<const ValueTest> tests) {
    for (const bool isOnCost : {true, false}) {
        int family = 0;
        int repeats = 0;
        for (const ValueTest& test : tests) {
            if (test.isOnCost == isOnCost && test.isDefined()) {
                ++family;
                repeats = std::max(repeats, test.repeats);
            }
        }
        if (family > 0 && repeats < leastRepeatsFor(family)) {
            return (isOnCost ? SweepText::tr("The repeats are too few for any test on cost to find a "
                                             "difference. That takes at least %1.")
                             : SweepText::tr("The repeats are too few for any test on success to find a "
                                             "difference. That takes at least %1."))
                .arg(leastRepeatsFor(family));
        }
    }
    return {};
}

} // namespace relaylab
