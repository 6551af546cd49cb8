#include "core/planners/evaluator.h"

#include "core/planners/cancellation.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

/// As many as a GA has generations by default, so that both play back alike.
constexpr int mostSteps = 200;
constexpr std::size_t mostDotsInStep = 100;
constexpr std::size_t mostKnown = 20000;

int evaluationsInStep(int budget) {
    return (budget + mostSteps - 1) / mostSteps;
}

void drawChain(StepPicture& picture, const Genes& chain, float weight) {
    for (std::size_t next = 1; next < chain.size(); ++next) {
        picture.links.push_back({chain[next - 1], chain[next], weight});
    }
}

} // namespace

Evaluator::Evaluator(SearchRequest request, Draw draw)
    : request_(std::move(request)), draw_(std::move(draw)),
      settings_(withKnownTiming(request_.options.planner, request_.options.ga)),
      problem_(request_.problem->clone()), budget_(settings_.budget()) {
    check(settings_);
}

int Evaluator::stepCount(int budget) {
    return (budget + evaluationsInStep(budget) - 1) / evaluationsInStep(budget);
}

std::optional<Solution> Evaluator::price(const Genes& genes, Problem::Late late) {
    throwIfCancelled(request_.stop);
    // A step closes only now, so that its picture shows what the search made of its last chromosome.
    if (count_ - stepStart_ >= evaluationsInStep(budget_)) {
        closeStep();
    }
    ++count_;
    auto solution = decode(genes, late);
    if (solution) {
        latest_ = genes;
    }
    if (!solution || solution->minutesLate > 0) {
        return solution;
    }
    dots_.push_back({count_, solution->cost});
    if (!bestCost_ || isCheaper(solution->cost, *bestCost_)) {
        best_ = std::make_shared<const Route>(solution->route);
        bestCost_ = solution->cost;
        mark(StepPicture::Dot::Kind::Gain);
        if (request_.observer != nullptr) {
            request_.observer->gained(count_, solution->cost, solution->route);
        }
    }
    return solution;
}

/// Only a search that follows late solutions comes back to the same chromosomes often enough for a cache.
std::optional<Solution> Evaluator::decode(const Genes& genes, Problem::Late late) {
    if (late == Problem::Late::Rejected) {
        return problem_->decode(genes, settings_, late);
    }
    if (known_.size() >= mostKnown) {
        known_.clear();
    }
    const auto [entry, isNew] = known_.try_emplace(genes);
    std::optional<Solution>& solution = entry->second;
    if (isNew) {
        solution = problem_->decode(genes, settings_, late);
    }
    if (solution) {
        solution->stages.reset(); // only a GA shows them, and they would take most of the cache's memory
    }
    return solution;
}

void Evaluator::mark(StepPicture::Dot::Kind kind) {
    if (!dots_.empty() && dots_.back().evaluation == count_) {
        dots_.back().kind = kind;
    }
}

void Evaluator::closeStep() {
    GenerationSummary summary{
        .generation = static_cast<int>(plan_.history.size()), .bestSoFar = bestCost_, .evaluations = count_};
    const auto onTime = static_cast<double>(dots_.size());
    for (const StepPicture::Dot& dot : dots_) {
        summary.meanCost = summary.meanCost.value_or(0) + dot.cost / onTime;
    }
    plan_.history.push_back(summary);
    if (request_.onStep) {
        auto picture = std::make_shared<StepPicture>();
        const std::size_t stride = (dots_.size() + mostDotsInStep - 1) / mostDotsInStep;
        for (std::size_t index = 0; index < dots_.size(); ++index) {
            if (index % stride == 0) {
                picture->dots.push_back(dots_[index]);
            }
        }
        if (draw_) {
            draw_(*picture);
        } else {
            drawChromosome(*picture, *problem_, latest_, 1);
        }
        request_.onStep({count_, best_, summary.meanCost, onTime / static_cast<double>(count_ - stepStart_),
                         std::move(picture), bestCost_});
    }
    dots_.clear();
    stepStart_ = count_;
}

Plan Evaluator::finish() {
    if (count_ > stepStart_) {
        closeStep();
    }
    if (best_) {
        plan_.status = Status::Delivered;
        plan_.route = *best_;
    } else {
        plan_.reason = Reason::NothingFound;
    }
    return std::move(plan_);
}

void drawChromosome(StepPicture& picture, const Problem& problem, const Genes& genes, float weight) {
    drawChain(picture, problem.withEnds(genes), weight);
}

void drawChromosome(StepPicture& picture, const Trip& trip, const Genes& genes, float weight) {
    drawChain(picture, withEnds(trip, genes), weight);
}

} // namespace relaylab
