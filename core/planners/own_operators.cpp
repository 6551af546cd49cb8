#include "core/planners/own_operators.h"

namespace relaylab::detail {

OwnOperators::OwnOperators(std::shared_ptr<const Script> script, const Network& network, const Trip& trip,
                           Seed seed)
    : script_(std::move(script)), network_(&network), trip_(trip), seed_(seed), decoder_(network, trip) {}

OwnOperators::OwnOperators(const OwnOperators& original)
    : script_(original.script_), network_(original.network_), trip_(original.trip_), seed_(original.seed_),
      decoder_(original.decoder_), tape_(original.tape_), place_(original.place_), isCopy_(true) {}

OwnOperators::Answer OwnOperators::call(const Ask& ask, std::int64_t allowance) {
    if (isCopy_) {
        const std::scoped_lock lock(tape_->mutex);
        if (place_ == tape_->answers.size()) {
            throw std::logic_error("a replay has overtaken its script");
        }
        return tape_->answers[place_++];
    }
    if (!run_) {
        run_ = script_->start(*network_, trip_, seed_, stop_);
    }
    int evaluations = 0;
    const auto evaluate = [&](const Genes& genes) {
        ++evaluations;
        return decoder_.best(genes);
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
