#pragma once

#include "ui/common/plan_parts.h"
#include "ui/compare/race/lane.h"

namespace relaylab::ui {

/// Runs each entrant on the shown parcel at full speed, and again after every change of the scenario or the
/// seed. They run side by side, so a slow or failing one holds up no other.
class RaceLaps : public QObject {
    Q_OBJECT

public:
    explicit RaceLaps(const PlanParts& parts);

    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    /// The entrants of the lanes that can run.
    [[nodiscard]] std::vector<Entrant> entrants() const;
    [[nodiscard]] int budget() const { return ownBudget_.value_or(parts_.document.scenario().ga.budget()); }
    [[nodiscard]] bool isTimed() const { return isTimed_; }
    /// Whether there is a parcel to race on, and no lesson hides its results.
    [[nodiscard]] bool isOpen() const;
    [[nodiscard]] bool isBusy() const;

    /// An entrant that was there before keeps its lap.
    void setField(const std::vector<Starter>& field);
    /// Until this is called, the race uses the scenario's budget.
    void setBudget(int budget);
    /// Timed laps run one after another, since those that share a processor slow each other down.
    void setTimed(bool isTimed);
    /// Stops the laps, which keep what they have found.
    void stop();
    /// Runs the laps that were stopped.
    void resume();

signals:
    void changed();
    void stopped();

private:
    void follow();
    void collect();
    void planIfStopped();

    PlanParts parts_;
    std::optional<int> ownBudget_;
    bool isTimed_ = false;
    std::vector<Lane> lanes_;
    QTimer gesturePause_;
    Runs runs_; ///< one for each lane that has an entrant
};

} // namespace relaylab::ui
