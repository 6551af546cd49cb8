#pragma once

#include "core/io/session.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/runs.h"

namespace relaylab::ui {

/// Runs kept beside the live one: pinned runs, and many seeds of the present settings.
class RunShelf : public QObject {
    Q_OBJECT

public:
    static constexpr int seedCount = 30;

    RunShelf(Jobs& jobs, const Planning& planning);

    /// Pins last until they are removed. After an edit they are marked as from an earlier scenario.
    [[nodiscard]] const std::vector<PinnedRun>& pinned() const { return pinned_; }
    /// The finished runs of seeds 1, 2 and so on. Any change other than that of the seed drops them.
    [[nodiscard]] RunList seeds() const { return runs_.allFinished(); }
    [[nodiscard]] bool isBusy() const { return runs_.isBusy(); }
    [[nodiscard]] bool canPin() const;

    /// Pins the live run. If there are four pins already, the oldest goes.
    void pin();
    /// Takes the pins of a scenario that has just been opened.
    void restore(const std::vector<PinnedRun>& pins);
    void runSeeds();
    void clear();
    void followScenario();

signals:
    void changed();
    void madeRoom();
    void seedsRequested();

private:
    const Planning& planning_;
    RunRequest seeded_; ///< the request of the seeds' runs, with the seed 0
    std::vector<PinnedRun> pinned_;
    std::vector<Snapshot> pinScenarios_; ///< null for a pin whose scenario was gone when it was saved
    Runs runs_;
};

/// A pinned run in the form that plots read.
std::vector<GenerationRecord> recordsOf(const PinnedRun& pin);

} // namespace relaylab::ui
