#pragma once

#include "core/experiments/race.h"
#include "core/experiments/statistics.h"

#include <array>

namespace relaylab {

/// The gaps at which a run counts as near the optimum, in percent above it.
inline constexpr std::array raceTargets{10.0, 5.0, 1.0, 0.0};

template <class Value>
using ByTarget = std::array<Value, raceTargets.size()>;

/// An entrant's runs after a given number of evaluations. A run with no route on time has an infinite gap.
struct Checkpoint {
    int evaluations = 0;
    double lowerGap = 0; ///< the first quartile, in percent above the optimum
    double medianGap = 0;
    double upperGap = 0;
    ByTarget<double> shares{}; ///< of the runs that are within each target
};

struct Standing {
    int entrant = 0;
    /// The rank: 1 plus the number of entrants that clearly beat it, directly or through others. Ranks can be
    /// shared.
    int place = 1;
    int failures = 0;              ///< runs that found nothing on time
    std::optional<double> meanGap; ///< of the other runs
    /// The mean of optimum / best, to which a failure adds 0.
    double quality = 0;
    /// The mean area under the shares of all targets, from 0 to 1, on a logarithmic axis of evaluations.
    double speed = 0;
    /// All evaluations until the target, with the whole budget for each miss, divided by the hits.
    ByTarget<std::optional<double>> expectedEvaluations;
    std::vector<Checkpoint> curve; ///< the last is at the budget
};

/// Two entrants on one measure, parcel by parcel.
struct Contest {
    int wins = 0; ///< of the first
    int losses = 0;
    SignedRankTest test; ///< positive where the first is better
    double adjustedPValue = 1;

    [[nodiscard]] bool isDefined() const { return test.pairs > 0; }
    [[nodiscard]] bool isClear() const { return adjustedPValue < 0.05; }
};

struct Duel {
    int first = 0; ///< the winner, if there is one
    int second = 0;
    Contest quality;
    Contest speed;

    /// Whether one entrant clearly wins, on quality or else on speed.
    [[nodiscard]] bool isDecided() const { return quality.isClear() || speed.isClear(); }
};

struct RaceAnalysis {
    int heats = 0;   ///< that have finished
    int runs = 0;    ///< of each entrant
    int parcels = 0; ///< that were raced
    int parcelsLeftOut = 0;
    std::vector<Standing> ranking; ///< the best first; empty without a run
    std::vector<Duel> duels;       ///< each pair, in the order of the ranking
    /// Whether the parcels are so few that even winning on all of them would not be clear.
    bool isTooSmall = false;
    int parcelsNeeded = 0;
};

/// The seeds of one parcel share its difficulty, so each test takes one mean from each parcel. Holm's
/// correction covers all the defined tests of the race.
RaceAnalysis analyseRace(const Race& race, const RaceResults& results);

} // namespace relaylab
