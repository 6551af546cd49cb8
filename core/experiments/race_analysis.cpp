#include "core/experiments/race_analysis.h"

#include "core/experiments/analysis.h"

#include <cmath>
#include <numeric>
#include <set>

namespace relaylab {
namespace {

/// Each parcel's finished heats.
using HeatsByParcel = std::map<std::int64_t, std::vector<const HeatResult*>>;

/// For each parcel, the mean over its seeds.
struct ParcelScores {
    std::vector<double> quality;
    std::vector<double> speed;
};

/// About ten checkpoints for each power of ten. Whole numbers keep them the same on every processor.
std::vector<int> checkpointsUpTo(int budget) {
    std::set<int> counts{budget};
    for (std::int64_t decade = 1; decade < budget; decade *= 10) {
        for (const int tenths : {10, 12, 15, 20, 25, 30, 40, 50, 60, 80}) {
            counts.insert(static_cast<int>(std::min<std::int64_t>(budget, decade * tenths / 10)));
        }
    }
    return {counts.begin(), counts.end()};
}

std::optional<std::int64_t> firstHit(const Trace& trace, double optimum, double target) {
    const auto hit = std::ranges::find_if(
        trace.gains, [&](const Trace::Point& gain) { return percentAbove(gain.cost, optimum) <= target; });
    return hit == trace.gains.end() ? std::nullopt : std::optional(hit->evaluations);
}

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::vector<double> gapsAfter(const HeatsByParcel& parcels, int entrant, int evaluations) {
    std::vector<double> gaps;
    for (const auto& [parcel, heats] : parcels) {
        for (const HeatResult* heat : heats) {
            gaps.push_back(percentAbove(heat->traces[entrant].bestAfter(evaluations), heat->optimum));
        }
    }
    return gaps;
}

Checkpoint checkpointOf(const std::vector<double>& gaps, int evaluations) {
    Checkpoint point{evaluations, quantile(gaps, 0.25), quantile(gaps, 0.5), quantile(gaps, 0.75)};
    for (std::size_t target = 0; target < raceTargets.size(); ++target) {
        const auto hits = std::ranges::count_if(gaps, [&](double gap) { return gap <= raceTargets[target]; });
        point.shares[target] = static_cast<double>(hits) / static_cast<double>(gaps.size());
    }
    return point;
}

std::optional<double> expectedEvaluations(const HeatsByParcel& parcels, int entrant, double target,
                                          int budget) {
    std::int64_t spent = 0;
    int hits = 0;
    for (const auto& [parcel, heats] : parcels) {
        for (const HeatResult* heat : heats) {
            const auto hit = firstHit(heat->traces[entrant], heat->optimum, target);
            spent += hit.value_or(budget);
            hits += hit ? 1 : 0;
        }
    }
    return hits > 0 ? std::optional(static_cast<double>(spent) / hits) : std::nullopt;
}

double speedOf(const Trace& trace, double optimum, int budget) {
    double area = 0;
    for (const double target : raceTargets) {
        if (const auto hit = firstHit(trace, optimum, target)) {
            area += 1 - std::log(static_cast<double>(*hit)) / std::log(budget + 1.0);
        }
    }
    return area / raceTargets.size();
}

ParcelScores scoresOf(const HeatsByParcel& parcels, int entrant, int budget) {
    ParcelScores scores;
    for (const auto& [parcel, heats] : parcels) {
        std::vector<double> qualities;
        std::vector<double> speeds;
        for (const HeatResult* heat : heats) {
            qualities.push_back(heat->optimum / heat->traces[entrant].bestAfter(budget));
            speeds.push_back(speedOf(heat->traces[entrant], heat->optimum, budget));
        }
        scores.quality.push_back(meanOf(qualities));
        scores.speed.push_back(meanOf(speeds));
    }
    return scores;
}

Standing standingOf(const HeatsByParcel& parcels, int entrant, const ParcelScores& scores, int budget) {
    Standing standing{.entrant = entrant, .quality = meanOf(scores.quality), .speed = meanOf(scores.speed)};
    std::vector<double> gaps = gapsAfter(parcels, entrant, budget);
    standing.failures = static_cast<int>(std::erase_if(gaps, [](double gap) { return std::isinf(gap); }));
    if (!gaps.empty()) {
        standing.meanGap = meanOf(gaps);
    }
    for (std::size_t target = 0; target < raceTargets.size(); ++target) {
        standing.expectedEvaluations[target] =
            expectedEvaluations(parcels, entrant, raceTargets[target], budget);
    }
    for (const int evaluations : checkpointsUpTo(budget)) {
        standing.curve.push_back(checkpointOf(gapsAfter(parcels, entrant, evaluations), evaluations));
    }
    return standing;
}

Contest contestOf(const std::vector<double>& first, const std::vector<double>& second) {
    // Rounding must neither make a winner nor break a tie between ranks.
    constexpr double grains = 1e9;
    Contest contest;
    std::vector<double> differences;
    for (std::size_t parcel = 0; parcel < first.size(); ++parcel) {
        const double difference =
            differences.emplace_back(std::round((first[parcel] - second[parcel]) * grains));
        contest.wins += difference > 0 ? 1 : 0;
        contest.losses += difference < 0 ? 1 : 0;
    }
    contest.test = signedRankTest(std::move(differences));
    return contest;
}

void turnRound(Duel& duel) {
    std::swap(duel.first, duel.second);
    for (Contest* contest : {&duel.quality, &duel.speed}) {
        std::swap(contest->wins, contest->losses);
        std::swap(contest->test.positiveRanks, contest->test.negativeRanks);
        contest->test.effectSize = 0 - contest->test.effectSize; // which never gives −0
    }
}

/// Returns how many tests there are.
int correctTogether(std::vector<Duel>& duels) {
    std::vector<Contest*> contests;
    std::vector<double> pValues;
    for (Duel& duel : duels) {
        for (Contest* contest : {&duel.quality, &duel.speed}) {
            if (contest->isDefined()) {
                contests.push_back(contest);
                pValues.push_back(contest->test.pValue);
            }
        }
    }
    const std::vector<double> adjusted = holmAdjusted(pValues);
    for (std::size_t index = 0; index < contests.size(); ++index) {
        contests[index]->adjustedPValue = adjusted[index];
    }
    return static_cast<int>(contests.size());
}

/// Counts the entrants that beat this one, directly or through others, so each winner ranks above its loser.
int placeOf(int entrant, const std::vector<Duel>& duels) {
    std::vector<int> ahead{entrant};
    for (std::size_t next = 0; next < ahead.size(); ++next) {
        for (const Duel& duel : duels) {
            if (duel.isDecided() && duel.second == ahead[next] &&
                std::ranges::count(ahead, duel.first) == 0) {
                ahead.push_back(duel.first);
            }
        }
    }
    return static_cast<int>(ahead.size());
}

void rankEntrants(RaceAnalysis& analysis) {
    for (Duel& duel : analysis.duels) {
        if (duel.isDecided() && (duel.quality.isClear() ? duel.quality : duel.speed).test.effectSize < 0) {
            turnRound(duel);
        }
    }
    for (Standing& standing : analysis.ranking) {
        standing.place = placeOf(standing.entrant, analysis.duels);
    }
    std::ranges::stable_sort(analysis.ranking, {}, [](const Standing& standing) {
        return std::tuple(standing.place, -std::round(standing.quality * 1e9), -standing.speed);
    });
    const auto rowOf = [&](int entrant) {
        return std::ranges::find(analysis.ranking, entrant, &Standing::entrant) - analysis.ranking.begin();
    };
    for (Duel& duel : analysis.duels) {
        if (!duel.isDecided() && rowOf(duel.first) > rowOf(duel.second)) {
            turnRound(duel);
        }
    }
    std::ranges::sort(analysis.duels, {},
                      [&](const Duel& duel) { return std::pair(rowOf(duel.first), rowOf(duel.second)); });
}

} // namespace

RaceAnalysis analyseRace(const Race& race, const RaceResults& results) {
    RaceAnalysis analysis{.heats = static_cast<int>(results.size())};
    HeatsByParcel parcels;
    std::set<std::int64_t> leftOut;
    for (const auto& [index, result] : results) {
        if (result.traces.empty()) {
            leftOut.insert(index % race.parcelCount());
        } else {
            parcels[index % race.parcelCount()].push_back(&result);
            ++analysis.runs;
        }
    }
    analysis.parcels = static_cast<int>(parcels.size());
    analysis.parcelsLeftOut = static_cast<int>(leftOut.size());
    if (parcels.empty()) {
        return analysis;
    }

    std::vector<ParcelScores> scores;
    for (int entrant = 0; entrant < std::ssize(race.entrants); ++entrant) {
        scores.push_back(scoresOf(parcels, entrant, race.budget));
        analysis.ranking.push_back(standingOf(parcels, entrant, scores.back(), race.budget));
        for (int rival = 0; rival < entrant; ++rival) {
            analysis.duels.push_back({rival, entrant,
                                      contestOf(scores[rival].quality, scores[entrant].quality),
                                      contestOf(scores[rival].speed, scores[entrant].speed)});
        }
    }
    const int tests = correctTogether(analysis.duels);
    const double leastPValue = std::ldexp(2.0, -analysis.parcels);
    analysis.isTooSmall = tests > 0 && !Contest{.adjustedPValue = leastPValue * tests}.isClear();
    analysis.parcelsNeeded = leastRepeatsFor(tests);
    rankEntrants(analysis);
    return analysis;
}

} // namespace relaylab
