#include "ui/common/step_words.h"

#include "core/io/number_text.h"

namespace relaylab::ui {

RunPlace placeInRun(const LiveRun& run, int step) {
    if (run.isGa()) {
        return {step < 0 ? absentText() : QString::number(step), QString::number(run.lastStep())};
    }
    // A script may end before its budget does.
    const bool knowsEnd = run.hasLanded() && !run.generations.empty();
    return {step < 0 ? absentText() : QString::number(run.generations.at(step).evaluations),
            QString::number(knowsEnd ? run.generations.back().evaluations : run.options().ga.budget())};
}

} // namespace relaylab::ui
