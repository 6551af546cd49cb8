#pragma once

#include "ui/planning/planning.h"

namespace relaylab::ui {

/// Runs kept beside the live one: pinned runs, and many seeds of the present settings.
class RunShelf : public QObject {
    Q_OBJECT

public:
    static constexpr int seedCount = 30;
    static constexpr std::size_t mostPins = 4;

    /// Of a record, only its numbers are kept.
    struct Run {
        PlanOptions options;
        std::vector<GenerationRecord> generations;
    };

    RunShelf(Jobs& jobs, const Planning& planning);

    /// They last while only the GA's settings, the seed or the planner change.
    [[nodiscard]] const std::vector<Run>& pinned() const { return pinned_; }
    /// For seeds 1, 2, … as far as they are done. They last while only the seed changes.
    [[nodiscard]] const std::vector<Run>& seeds() const { return seeds_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] bool canPin() const;

    /// The oldest pin makes room for a fifth.
    void pin();
    void runSeeds();
    void clear();

signals:
    void changed();

private:
    void dropWhatIsOutdated();

    const Planning& planning_;
    Snapshot scenario_;
    std::optional<int> parcel_;
    PlanOptions seedOptions_;
    std::vector<Run> pinned_;
    std::vector<Run> seeds_;
    StoppableWorker worker_;
};

} // namespace relaylab::ui
