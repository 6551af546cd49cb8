#pragma once

#include "ui/workspace/breeding.h"
#include "ui/workspace/planning.h"

#include <QElapsedTimer>

namespace relaylab::ui {

/// The plan that the map, the cards and the tables show.
struct ShownPlan {
    Planner planner = Planner::Paper;
    Plan plan;
    /// True where this is the optimum, which is shown until the search has a result.
    bool isStandIn = false;
};

/// The generation cursor. The GA runs ahead at full speed, and this moves over its records, so pausing,
/// stepping and scrubbing cannot change a result.
class Playback : public QObject {
    Q_OBJECT

public:
    enum class State { Running, Paused, Finished, Stopped };
    static constexpr double defaultPaceSeconds = 4;

    Playback(Jobs& jobs, Planning& planning);

    [[nodiscard]] State state() const { return state_; }
    /// The cursor's generation, or −1 while there is none to show.
    [[nodiscard]] int generation() const { return generation_; }
    /// The generations that the cursor has reached, which is what the plots draw.
    [[nodiscard]] std::span<const GenerationRecord> revealed() const;
    [[nodiscard]] const GenerationRecord* record() const;
    /// The search's state at the cursor. It is null for a GA.
    [[nodiscard]] const StepPicture* picture() const;
    /// The cursor's generation, run again. While the cursor moves it can be a few generations behind.
    [[nodiscard]] const std::shared_ptr<const Breeding>& replayed() const { return replayed_; }
    /// Whether the cursor stands inside its generation rather than at its end.
    [[nodiscard]] bool isInsideGeneration() const { return step_.has_value(); }
    /// The step under the cursor, once its generation has been run again.
    [[nodiscard]] const BreedingStep* step() const;
    [[nodiscard]] int stepIndex() const { return step_.value_or(0); }
    /// The first step of that kind in the cursor's generation. The search starts at `first` and wraps around.
    [[nodiscard]] std::optional<int> find(Landmark landmark, int first) const;
    [[nodiscard]] std::optional<ShownPlan> shown() const;
    /// A surprised parcel's journey is shown as it was known at a time. Any other plan is the same all day.
    [[nodiscard]] std::optional<ShownPlan> shownAt(double time) const;
    /// When the parcel arrives in the end. 0 while nothing is shown.
    [[nodiscard]] Minute arrival() const;
    /// The route is empty while no plan is shown.
    [[nodiscard]] Route shownRoute() const { return shown().value_or(ShownPlan()).plan.route; }
    /// Whether a run is being played back. The brief run after an edit does not count, as nobody could pause
    /// it.
    [[nodiscard]] bool isBeingWatched() const {
        return state_ == State::Running && (isPaced_ || generation_ >= 0);
    }
    [[nodiscard]] bool isPaced() const { return isPaced_; }
    /// The last generation that the cursor can go to now. A run that was stopped ends where it was shown to.
    [[nodiscard]] int lastReachable() const;
    [[nodiscard]] bool isReplaying() const { return replayer_.isBusy(); }
    /// Whether the picture will stay as it is until the user acts.
    [[nodiscard]] bool isAtRest() const;

    /// How long a run from its start takes to show. 0 is instant.
    [[nodiscard]] double paceSeconds() const { return paceSeconds_; }
    void setPaceSeconds(double seconds);

    /// Plans again and shows it at the set pace.
    void run();
    void pause();
    /// Pauses a run, resumes a paused one, or runs again.
    void toggle();
    /// Ends all of the window's background work, and leaves the cursor where it is.
    void stop();
    /// Moves the cursor. If the GA has not reached that generation yet, the cursor goes there once it has.
    void seek(int generation, std::optional<int> step = std::nullopt);
    void stepGeneration(int steps);
    void stepOperation(int steps);
    /// Goes to the next breeding step. From outside a generation, it enters the next generation that has
    /// parents.
    void stepIntoGeneration();
    /// Goes to the next such operation of the cursor's generation, starting over at its end. False if it has
    /// none.
    bool skipTo(Landmark landmark);
    /// Goes to `offset` steps after a generation's first such operation, as soon as that is known.
    void seek(int generation, Landmark landmark, int offset = 0);
    /// The index of that step, which is known once the cursor's generation has been run again.
    [[nodiscard]] int placeOf(std::optional<Landmark> landmark, int offset) const;

    /// Puts the cursor back after planning has restarted.
    void reset();
    /// Catches up with the results and the pace.
    void advance();

signals:
    /// The cursor has moved, or the planning's results have changed.
    void changed();
    void pacedRunFinished();

private:
    [[nodiscard]] std::optional<ShownPlan> shownOfRun() const;
    void resume();

    void requestReplay();
    void normaliseStep();
    [[nodiscard]] bool isReplayCurrent() const;
    [[nodiscard]] int lastGeneration() const;

    Jobs& jobs_;
    Planning& planning_;
    State state_ = State::Finished;
    double paceSeconds_ = defaultPaceSeconds;
    bool isPaced_ = false;
    bool hasReplayFailed_ = false; ///< a replay would fail again, so none starts until the next run
    int target_ = -1;              ///< where the cursor goes as soon as that generation exists
    int generation_ = -1;
    int furthest_ = -1;
    int resumedAt_ = 0;
    std::optional<int> step_;                        ///< below 0, it counts from the generation's end
    std::optional<std::pair<Landmark, int>> sought_; ///< a step to go to once the replay is there
    std::shared_ptr<const Breeding> replayed_;
    QElapsedTimer sinceResume_;
    QTimer ticker_;
    Worker replayer_;
};

} // namespace relaylab::ui
