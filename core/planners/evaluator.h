#pragma once

#include "core/planners/decoder.h"
#include "core/planners/search.h"

#include <map>

namespace relaylab {

/// All that a search without generations shares with the others. It prices chromosomes, counts them against
/// the budget, remembers the best, and reports the run in steps.
class Evaluator {
public:
    using Draw = std::function<void(StepPicture&)>;

    /// `draw` adds the search's own state to a step's picture, and is called only while somebody watches.
    /// Throws std::invalid_argument for a setting out of range.
    explicit Evaluator(const PlanRequest& request, Draw draw = {});

    [[nodiscard]] bool isSpent() const { return count_ >= budget_; }
    /// The share of the budget that is used.
    [[nodiscard]] double progress() const { return static_cast<double>(count_) / budget_; }

    /// One evaluation, with the request's timing. A chromosome that cannot be on time gets a late route,
    /// which tells a search how far off it is: the fastest, or that of stage 1. Throws Cancelled.
    std::optional<Route> evaluate(const Genes& genes);
    /// Likewise, and quicker, for a search that has no use for a late route.
    std::optional<Route> evaluateOnTime(const Genes& genes);
    /// Says what became of the latest chromosome. Otherwise only a new best counts as a gain.
    void mark(StepPicture::Dot::Kind kind);

    /// The cheapest route that was on time.
    Plan finish();

    static int stepCount(int budget);

private:
    std::optional<Route> onTimeRoute(const Genes& genes);
    std::optional<Route> anyRoute(const Genes& genes);
    void startEvaluation();
    void record(const Genes& genes, const std::optional<Route>& route);
    void closeStep();

    const PlanRequest& request_;
    Draw draw_;
    Timing timing_;
    LegCache legs_;
    Decoder decoder_;
    std::map<Genes, std::optional<Route>> known_; ///< saves time, but no evaluation
    int budget_;
    std::int64_t count_ = 0;
    std::int64_t stepStart_ = 0;
    std::vector<StepPicture::Dot> dots_; ///< of the open step
    Genes latest_;
    std::shared_ptr<const Route> best_;
    Plan plan_;
};

/// Adds each leg of the chromosome.
void drawChromosome(StepPicture& picture, const Trip& trip, const Genes& genes, float weight);

} // namespace relaylab
