#include "ui/inspect/inspector/diagnosis_text.h"

#include "core/experiments/statistics.h"
#include "ui/common/wording.h"

namespace relaylab::ui {
namespace {

QString seedsText(Variation variation, const RunList& theirs, const RunList& ours, double optimum) {
    const QString name = variationText(variation);
    const bool isScript = variation == Variation::BuiltIn;
    std::array<double, 2> means{};
    std::array<int, 2> delivered{};
    std::vector<double> differences;
    for (std::size_t seed = 0; seed < ours.size(); ++seed) {
        const std::array ends{theirs[seed]->bestCost(), ours[seed]->bestCost()};
        for (const int side : {0, 1}) {
            delivered.at(side) += ends.at(side) ? 1 : 0;
            means.at(side) += ends.at(side).value_or(0) / static_cast<double>(ours.size());
        }
        differences.push_back(ends[0].value_or(0) - ends[1].value_or(0));
    }
    if (std::ranges::min(delivered) < std::ssize(ours)) {
        return (isScript ? Wording::tr("Of %3 seeds, yours finds a route with %4, and %1 with %2.")
                         : Wording::tr("With %1, %2 of %3 seeds find a route, against %4."))
            .arg(name)
            .arg(delivered[0])
            .arg(ours.size())
            .arg(delivered[1]);
    }
    const SignedRankTest test = signedRankTest(differences);
    const double chance = test.pValue;
    const QString pValue = chance < 0.001 ? QStringLiteral("p < 0.001")
                                          : QStringLiteral("p = ") + fixed(chance, chance < 0.1 ? 3 : 2);
    QString text = Wording::tr(
        "With %1, %2 seeds average %3 % above the optimum, against %4 %. That could be chance (%5).");
    if (chance < 0.05) {
        text = test.effectSize < 0 ? Wording::tr("With %1 it does better: %2 seeds average %3 % "
                                                 "above the optimum, against %4 % (%5).")
                                   : Wording::tr("With %1 it does worse: %2 seeds average %3 % "
                                                 "above the optimum, against %4 % (%5).");
    }
    if (isScript) {
        const QString verdict =
            test.effectSize < 0 ? Wording::tr("Yours does worse") : Wording::tr("Yours does better");
        text =
            Wording::tr("Over %2 seeds, yours averages %4 % above the optimum, and %1 %3 %. %6 (%5).")
                .replace(QLatin1String("%6"), chance < 0.05 ? verdict : Wording::tr("That could be chance"));
    }
    return text.arg(name, QString::number(ours.size()), fixed(percentAbove(means[0], optimum)),
                    fixed(percentAbove(means[1], optimum)), pValue);
}

} // namespace

QString findingText(const Finding& finding, const GaSettings& settings,
                    std::span<const Individual> population) {
    switch (finding.kind) {
    case Finding::Kind::NoneValid:
        return Wording::tr("No chromosome has been on time so far, so there is no route to improve.");
    case Finding::Kind::AllTiming:
        return Wording::tr(
                   "The extra cost of %1 is all timing: the points are right, but the two stages miss "
                   "their best modes and waits.")
            .arg(fixed(finding.first));
    case Finding::Kind::PartlyTiming:
        return Wording::tr("The route costs %2 more than the optimum, and %1 of that is timing: the "
                           "two stages miss the best modes "
                           "and waits for its stops.")
            .arg(fixed(finding.first), fixed(finding.second));
    case Finding::Kind::FitnessTies:
        return Wording::tr("Selection has little to choose from: %1 of %2 members tie at fitness %3, "
                           "though they cost from %4 to %5.")
            .arg(finding.count)
            .arg(population.size())
            .arg(std::ranges::max(population, {}, &Individual::fitness).fitness, 0, 'g', 3)
            .arg(fixed(finding.first), fixed(finding.second));
    case Finding::Kind::LostDiversity:
        return Wording::tr("Diversity is gone: two members differ in only %1 of their legs, so "
                           "crossover mostly makes copies.")
            .arg(shareText(finding.first));
    case Finding::Kind::MeanRises:
        return Wording::tr("Selection is not holding cost down: the mean has risen from %1 around "
                           "generation %2 to %3 in the latest generations.")
            .arg(fixed(finding.first))
            .arg(finding.count)
            .arg(fixed(finding.second));
    case Finding::Kind::BestLost:
        return Wording::tr("The best route, at %1, left the population after generation %2, and the "
                           "cheapest member now costs %3.")
            .arg(fixed(finding.first))
            .arg(finding.count)
            .arg(fixed(finding.second));
    case Finding::Kind::FewValid:
        return Wording::tr("Too few chromosomes are valid: only %1 of %2 places fill, since all other "
                           "children and draws are late.")
            .arg(finding.count)
            .arg(settings.population);
    case Finding::Kind::Solved:
        return Wording::tr("The GA found the optimum in generation %1.").arg(finding.count);
    case Finding::Kind::Unexplained:
        break;
    }
    return Wording::tr(
               "Nothing is plainly wrong: the population is varied, and its last gain came in generation %1.")
        .arg(finding.count);
}

QString rivalText(const LiveRun& run, int step) {
    const auto bestAt = [](const GenerationRecord& record) { return record.summary.bestSoFar; };
    const auto best = bestAt(run.generations.at(step));
    if (!best || !run.bound) {
        return Wording::tr("No chromosome has been on time so far, so there is no route to improve.");
    }
    const auto found = std::ranges::find(run.generations, best, bestAt)->evaluations;
    return isCheaper(run.bound->cost, *best)
               ? Wording::tr("The gap is %1. Its last gain came within the first %2 evaluations.")
                     .arg(gapText(*best, run.bound->cost))
                     .arg(found)
               : Wording::tr("It found the optimum within the first %1 evaluations.").arg(found);
}

QString trialText(const Trials::Trial& trial, const LiveRun& run, const RunList& liveSeeds) {
    const QString name = variationText(trial.variation);
    if (!trial.run || !run.hasLanded()) {
        return {};
    }
    // Otherwise the search would get the credit or the blame for the timing.
    const bool differsInTiming =
        trial.variation != Variation::BestTiming && timingOf(trial.run->options()) != timingOf(run.options());
    const auto qualified = [&](const QString& text) {
        return differsInTiming ? Wording::tr("%1 Their timing differs too.").arg(text) : text;
    };
    if (const auto optimum = run.optimum();
        optimum && std::ssize(liveSeeds) == RunShelf::seedCount && trial.seeds.size() == liveSeeds.size()) {
        return qualified(seedsText(trial.variation, trial.seeds, liveSeeds, *optimum));
    }
    const auto costText = [](const std::optional<double>& cost) {
        return cost ? fixed(*cost) : Wording::tr("no route");
    };
    const QString theirs = costText(trial.run->bestCost());
    const QString ours = costText(run.bestCost());
    if (trial.variation == Variation::BestTiming) {
        // It can end worse, although the same points would be cheaper.
        return Wording::tr("A new run with %1 breeds other routes, and ends at %2, against %3. One "
                           "seed can go either way.")
            .arg(name, theirs, ours);
    }
    return trial.variation == Variation::BuiltIn
               ? Wording::tr("With this seed yours ends at %1, and the built-in GA at %2.").arg(ours, theirs)
               : qualified(Wording::tr("With %1 this seed ends at %2, against %3.").arg(name, theirs, ours));
}

QString ownSeedsText(const LiveRun& run, const RunList& liveSeeds) {
    const auto optimum = run.optimum();
    double gaps = 0;
    int delivered = 0;
    for (const auto& seed : liveSeeds) {
        if (const auto cost = seed->bestCost(); cost && optimum) {
            gaps += percentAbove(*cost, *optimum);
            ++delivered;
        }
    }
    return delivered > 0 ? Wording::tr("%1 of %2 seeds find a route, on average %3 % above the optimum.")
                               .arg(delivered)
                               .arg(liveSeeds.size())
                               .arg(fixed(gaps / delivered))
                         : QString();
}

} // namespace relaylab::ui
