#pragma once

#include "core/planners/stall.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// The parts of the workspace that the panels of a run use.
struct RunParts {
    RunParts(Workspace& all)
        : notices(all.notices), document(all.document), selection(all.selection), view(all.view),
          planning(all.planning), playback(all.playback), shelf(all.shelf), trials(all.trials) {}

    Notices& notices;
    Document& document;
    Selection& selection;
    ViewState& view;
    Planning& planning;
    Playback& playback;
    RunShelf& shelf;
    Trials& trials;

    /// The members of the cursor's generation. There are none until it has been run again.
    [[nodiscard]] std::span<const Individual> population() const;
    /// Why there is no population to show.
    [[nodiscard]] QString emptyText() const;
};

/// The operator's name in this run, where a crossover of its own is a script's or else the problem's.
QString operatorText(Operator kind, const LiveRun& run);

/// Why the champion costs more than the optimum. Only a route has a part that is timing.
std::optional<Stall> stallOf(const std::shared_ptr<const Champion>& champion, const LiveRun& run);

struct ChosenMember {
    Individual member;
    int generation = 0; ///< the cursor's, or else one in which it was alive
};

/// The selected chromosome, if it is in the cursor's population or in the family tree.
std::optional<ChosenMember> chosenMember(const Selection& selection, const Playback& playback);

} // namespace relaylab::ui
