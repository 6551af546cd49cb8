#include "core/io/race/race_text.h"

#include "core/io/export/aligned_text.h"
#include "core/io/number_text.h"
#include "core/io/race/entrant_text.h"
#include "core/io/text.h"

#include <cmath>

namespace relaylab {
namespace {

QString pValueText(const Contest& contest) {
    // The p-value is truncated, not rounded, so that a clear difference never reads as 0.050.
    return contest.adjustedPValue < 0.001
               ? QStringLiteral("p < 0.001")
               : "p = " + fixed(std::floor(contest.adjustedPValue * 1000) / 1000, 3);
}

} // namespace

QString raceScope(const Race& race) {
    const QString cities =
        race.givenCities.empty()
            ? Text::tr("%n city(s) of %1 points", nullptr, race.cities).arg(race.generator.points)
            : Text::tr("%n scenario(s)", nullptr, static_cast<int>(race.givenCities.size()));
    return Text::tr("%1, %2, %3, %4")
        .arg(cities, Text::tr("%n parcel(s) in all", nullptr, static_cast<int>(race.parcelCount())),
             Text::tr("%n seed(s) each", nullptr, race.seeds),
             Text::tr("%n evaluation(s) a run", nullptr, race.budget));
}

QStringList rankingHeadings() {
    QStringList headings{Text::tr("Place"), Text::tr("Entrant"), Text::tr("Median gap"), Text::tr("Failed")};
    for (const double target : raceTargets) {
        headings << Text::tr("To %1 %").arg(target);
    }
    return headings;
}

QStringList rankingRow(const Race& race, const Standing& standing) {
    const double gap = standing.curve.back().medianGap;
    QStringList row{QString::number(standing.place), oneLine(race.entrants[standing.entrant].name),
                    std::isfinite(gap) ? fixed(gap, 2) + " %" : absentText(),
                    QString::number(standing.failures)};
    for (const std::optional<double> expected : standing.expectedEvaluations) {
        row << (expected ? fixed(*expected, 0) : absentText());
    }
    return row;
}

QString duelSentence(const Race& race, const Duel& duel, int parcels) {
    const QString first = oneLine(race.entrants[duel.first].name);
    const QString second = oneLine(race.entrants[duel.second].name);
    const auto filled = [&](const QString& sentence, const Contest& contest) {
        return sentence.arg(first, second, QString::number(contest.wins), QString::number(contest.losses),
                            pValueText(contest));
    };
    if (duel.quality.isClear()) {
        return filled(Text::tr("%1 beats %2: it ends better on %3 of %n parcel(s), and worse on %4 (%5).",
                               nullptr, parcels),
                      duel.quality);
    }
    if (duel.speed.isClear()) {
        return filled(Text::tr("%1 beats %2 only on speed: it nears the optimum sooner on %3 of %n "
                               "parcel(s), and later on %4 (%5).",
                               nullptr, parcels),
                      duel.speed);
    }
    if (duel.quality.isDefined()) {
        return filled(Text::tr("%1 and %2 do not clearly differ: the first ends better on %3 of %n "
                               "parcel(s), and worse on %4 (%5).",
                               nullptr, parcels),
                      duel.quality);
    }
    return Text::tr("%1 and %2 end alike on every parcel, and neither is clearly sooner.").arg(first, second);
}

QStringList raceSentences(const Race& race, const RaceAnalysis& analysis) {
    QStringList sentences;
    if (analysis.parcelsLeftOut > 0) {
        sentences << Text::tr("%n parcel(s) left out: no route is on time, or the best one costs nothing.",
                              nullptr, analysis.parcelsLeftOut);
    }
    if (analysis.isTooSmall) {
        sentences << Text::tr("With only %n parcel(s), no difference can be told from luck, so all share "
                              "a place. That takes at least %1.",
                              nullptr, analysis.parcels)
                         .arg(analysis.parcelsNeeded);
    }
    for (const Duel& duel : analysis.duels) {
        sentences << duelSentence(race, duel, analysis.parcels);
    }
    return sentences;
}

QString raceReport(const Race& race, const RaceAnalysis& analysis) {
    QStringList blocks{raceScope(race)};
    if (!analysis.ranking.empty()) {
        std::vector<QStringList> rows{rankingHeadings()};
        for (const Standing& standing : analysis.ranking) {
            rows.push_back(rankingRow(race, standing));
        }
        blocks << aligned(rows, 2) +
                      Text::tr("Failed: of %n run(s), those with no route on time. To: the expected "
                               "evaluations until a run is that near the optimum.",
                               nullptr, analysis.runs);
    }
    blocks << raceSentences(race, analysis).join(u'\n');
    if (const QStringList notes = fairnessNotes(race.entrants); !notes.isEmpty()) {
        blocks << Text::tr("Not like for like:") + u'\n' + notes.join(u'\n');
    }
    blocks.removeAll(QString());
    return blocks.join(QLatin1String("\n\n")) + u'\n';
}

} // namespace relaylab
