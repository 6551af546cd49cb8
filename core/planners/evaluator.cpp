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

} // namespace

Evaluator::Evaluator(const PlanRequest& request, Draw draw)
    : request_(request), draw_(std::move(draw)), timing_(timingOf(request.options)),
      legs_(request.network, request.trip.weightKg), decoder_(request.network, request.trip),
      budget_(request.options.ga.budget()) {
    check(request.options.ga);
}

int Evaluator::stepCount(int budget) {
    return (budget + evaluationsInStep(budget) - 1) / evaluationsInStep(budget);
}

std::optional<Route> Evaluator::evaluate(const Genes& genes) {
    startEvaluation();
    if (known_.size() >= mostKnown) {
        known_.clear();
    }
    const auto [entry, isNew] = known_.try_emplace(genes);
    if (isNew) {
        entry->second = anyRoute(genes);
    }
    record(genes, entry->second);
    return entry->second;
}

std::optional<Route> Evaluator::evaluateOnTime(const Genes& genes) {
    startEvaluation();
    auto route = onTimeRoute(genes);
    record(genes, route);
    return route;
}

std::optional<Route> Evaluator::onTimeRoute(const Genes& genes) {
    if (timing_ == Timing::Best) {
        return decoder_.cheapest(genes);
    }
    const auto stages = bothStages(legs_, request_.trip, genes, request_.options.ga.changeThreshold);
    return stages ? std::optional(stages->result()) : std::nullopt;
}

std::optional<Route> Evaluator::anyRoute(const Genes& genes) {
    if (timing_ == Timing::Best) {
        return decoder_.best(genes);
    }
    if (repeatsAPoint(withEnds(request_.trip, genes))) {
        return std::nullopt;
    }
    if (auto route = onTimeRoute(genes)) {
        return route;
    }
    Trip extended = request_.trip;
    extended.deadline += lateHorizon;
    return stageOne(legs_, extended, genes);
}

/// A step closes only now, so that its picture shows what the search made of its last chromosome.
void Evaluator::startEvaluation() {
    throwIfCancelled(request_.stop);
    if (count_ - stepStart_ >= evaluationsInStep(budget_)) {
        closeStep();
    }
    ++count_;
}

void Evaluator::record(const Genes& genes, const std::optional<Route>& route) {
    if (!route) {
        return;
    }
    latest_ = genes;
    if (!request_.trip.isOnTime(*route)) {
        return;
    }
    dots_.push_back({count_, route->cost()});
    if (!best_ || isCheaper(route->cost(), best_->cost())) {
        best_ = std::make_shared<const Route>(*route);
        mark(StepPicture::Dot::Kind::Gain);
        if (request_.observer != nullptr) {
            request_.observer->improved(count_, *route);
        }
    }
}

void Evaluator::mark(StepPicture::Dot::Kind kind) {
    if (!dots_.empty() && dots_.back().evaluation == count_) {
        dots_.back().kind = kind;
    }
}

void Evaluator::closeStep() {
    GenerationSummary summary{.generation = static_cast<int>(plan_.history.size()), .evaluations = count_};
    if (best_) {
        summary.bestSoFar = best_->cost();
    }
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
            drawChromosome(*picture, request_.trip, latest_, 1);
        }
        request_.onStep({count_, best_, summary.meanCost, onTime / static_cast<double>(count_ - stepStart_),
                         std::move(picture)});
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

void drawChromosome(StepPicture& picture, const Trip& trip, const Genes& genes, float weight) {
    for (std::size_t leg = 0; leg <= genes.size(); ++leg) {
        const auto [from, to] = endsOfLeg(trip, genes, leg);
        picture.links.push_back({from, to, weight});
    }
}

} // namespace relaylab
