#include "ui/workspace/conductor.h"

namespace relaylab::ui {

void Conductor::choosePlanner(Planner planner) {
    planning.setPlanner(planner);
    rewindClock();
    playback.run();
}

void Conductor::rewindClock() {
    const Parcel* parcel = planning.results().parcel();
    clock.setTime(parcel != nullptr ? parcel->release : 8 * minutesPerHour);
}

void Conductor::toggleClock() {
    if (clock.isPlaying()) {
        clock.pause();
        return;
    }
    const auto& parcels = planning.results().scenario->parcels;
    Minute start = parcels.empty() ? 0 : latestClockTime;
    Minute end = parcels.empty() ? minutesPerDay - 1 : 0;
    for (std::size_t index = 0; index < parcels.size(); ++index) {
        const Parcel& parcel = parcels[index];
        const bool isPlanned = index < planning.results().parcelPlans.size();
        start = std::min(start, parcel.release);
        end =
            std::max(end, isPlanned ? planning.results().parcelPlans[index].route.readyAt(parcel.release + 1)
                                    : parcel.deadline);
    }
    end = std::max(end, playback.arrival());
    if (clock.time() >= end) {
        clock.setTime(start);
    }
    clock.playUntil(end);
}

void Conductor::playShownParcel() {
    if (playback.shown()) {
        rewindClock();
        clock.playUntil(playback.arrival());
    }
}

} // namespace relaylab::ui
