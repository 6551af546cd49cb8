#pragma once

#include "ui/compare/race/race_laps.h"
#include "ui/workspace/playback.h"

namespace relaylab::ui {

/// How one lane stands at the cursor.
struct Standing {
    std::span<const Gain> gains; ///< up to the cursor
    int rank = 0;                ///< from 1, and 0 while it cannot be told
    bool isBehind = false;       ///< its lap is not known as far as the cursor
};

/// The displayed moment of the race. It moves over laps that have run ahead, so pausing and scrubbing
/// cannot change a result. Its axis is logarithmic, since most gains come early.
class RaceCursor : public QObject {
    Q_OBJECT

public:
    RaceCursor(RaceLaps& laps, const Playback& playback);

    [[nodiscard]] RaceLaps& laps() const { return laps_; }
    /// The cursor's place on its axis, from 0 to 1.
    [[nodiscard]] double position() const { return position_; }
    [[nodiscard]] bool isPlaying() const { return ticker_.isActive(); }

    /// These moments are in evaluations or, for timed laps, in milliseconds.
    [[nodiscard]] double first() const;
    [[nodiscard]] double last() const;
    [[nodiscard]] double now() const;
    [[nodiscard]] double momentOf(const Gain& gain) const;

    /// The cheaper route is ahead and, of two that cost the same, the one that was found sooner.
    [[nodiscard]] std::vector<Standing> standings() const;

    /// Plays the race from its start at the user's pace. If that pace is instant, it shows the end.
    void run();
    /// Pauses, goes on, or plays again.
    void toggle();
    void pause();
    void seek(double position);
    void seekMoment(double moment);

signals:
    void changed();

private:
    void play();
    void tick();

    RaceLaps& laps_;
    const Playback& playback_;
    double position_ = 0;
    QElapsedTimer sinceTick_;
    QTimer ticker_;
};

} // namespace relaylab::ui
