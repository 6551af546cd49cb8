#include "ui/inspect/inspector/run_parts.h"

#include "ui/common/wording.h"

namespace relaylab::ui {

std::span<const Individual> RunParts::population() const {
    return playback.replayed() ? std::span(playback.replayed()->population) : std::span<const Individual>();
}

QString RunParts::emptyText() const {
    if (planning.isHeld()) {
        return Wording::tr("Predict first.");
    }
    if (!planning.run().exists) {
        return noTripText();
    }
    if (!planning.run().isGa()) {
        return Wording::tr("Only a GA has a population.");
    }
    if (playback.replayed()) {
        return Wording::tr("No chromosome has been valid so far.");
    }
    return playback.isAtRest() ? Wording::tr("Stopped. Press Run to plan again.") : QString();
}

QString operatorText(Operator kind, const LiveRun& run) {
    return kind == Operator::OwnCrossover && !run.isOfRoutes() ? Wording::tr("Crossover")
                                                               : operatorText(kind);
}

std::optional<Stall> stallOf(const std::shared_ptr<const Champion>& champion, const LiveRun& run) {
    const auto optimum = run.optimum();
    if (!champion || !optimum) {
        return std::nullopt;
    }
    if (const RouteProblem* routes = run.routes()) {
        return explainStall(routes->network(), routes->trip(), champion->route, run.optimalRoute);
    }
    return Stall{.wrongPoints = isCheaper(*optimum, champion->cost()) ? champion->cost() - *optimum : 0};
}

std::optional<ChosenMember> chosenMember(const Selection& selection, const Playback& playback) {
    const auto& genes = selection.chromosome();
    const GenerationRecord* record = playback.record();
    if (!genes || record == nullptr) {
        return std::nullopt;
    }
    if (const auto& replayed = playback.replayed()) {
        if (const auto member = std::ranges::find(replayed->population, *genes, &Individual::genes);
            member != replayed->population.end()) {
            return ChosenMember{*member, replayed->summary.generation};
        }
    }
    for (const Ancestor* ancestor = record->champion ? record->champion->ancestor.get() : nullptr;
         ancestor != nullptr; ancestor = ancestor->parent.get()) {
        if (ancestor->individual.genes == *genes) {
            return ChosenMember{ancestor->individual, ancestor->generation};
        }
        if (const auto& mate = ancestor->mate; mate && mate->genes == *genes) {
            return ChosenMember{*mate, ancestor->generation - 1};
        }
    }
    return std::nullopt;
}

} // namespace relaylab::ui
