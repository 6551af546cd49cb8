#pragma once

#include "core/experiments/race_analysis.h"

#include <QStringList>

/// The words for a race's results, shared by the window and the command line.
namespace relaylab {

/// The cities, parcels, seeds and evaluations, in one line.
QString raceScope(const Race& race);

QStringList rankingHeadings();
/// A text for each heading.
QStringList rankingRow(const Race& race, const Standing& standing);

QString duelSentence(const Race& race, const Duel& duel, int parcels);

/// A sentence for each pair, after any about parcels that were left out or are too few.
QStringList raceSentences(const Race& race, const RaceAnalysis& analysis);

/// The scope, the ranking, the sentences and the notes on fairness, for a terminal.
QString raceReport(const Race& race, const RaceAnalysis& analysis);

} // namespace relaylab
