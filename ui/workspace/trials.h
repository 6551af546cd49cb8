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
        std::shared_ptr<const Run> run; ///< with the live run's seed; null until it has ended
        RunList seeds;
    };

    Trials(Jobs& jobs, const Planning& planning, const RunShelf& shelf);

    /// The trials in the order in which they were added.
    [[nodiscard]] const std::vector<Trial>& all() const { return trials_; }
    [[nodiscard]] bool has(Variation variation) const {
        return std::ranges::count(trials_, variation, &Trial::variation) > 0;
    }
    /// Whether the variation would change the live run's settings.
    [[nodiscard]] bool applies(Variation variation) const;
    [[nodiscard]] bool isBusy() const { return runs_.isBusy(); }

    void set(Variation variation, bool isOn);
    void clear();
    /// Asks for the runs that match the live run and its seeds, as far as those have ended.
    void follow();
    /// Goes on after the window's Stop.
    void resume() { runs_.resume(); }

signals:
    void changed();

private:
    /// The trial's run with the live run's seed, and then one for each of the shelf's seeds.
    [[nodiscard]] std::vector<RunRequest> requestsFor(Variation variation) const;
    void collect();

    const Planning& planning_;
    const RunShelf& shelf_;
    std::vector<Trial> trials_;
    RunRequest live_;
    std::optional<std::int64_t> spent_; ///< the live run's evaluations, once it has ended
    std::optional<RunRequest::Goal> goal_;
    Runs runs_;
};

} // namespace relaylab::ui
