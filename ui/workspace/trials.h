#pragma once

#include "core/planners/diagnosis.h"
#include "ui/workspace/run_shelf.h"

namespace relaylab::ui {

/// Runs that differ from the live one in one way, laid beside it. Each gets the evaluations that the live
/// run has spent with the same seed. They follow every edit, and run 30 seeds once the live run has.
class Trials : public QObject {
    Q_OBJECT

public:
    struct Trial {
        Variation variation = Variation::NoSelection;
        std::optional<RunShelf::Run> run; ///< with the live run's seed
        std::vector<RunShelf::Run> seeds;
    };

    Trials(Jobs& jobs, const Planning& planning, const RunShelf& shelf);

    /// The latest last.
    [[nodiscard]] const std::vector<Trial>& all() const { return trials_; }
    [[nodiscard]] bool has(Variation variation) const {
        return std::ranges::count(trials_, variation, &Trial::variation) > 0;
    }
    /// Whether it would change the live run's settings.
    [[nodiscard]] bool applies(Variation variation) const;
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }

    void set(Variation variation, bool isOn);
    void clear();
    /// Drops what is no longer of the live run's scenario, parcel and settings.
    void followScenario();
    void startIfWanted();
    /// Until the next run or request.
    void stop();

signals:
    void changed();

private:
    [[nodiscard]] bool wantsSeeds() const { return std::ssize(shelf_.seeds()) == RunShelf::seedCount; }

    const Planning& planning_;
    const RunShelf& shelf_;
    std::vector<Trial> trials_;
    std::tuple<Snapshot, std::optional<int>, PlanOptions, int> subject_;
    bool isStopped_ = false;
    StoppableWorker worker_;
};

} // namespace relaylab::ui
