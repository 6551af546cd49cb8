#pragma once

#include "ui/workspace/clock.h"
#include "ui/workspace/playback.h"

namespace relaylab::ui {

/// Keeps the run's cursor and the day's clock in step.
struct Conductor {
    Planning& planning;
    Playback& playback;
    Clock& clock;

    /// Chooses the planner, and shows its run from the start.
    void choosePlanner(Planner planner);
    /// To the shown parcel's release.
    void rewindClock();
    /// Plays the day on until the last parcel has arrived, from the start if it is over; or pauses it.
    void toggleClock();
    /// Plays the shown parcel from its release to its arrival.
    void playShownParcel();
};

} // namespace relaylab::ui
