// One verdict for each claim of the paper's §4.3, across the four choices that the paper leaves to us. Its
// runs are those of `relaylab-cli experiment paper --flows … --set …`, at the values that the claims need.

#include "core/experiments/analysis.h"

#include <bitset>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <thread>

namespace {

using namespace relaylab;

struct Choice {
    const char* name;
    std::array<const char*, 2> values; ///< our default first
};

constexpr std::array choices{Choice{"weather_scale", {"0.2", "1"}}, Choice{"flows", {"distance", "normal"}},
                             Choice{"timing", {"two_stage", "best"}},
                             Choice{"drone.energy_per_min", {"8", "4"}}};
/// A bit for each choice, set where it has its second value.
using Reading = std::bitset<choices.size()>;
constexpr std::size_t readingCount = 1U << choices.size();

/// In the order of the experiment's trials.
enum Cell { FewPoints, ManyPoints, TwoHours, FourHours, NineHours, CellCount };
enum Row { Ga, Nearest, Cheapest, Exact };

Experiment experimentFor(Reading reading) {
    Experiment experiment =
        paperExperiment(reading[1] ? FlowModel::Normal : FlowModel::Distance, Experiment().repeats, 1);
    experiment.sweeps[0].values = {15, 40};
    experiment.sweeps[1].values = {2, 4, 9};
    experiment.planners = {Planner::Paper, Planner::Nearest, Planner::Cheapest, Planner::Exact};
    experiment.base.parameters.weatherScale = std::stod(choices[0].values.at(reading[0] ? 1 : 0));
    experiment.base.ga.timing = reading[2] ? Timing::Best : Timing::TwoStage;
    experiment.base.parameters.drone.energyPerMinute = std::stod(choices[3].values.at(reading[3] ? 1 : 0));
    return experiment;
}

using Outcomes = std::vector<RunOutcome>;
/// By cell.
using Repeat = std::array<TrialResult, CellCount>;

bool isDelivered(const RunOutcome& outcome) {
    return outcome.status == Status::Delivered;
}

double percentDelivered(const Outcomes& outcomes) {
    return 100.0 * static_cast<double>(std::ranges::count_if(outcomes, isDelivered)) /
           static_cast<double>(outcomes.size());
}

/// By how many percent the first of each pair is cheaper, over the parcels that both delivered.
std::optional<double> percentSaved(const std::vector<std::pair<Outcomes, Outcomes>>& pairs) {
    double own = 0;
    double other = 0;
    for (const auto& [first, second] : pairs) {
        for (std::size_t parcel = 0; parcel < first.size(); ++parcel) {
            if (isDelivered(first[parcel]) && isDelivered(second[parcel])) {
                own += first[parcel].cost;
                other += second[parcel].cost;
            }
        }
    }
    if (other == 0) {
        return std::nullopt;
    }
    return isCheaper(own, other) || isCheaper(other, own) ? 100 * (1 - own / other) : 0;
}

/// What one repeat shows. The paper expects it to be above 0.
using Effect = std::function<std::optional<double>(const Repeat&)>;

Effect costFalls(Cell from, Cell to) {
    return [=](const Repeat& repeat) { return percentSaved({{repeat.at(to)[Ga], repeat.at(from)[Ga]}}); };
}

Effect isCheaperThan(Row baseline, const std::vector<Cell>& cells) {
    return [=](const Repeat& repeat) {
        std::vector<std::pair<Outcomes, Outcomes>> pairs;
        pairs.reserve(cells.size());
        for (const Cell cell : cells) {
            pairs.emplace_back(repeat.at(cell)[Ga], repeat.at(cell)[baseline]);
        }
        return percentSaved(pairs);
    };
}

double successGain(const Repeat& repeat, Row row, Cell from, Cell to) {
    return percentDelivered(repeat.at(to)[row]) - percentDelivered(repeat.at(from)[row]);
}

Effect successRises(Cell from, Cell to) {
    return [=](const Repeat& repeat) { return successGain(repeat, Ga, from, to); };
}

Effect gainsMoreThan(Row baseline) {
    return [=](const Repeat& repeat) {
        return successGain(repeat, Ga, FewPoints, ManyPoints) -
               successGain(repeat, baseline, FewPoints, ManyPoints);
    };
}

Effect deliversMoreThan(Row baseline) {
    return [=](const Repeat& repeat) {
        double lead = 0;
        for (const Cell cell : {TwoHours, FourHours, NineHours}) {
            lead += percentDelivered(repeat.at(cell)[Ga]) - percentDelivered(repeat.at(cell)[baseline]);
        }
        return lead / 3;
    };
}

struct Claim {
    const char* text;
    std::vector<Effect> effects; ///< all must hold: a claim about the baselines has one for each
};

std::vector<Claim> paperClaims() {
    const std::vector byPoints{FewPoints, ManyPoints};
    const std::vector byHours{TwoHours, FourHours, NineHours};
    return {{"Fig. 6: the GA's cost falls from 15 to 40 points (%)", {costFalls(FewPoints, ManyPoints)}},
            {"Fig. 6: the GA is cheaper than nearest and cheapest (%)",
             {isCheaperThan(Nearest, byPoints), isCheaperThan(Cheapest, byPoints)}},
            {"Fig. 7: the GA's success rises from 15 to 40 points (points)",
             {successRises(FewPoints, ManyPoints)}},
            {"Fig. 7: it rises more than that of nearest and cheapest (points)",
             {gainsMoreThan(Nearest), gainsMoreThan(Cheapest)}},
            {"Fig. 8: the GA's cost falls from 4 to 9 h (%)", {costFalls(FourHours, NineHours)}},
            {"Fig. 8: the GA is cheaper than nearest and cheapest (%)",
             {isCheaperThan(Nearest, byHours), isCheaperThan(Cheapest, byHours)}},
            {"Fig. 9: the GA's success rises from 2 to 9 h (points)", {successRises(TwoHours, NineHours)}},
            {"Fig. 9: the GA delivers more than nearest and cheapest (points)",
             {deliversMoreThan(Nearest), deliversMoreThan(Cheapest)}}};
}

std::vector<Repeat> runReading(Reading reading) {
    const Experiment experiment = experimentFor(reading);
    std::vector<int> trials(experiment.trialCount());
    std::iota(trials.begin(), trials.end(), 0);
    std::vector<Repeat> repeats(experiment.repeats);
    runTrials(experiment, trials, static_cast<int>(std::thread::hardware_concurrency()),
              [&](int index, TrialResult result) {
                  repeats[index / CellCount].at(index % CellCount) = std::move(result);
              });
    return repeats;
}

std::ostream& printReading(Reading reading) {
    std::cout << ' ';
    for (std::size_t choice = 0; choice < choices.size(); ++choice) {
        std::cout << ' ' << choices.at(choice).name << '='
                  << choices.at(choice).values.at(reading[choice] ? 1 : 0);
    }
    return std::cout << ':';
}

void printOverview(Reading reading, const std::vector<Repeat>& repeats) {
    double legs = 0;
    double droneLegs = 0;
    std::array<double, CellCount> delivered{};
    for (const Repeat& repeat : repeats) {
        for (const RunOutcome& outcome : repeat[FourHours][Exact]) {
            legs += isDelivered(outcome) ? outcome.legs : 0;
            droneLegs += isDelivered(outcome) ? outcome.droneLegs : 0;
        }
        for (std::size_t cell = 0; cell < CellCount; ++cell) {
            delivered.at(cell) += percentDelivered(repeat.at(cell)[Ga]) / static_cast<double>(repeats.size());
        }
    }
    printReading(reading) << ' ' << 100 * droneLegs / legs << ';';
    for (const double share : delivered) {
        std::cout << ' ' << share;
    }
    std::cout << '\n' << std::flush;
}

void judge(const Claim& claim, const std::vector<std::vector<Repeat>>& readings) {
    std::cout << '\n' << claim.text << '\n';
    std::bitset<readingCount> holds;
    for (std::size_t reading = 0; reading < readingCount; ++reading) {
        printReading(reading);
        holds.set(reading);
        bool isReversed = false;
        for (const Effect& effect : claim.effects) {
            std::vector<double> samples;
            for (const Repeat& repeat : readings[reading]) {
                if (const auto sample = effect(repeat)) {
                    samples.push_back(*sample);
                }
            }
            const SignedRankTest test = signedRankTest(samples);
            if (test.pValue >= ValueTest::significance || test.effectSize <= 0) {
                holds.reset(reading);
            }
            isReversed = isReversed || (test.pValue < ValueTest::significance && test.effectSize < 0);
            std::cout << ' ' << estimateMean(samples).value_or(Estimate()).mean
                      << " (p = " << std::setprecision(3) << test.pValue << std::setprecision(1) << ')';
        }
        const char* otherwise = isReversed ? " reversed\n" : " not clear\n";
        std::cout << (holds[reading] ? " holds\n" : otherwise);
    }
    std::cout << "  Clear in " << holds.count() << " of " << readingCount
              << ". Of the 8 pairs that differ in one choice, the verdict changes in:";
    for (std::size_t choice = 0; choice < choices.size(); ++choice) {
        int changes = 0;
        for (std::size_t reading = 0; reading < readingCount; ++reading) {
            changes += holds[reading] && !holds[Reading(reading).flip(choice).to_ulong()] ? 1 : 0;
        }
        std::cout << ' ' << choices.at(choice).name << ' ' << changes;
    }
    std::cout << '\n';
}

} // namespace

int main() {
    std::cout << std::fixed << std::setprecision(1)
              << "% of the optimum's legs that fly at 4 h; % that the GA delivers at 15 and 40 points, and "
                 "at 2, 4 and 9 h\n";
    std::vector<std::vector<Repeat>> readings;
    for (std::size_t reading = 0; reading < readingCount; ++reading) {
        printOverview(reading, readings.emplace_back(runReading(reading)));
    }
    for (const Claim& claim : paperClaims()) {
        judge(claim, readings);
    }
}
