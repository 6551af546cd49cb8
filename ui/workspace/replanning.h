#pragma once

#include "ui/workspace/clock.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// A surprised parcel is planned several times. This shows the plan that holds at the clock's time, and stops
/// the clock while a replanning is played back.
class Replanning : public QObject {
    Q_OBJECT

public:
    Replanning(const Document& document, const ViewState& view, Clock& clock, Planning& planning,
               Playback& playback);

    /// The minute of a surprise that is drawn now. Nothing unless the day plays or stands mid-journey.
    [[nodiscard]] std::optional<Minute> possibleAnnouncement() const;
    /// Whether the run on show was started here, and so must not rewind the day when it ends.
    [[nodiscard]] bool ownsRun() const { return ownsRun_; }
    /// Whether the clock will go on by itself.
    [[nodiscard]] bool isHolding() const { return resumeUntil_.has_value(); }

    /// Holds the clock at this minute.
    void beginSurprise(Minute announced);
    /// Shows the replanning if the surprise was made, and lets the clock go on.
    void endSurprise(bool isMade);

private:
    void follow();
    void hold(Minute time);
    void showRun();
    void goOnIfShown();

    const Document& document_;
    const ViewState& view_;
    Clock& clock_;
    Planning& planning_;
    Playback& playback_;
    std::optional<Minute> drawn_;
    std::optional<double> resumeUntil_;
    bool ownsRun_ = false;
    QTimer leastHold_;
};

} // namespace relaylab::ui
