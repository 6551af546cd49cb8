#include "core/io/race/entrant_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

bool timesByStages(const Entrant& entrant) {
    return isSearch(entrant.options.planner) && timingOf(entrant.options) == Timing::TwoStage;
}

bool timesAtBest(const Entrant& entrant) {
    return isSearch(entrant.options.planner) && !timesByStages(entrant);
}

template <bool Advantages::*Advantage>
bool enjoys(const Entrant& entrant) {
    return entryOf(entrant.options.planner).advantages(entrant.options.ga).*Advantage;
}

bool answersAtOnce(const Entrant& entrant) {
    return !isSearch(entrant.options.planner);
}

bool mayGiveUp(const Entrant& entrant) {
    return isGenetic(entrant.options.planner) && entrant.options.ga.patience > 0;
}

bool hasScript(const Entrant& entrant) {
    return stampOf(entrant).has_value();
}

} // namespace

QStringList fairnessNotes(std::span<const Entrant> entrants, bool isOnTime) {
    QStringList notes;
    // What holds for every entrant is no unfairness.
    const auto note = [&](bool (*holdsFor)(const Entrant&), const QString& text) {
        QStringList names;
        for (const Entrant& entrant : entrants) {
            if (holdsFor(entrant)) {
                names << oneLine(entrant.name);
            }
        }
        if (!names.isEmpty() && names.size() < std::ssize(entrants)) {
            notes << text.arg(names.join(Text::tr("; ", "between the names of entrants")));
        }
    };
    if (std::ranges::any_of(entrants, timesAtBest)) {
        note(timesByStages, Text::tr("Routes timed by the two stages can miss the best modes and waits "
                                     "(%1). To compare the searches alone, give all the same timing."));
    }
    note(enjoys<&Advantages::usesBounds>,
         Text::tr("Local search skips moves by bounds that count as no evaluation (%1)."));
    note(enjoys<&Advantages::usesDistances>,
         Text::tr("Looking up distances to choose points counts as no evaluation (%1)."));
    note(enjoys<&Advantages::coolsByBudget>,
         Text::tr(
             "Cooling spans the whole budget, so a shorter run can beat the early part of the curve (%1)."));
    note(answersAtOnce,
         Text::tr(
             "A planner that does not search counts as one evaluation, however many legs it prices (%1)."));
    note(mayGiveUp, Text::tr("Patience can end a run before its evaluations are spent (%1)."));
    note(hasScript,
         isOnTime
             ? Text::tr("Python is far slower than the built-in code, so compare it by evaluations (%1).")
             : Text::tr("What a script works out for itself counts as no evaluation (%1)."));
    return notes;
}

} // namespace relaylab
