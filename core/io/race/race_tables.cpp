#include "core/io/race/race_tables.h"

#include "core/io/export/csv.h"
#include "core/io/lists.h"

#include <cmath>

namespace relaylab {
namespace {

std::optional<double> ifFinite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QStringList targetHeadings(const QString& pattern) {
    return mapped(raceTargets, [&](double target) { return pattern.arg(target); });
}

} // namespace

QByteArray tracesToCsv(const Race& race, const RaceResults& results) {
    Csv csv({"entrant", "city", "parcel", "seed", "evaluations", "best", "optimum", "gap_percent", "repeat",
             "last"},
            Csv::Reader::Script);
    for (const auto& [index, result] : results) {
        const Heat heat = heatAt(race, index);
        const std::string city = cityName(race, heat.city);
        const std::string parcel = parcelId(race, heat);
        for (std::size_t entrant = 0; entrant < result.traces.size(); ++entrant) {
            const Trace& trace = result.traces[entrant];
            std::vector<Trace::Point> points = trace.gains;
            if (points.empty() || points.back().evaluations < trace.evaluations) {
                points.push_back({trace.evaluations, trace.bestAfter(trace.evaluations)});
            }
            for (const Trace::Point& point : points) {
                csv.cells(race.entrants[entrant].name, city, parcel, heat.seed);
                csv.cells(point.evaluations, ifFinite(point.cost), result.optimum);
                csv.cells(ifFinite(percentAbove(point.cost, result.optimum)), heat.repeat + 1);
                csv.text(std::string_view(&point == &points.back() ? "true" : "false")).endRow();
            }
        }
    }
    return csv.bytes();
}

QByteArray curvesToCsv(const Race& race, const RaceAnalysis& analysis) {
    Csv csv(QStringList{"entrant", "evaluations", "median_gap_percent", "lower_quartile", "upper_quartile"} +
                targetHeadings("share_within_%1"),
            Csv::Reader::Script);
    for (const Standing& standing : analysis.ranking) {
        for (const Checkpoint& point : standing.curve) {
            csv.cells(race.entrants[standing.entrant].name, point.evaluations);
            csv.cells(ifFinite(point.medianGap), ifFinite(point.lowerGap), ifFinite(point.upperGap));
            for (const double share : point.shares) {
                csv.number(share);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

QByteArray rankingToCsv(const Race& race, const RaceAnalysis& analysis) {
    Csv csv(QStringList{"place", "entrant", "runs", "failures", "median_gap_percent", "mean_gap_percent",
                        "quality", "speed"} +
                targetHeadings("evaluations_to_%1"),
            Csv::Reader::Script);
    for (const Standing& standing : analysis.ranking) {
        csv.cells(standing.place, race.entrants[standing.entrant].name);
        csv.cells(analysis.runs, standing.failures);
        csv.cells(ifFinite(standing.curve.back().medianGap), standing.meanGap);
        csv.cells(standing.quality, standing.speed);
        for (const std::optional<double> expected : standing.expectedEvaluations) {
            csv.number(expected);
        }
        csv.endRow();
    }
    return csv.bytes();
}

QByteArray duelsToCsv(const Race& race, const RaceAnalysis& analysis) {
    Csv csv({"first", "second", "measure", "parcels", "wins", "losses", "p", "p_holm", "effect_size"},
            Csv::Reader::Script);
    for (const Duel& duel : analysis.duels) {
        for (const auto& [measure, contest] : {std::pair{"quality", duel.quality}, {"speed", duel.speed}}) {
            csv.cells(race.entrants[duel.first].name, race.entrants[duel.second].name, measure);
            csv.cells(analysis.parcels, contest.wins, contest.losses);
            for (const double value :
                 {contest.test.pValue, contest.adjustedPValue, contest.test.effectSize}) {
                csv.number(contest.isDefined() ? std::optional(value) : std::nullopt);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

} // namespace relaylab
