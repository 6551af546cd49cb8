#include "ui/workspace/ghost.h"

namespace relaylab::ui {

Ghost::Ghost(const Document& document, const Selection& selection, const Planning& planning,
             const Playback& playback)
    : planning_(planning) {
    connect(&document, &Document::aboutToChange, this, [this, &playback] {
        const Results& results = planning_.results();
        const auto shown = playback.shown();
        before_.reset();
        fade_.stop();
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
        parcel_ = *results.parcel();
        planner_ = planning_.planner();
        seed_ = planning_.seed();
    });
    // A user who watches or steps through the run has moved on from the change.
    connect(&playback, &Playback::changed, this, [this, &playback] {
        if (before_ && (playback.state() == Playback::State::Paused || playback.isPaced())) {
            clear();
        }
    });
    connect(&document, &Document::gestureCancelled, this, &Ghost::clear);
    connect(&document, &Document::replaced, this, &Ghost::clear);
    connect(&selection, &Selection::parcelChanged, this, &Ghost::clear);

    fade_.setDuration(8000);
    fade_.setKeyValues({{0, 1.0}, {0.85, 1.0}, {1, 0.0}});
    connect(&fade_, &QVariantAnimation::valueChanged, this, &Ghost::changed);
    connect(&fade_, &QVariantAnimation::finished, this, &Ghost::clear);
    const auto fadeOncePlanned = [this, &document] {
        const bool isPlanned = planning_.results().outcome() != nullptr || !planning_.isBusy();
        if (before_ && isPlanned && !document.isInGesture()) {
            fade_.start();
        } else {
            fade_.stop();
        }
    };
    connect(&document, &Document::stateChanged, this, fadeOncePlanned);
    connect(&planning, &Planning::changed, this, fadeOncePlanned);
}

const Ghost::Before* Ghost::before() const {
    const Parcel* parcel = planning_.results().parcel();
    // An import can give the same id to a parcel between two other places.
    const bool isComparable = before_ && parcel != nullptr && parcel->id == parcel_.id &&
                              (parcel->from == parcel_.from || parcel->to == parcel_.to) &&
                              planner_ == planning_.planner() && seed_ == planning_.seed() &&
                              !planning_.isHeld();
    return isComparable ? &*before_ : nullptr;
}

double Ghost::opacity() const {
    return fade_.state() == QAbstractAnimation::Running ? fade_.currentValue().toDouble() : 1;
}

void Ghost::clear() {
    fade_.stop();
    before_.reset();
    emit changed();
}

} // namespace relaylab::ui
