#pragma once

#include "core/io/session.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// Runs kept beside the live one: pinned runs, and many seeds of the present settings.
class RunShelf : public QObject {
    Q_OBJECT

public:
    static constexpr int seedCount = 30;

    /// Of a record, only its numbers are kept.
    struct Run {
        PlanOptions options;
        std::vector<GenerationRecord> generations;
    };

    RunShelf(Jobs& jobs, const Planning& planning);

    /// They last until they are removed, and know when the scenario is no longer theirs.
    [[nodiscard]] const std::vector<PinnedRun>& pinned() const { return pinned_; }
    /// For seeds 1, 2, … as far as they are done. They last while only the seed changes.
    [[nodiscard]] const std::vector<Run>& seeds() const { return seeds_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] bool canPin() const;

    /// The oldest pin makes room for a fifth.
    void pin();
    /// Takes the pins of a scenario that has just been opened.
    void restore(const std::vector<PinnedRun>& pins);
    void runSeeds();
    void clear();
    void followScenario();

signals:
    void changed();
    void madeRoom();

private:
    const Planning& planning_;
    Snapshot scenario_;
    std::optional<int> parcel_;
    PlanOptions seedOptions_;
    int seededPlanning_ = 0;
    std::vector<PinnedRun> pinned_;
    std::vector<Snapshot> pinScenarios_; ///< null for a pin whose scenario was gone when it was saved
    std::vector<Run> seeds_;
    StoppableWorker worker_;
};

/// The parcel must have two different ends. Throws Cancelled.
/// A GA ends early after a generation for which `isEnough` holds.
RunShelf::Run recordRun(const Network& network, const Parcel& parcel, const PlanOptions& options,
                        const std::stop_token& stop,
                        const std::function<bool(const GenerationSummary&)>& isEnough = {});

/// A pinned run in the form that plots read.
std::vector<GenerationRecord> recordsOf(const PinnedRun& pin);

} // namespace relaylab::ui
