#pragma once

#include "core/planners/lineage.h"
#include "core/planners/replay.h"

namespace relaylab {

/// One kind of crossover, with its value in each enumeration that lists the kinds.
struct CrossoverEntry {
    CrossoverKind kind;
    std::optional<CrossoverChoice> choice; ///< absent where no setting can ask for it
    Operator tally;
    Landmark landmark;
};

inline constexpr std::array<CrossoverEntry, 5> crossoverTable{
    {{CrossoverKind::CutAndSplice, CrossoverChoice::CutAndSplice, Operator::CutAndSplice,
      Landmark::CutAndSplice},
     {CrossoverKind::SingleGene, CrossoverChoice::SingleGene, Operator::SingleGene, Landmark::SingleGene},
     {CrossoverKind::SeveralGenes, CrossoverChoice::SeveralGenes, Operator::SeveralGenes,
      Landmark::SeveralGenes},
     {CrossoverKind::InsideSwap, CrossoverChoice::InsideSwap, Operator::InsideSwap, Landmark::InsideSwap},
     {CrossoverKind::Own, std::nullopt, Operator::OwnCrossover, Landmark::OwnCrossover}}};

inline const CrossoverEntry& entryOf(CrossoverKind kind) {
    return *std::ranges::find(crossoverTable, kind, &CrossoverEntry::kind);
}

/// Nothing for BySimilarity, which picks a kind for each couple.
inline std::optional<CrossoverKind> kindOf(CrossoverChoice choice) {
    const auto entry = std::ranges::find(crossoverTable, choice, &CrossoverEntry::choice);
    return entry == crossoverTable.end() ? std::nullopt : std::optional(entry->kind);
}

} // namespace relaylab
