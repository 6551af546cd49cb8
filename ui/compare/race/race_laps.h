#pragma once

#include "ui/compare/race/lane.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// Runs each entrant on the shown parcel at full speed, and again after every change of the scenario or the
/// seed. Each has a worker, so a slow or failing one holds up no other.
class RaceLaps : public QObject {
    Q_OBJECT

public:
    struct Parts {
        Jobs& jobs;
        const Document& document;
        Planning& planning;
    };

    explicit RaceLaps(const Parts& parts);

    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    /// Those of the lanes that can run.
    [[nodiscard]] std::vector<Entrant> entrants() const;
    [[nodiscard]] int budget() const { return course_.budget; }
    [[nodiscard]] bool isTimed() const { return isTimed_; }
    /// Whether there is a parcel to race on, and no lesson hides its results.
    [[nodiscard]] bool isOpen() const;
    [[nodiscard]] bool isBusy() const;

    /// An entrant that was there before keeps its lap.
    void setField(const std::vector<Starter>& field);
    /// Until this is called, it is the scenario's.
    void setBudget(int budget);
    /// Timed laps run one after another, since those that share a processor slow each other down.
    void setTimed(bool isTimed);
    /// What has been found stays.
    void stop();
    /// Runs the laps that were stopped.
    void resume();

signals:
    void changed();
    void stopped();

private:
    /// All that a lap depends on, besides its entrant.
    struct Course {
        Snapshot scenario;
        std::optional<int> parcel;
        Seed seed = 1;
        int budget = 1;
        bool isHeld = false;
        int planning = 0;

        bool operator==(const Course&) const = default;
    };

    void followCourse();
    void startDue();
    void start(std::size_t place);
    void clear(std::size_t place);
    /// The lane that this worker runs, which may have moved since it began.
    Lane& laneOf(const Worker* worker);

    Parts parts_;
    Course course_;
    std::optional<int> ownBudget_;
    bool isTimed_ = false;
    std::vector<Lane> lanes_;
    QTimer gesturePause_;
    /// One for each lane, in their order, and then spare ones: to delete a worker would wait for its job.
    std::vector<std::unique_ptr<StoppableWorker>> workers_;
};

} // namespace relaylab::ui
