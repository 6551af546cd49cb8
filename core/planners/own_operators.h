#pragma once

#include "core/planners/problem.h"

#include <deque>
#include <mutex>

namespace relaylab::detail {

/// Makes a GA's calls to a script. A script may keep state, so it is asked only once, and its answers are
/// recorded. A checkpoint's copy of this object reads those answers, as far as the original has come.
class OwnOperators {
public:
    struct Answer {
        bool exists = false; ///< false if the budget ran out during the call
        int evaluations = 0;
        double number = 0;
        std::array<Genes, 2> genes;
    };
    using Ask = std::function<Answer(ScriptRun&, const ScriptServices&)>;

    OwnOperators(std::shared_ptr<const Script> script, Seed seed) : script_(std::move(script)), seed_(seed) {}
    OwnOperators(const OwnOperators& original);
    OwnOperators& operator=(const OwnOperators&) = delete;

    [[nodiscard]] bool replaces(Script::Function function) const { return script_->replaces(function); }
    void listenTo(std::stop_token stop) { stop_ = std::move(stop); }
    /// The script may use up to `allowance` evaluations.
    Answer call(const Ask& ask, Problem& problem, std::int64_t allowance);

private:
    struct Tape {
        std::mutex mutex;
        std::deque<Answer> answers;
    };

    std::shared_ptr<const Script> script_;
    Seed seed_;
    std::stop_token stop_;
    std::unique_ptr<ScriptRun> run_;
    std::shared_ptr<Tape> tape_ = std::make_shared<Tape>();
    std::size_t place_ = 0;
    bool isCopy_ = false;
};

} // namespace relaylab::detail
