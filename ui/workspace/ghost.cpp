#include "ui/workspace/ghost.h"

namespace relaylab::ui {

Ghost::Ghost(const Document& document, const Selection& selection, const Planning& planning,
             const Playback& playback)
    : planning_(planning) {
    connect(&document, &Document::aboutToChange, this, [this, &playback] {
        const Results& results = planning_.results();
        const auto shown = playback.shown();
        before_.reset();
        if (!shown) {
            return;
        }
        // The new run goes straight to its end, so it is compared with the end of the old one.
        const Plan* chosen = results.outcome();
        before_ = {results.scenario,
                   (chosen != nullptr && !results.isSurprising ? *chosen : shown->plan).route,
                   {},
                   results.bound()};
        if (chosen != nullptr && chosen->status == Status::Delivered) {
            before_->cost = chosen->route.cost();
        }
        parcelId_ = results.parcel()->id;
        planner_ = planning_.planner();
        seed_ = planning_.seed();
    });
    // Watching or stepping through the run is another subject.
    connect(&playback, &Playback::changed, this, [this, &playback] {
        if (before_ && (playback.state() == Playback::State::Paused || playback.isPaced())) {
            clear();
        }
    });
    connect(&document, &Document::gestureCancelled, this, &Ghost::clear);
    connect(&document, &Document::replaced, this, &Ghost::clear);
    connect(&selection, &Selection::parcelChanged, this, &Ghost::clear);
}

const Ghost::Before* Ghost::before() const {
    const Parcel* parcel = planning_.results().parcel();
    const bool isComparable = before_ && parcel != nullptr && parcel->id == parcelId_ &&
                              planner_ == planning_.planner() && seed_ == planning_.seed() &&
                              !planning_.isHeld();
    return isComparable ? &*before_ : nullptr;
}

void Ghost::clear() {
    before_.reset();
    emit changed();
}

} // namespace relaylab::ui
