#include "core/planners/own_operators.h"

namespace relaylab::detail {

OwnOperators::OwnOperators(const OwnOperators& original)
    : script_(original.script_), seed_(original.seed_), tape_(original.tape_), place_(original.place_),
      isCopy_(true) {}

OwnOperators::Answer OwnOperators::call(const Ask& ask, Problem& problem, std::int64_t allowance) {
    if (isCopy_) {
        const std::scoped_lock lock(tape_->mutex);
        if (place_ == tape_->answers.size()) {
            throw std::logic_error("a replay has overtaken its script");
        }
        return tape_->answers[place_++];
    }
    if (!run_) {
        run_ = problem.start(*script_, seed_, stop_);
    }
    int evaluations = 0;
    const auto evaluate = [&](const Genes& genes) {
        ++evaluations;
        const auto solution = problem.decode(genes, {.timing = Timing::Best}, Problem::Late::Wanted);
        return solution ? std::optional(solution->route) : std::nullopt;
    };
    Answer answer = ask(*run_, {[&] { return evaluations >= allowance; }, evaluate, stop_});
    answer.evaluations = evaluations;
    // Without a copy nobody would read it, and a long run would fill the memory.
    if (tape_.use_count() > 1) {
        const std::scoped_lock lock(tape_->mutex);
        tape_->answers.push_back(answer);
        ++place_;
    }
    return answer;
}

} // namespace relaylab::detail
