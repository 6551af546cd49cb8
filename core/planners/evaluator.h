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
    explicit Evaluator(SearchRequest request, Draw draw = {});
    explicit Evaluator(const PlanRequest& request, Draw draw = {})
        : Evaluator(searchOf(request), std::move(draw)) {}

    /// The search's own clone of the problem, and the settings to call it with.
    Problem& problem() { return *problem_; }
    [[nodiscard]] const GaSettings& settings() const { return settings_; }

    [[nodiscard]] bool isSpent() const { return count_ >= budget_; }
    /// The share of the budget that is used.
    [[nodiscard]] double progress() const { return static_cast<double>(count_) / budget_; }

    /// One evaluation. Throws Cancelled.
    std::optional<Solution> price(const Genes& genes, Problem::Late late);
    /// One evaluation of a route, which may be late.
    std::optional<Route> evaluate(const Genes& genes) { return routeOf(price(genes, Problem::Late::Wanted)); }
    /// Quicker, for a search that has no use for a late route.
    std::optional<Route> evaluateOnTime(const Genes& genes) {
        return routeOf(price(genes, Problem::Late::Rejected));
    }
    /// Says what became of the latest chromosome. Otherwise only a new best counts as a gain.
    void mark(StepPicture::Dot::Kind kind);

    /// The cheapest solution that was on time.
    Plan finish();

    static int stepCount(int budget);

private:
    static std::optional<Route> routeOf(std::optional<Solution> solution) {
        return solution ? std::optional(std::move(solution->route)) : std::nullopt;
    }
    std::optional<Solution> decode(const Genes& genes, Problem::Late late);
    void closeStep();

    SearchRequest request_;
    Draw draw_;
    GaSettings settings_;
    std::unique_ptr<Problem> problem_;
    std::map<Genes, std::optional<Solution>> known_; ///< saves time, but no evaluation
    int budget_;
    std::int64_t count_ = 0;
    std::int64_t stepStart_ = 0;
    std::vector<StepPicture::Dot> dots_; ///< of the open step
    Genes latest_;
    std::shared_ptr<const Route> best_;
    std::optional<double> bestCost_;
    Plan plan_;
};

/// Adds a link from each gene to the next, the ends included.
void drawChromosome(StepPicture& picture, const Problem& problem, const Genes& genes, float weight);
void drawChromosome(StepPicture& picture, const Trip& trip, const Genes& genes, float weight);

} // namespace relaylab
