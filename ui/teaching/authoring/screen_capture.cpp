#include "ui/teaching/authoring/screen_capture.h"

#include "core/course/lessons/lesson_race.h"

namespace relaylab::ui {
namespace {

std::vector<Exhibit> exhibitsOfInspect(const View& view) {
    constexpr std::array pages{Exhibit::FamilyTree, Exhibit::Stall, Exhibit::Fitness, Exhibit::Pseudocode,
                               Exhibit::Settings};
    // Some tabs have no matching picture in Present.
    const auto page = static_cast<std::size_t>(view.runPage);
    const std::array panes{Exhibit::Plot, Exhibit::Map, Exhibit::Population,
                           page < pages.size() ? pages.at(page) : Exhibit::Population};
    if (view.enlarged) {
        return {panes.at(static_cast<std::size_t>(*view.enlarged))};
    }
    return {Exhibit::Plot, view.runPage == View().runPage ? Exhibit::Population : panes.back()};
}

std::vector<Exhibit> exhibitsOf(const Workspace& workspace) {
    const View& view = *workspace.view;
    if (view.stage == Stage::Inspect) {
        return exhibitsOfInspect(view);
    }
    if (view.stage == Stage::Present) {
        return view.presents(Exhibit::Exercise) ? std::vector{Exhibit::Map} : view.exhibits;
    }
    const std::map<PlanPage, Exhibit> pages{{PlanPage::Compare, Exhibit::Compare},
                                            {PlanPage::WhatIf, Exhibit::WhatIf}};
    if (pages.contains(view.planPage)) {
        return {Exhibit::Map, pages.at(view.planPage)};
    }
    if (workspace.selection.leg()) {
        return {Exhibit::Map, Exhibit::Leg};
    }
    return {Exhibit::Map, isSearch(workspace.planning.planner()) ? Exhibit::Plot : Exhibit::Day};
}

void capturePlayback(const Playback& playback, LessonStep& step) {
    step.plays = playback.state() == Playback::State::Running && playback.isPaced();
    const bool isMidway = playback.isInsideGeneration() || playback.state() == Playback::State::Paused;
    step.generation =
        isMidway && playback.generation() >= 0 ? std::optional(playback.generation()) : std::nullopt;
    step.operation.reset();
    step.offset =
        step.generation && playback.isInsideGeneration() ? std::optional(playback.stepIndex()) : std::nullopt;
    // Only an operation with a name has live numbers.
    for (int kind = 0; step.offset && kind <= static_cast<int>(Landmark::NewBest); ++kind) {
        if (playback.find(static_cast<Landmark>(kind), 0) == step.offset) {
            step.operation = static_cast<Landmark>(kind);
            step.offset.reset();
        }
    }
}

} // namespace

LessonStep withScreenOf(const Workspace& workspace, LessonStep step) {
    const View& view = *workspace.view;
    const bool hadRace = step.shows(Exhibit::Race);
    const bool playsRace = step.plays || !hadRace;
    step.scenario = workspace.document.committed();
    step.planner = workspace.planning.builtInPlanner();
    step.seed = workspace.planning.seed();
    step.parcel = workspace.selection.parcel().value_or(0);
    step.view = {exhibitsOf(workspace), view.measure, view.whatIfRelease, view.showsOptimum,
                 view.overlays,         view.routes,  view.policy};
    std::erase_if(step.view.routes,
                  [&](const PointIds& route) { return !pointsNamed(*step.scenario, route); });
    step.leg = workspace.selection.leg();
    const Parcel* parcel = workspace.results().parcel();
    const Minute time = std::min(workspace.clock.minute(), minutesPerDay - 1);
    step.time = parcel != nullptr && parcel->release == time ? std::nullopt : std::optional(time);
    capturePlayback(workspace.playback, step);
    if (step.shows(Exhibit::Race)) {
        step.plays = playsRace; // the race has a cursor of its own
        // Without entrants, a step would give each planner its own timing, which would be unfair.
        if (!hadRace && step.entrants.isEmpty()) {
            std::ranges::transform(usualEntrants(step.scenario->ga), std::back_inserter(step.entrants),
                                   entrantText);
        }
    }
    return step;
}

bool hasOtherRuns(const Workspace& workspace) {
    const auto isComparison = [&](const Trials::Trial& trial) {
        return workspace.trials.applies(trial.variation);
    };
    return !workspace.shelf.pinned().empty() || !workspace.shelf.seeds().empty() ||
           std::ranges::any_of(workspace.trials.all(), isComparison);
}

bool isOnScreen(const Workspace& workspace, const LessonStep& step) {
    const LessonStep shown = withScreenOf(workspace);
    const Playback& playback = workspace.playback;
    const bool isSameOperation =
        shown.showsBreeding() == step.showsBreeding() &&
        (!step.showsBreeding() ||
         (shown.generation == step.generation &&
          playback.placeOf(step.operation, step.offset.value_or(0)) == playback.stepIndex()));
    return step.hasCity(*shown.scenario) && (isSameOperation || step.hidesResults) &&
           std::tie(shown.view, shown.planner, shown.seed, shown.parcel) ==
               std::tie(step.view, step.planner, step.seed, step.parcel);
}

} // namespace relaylab::ui
