#include "ui/common/step_words.h"

#include "core/io/number_text.h"

namespace relaylab::ui {

RunPlace placeInRun(const Results& results, int step) {
    if (results.isGa()) {
        return {step < 0 ? absentText() : QString::number(step), QString::number(results.lastStep())};
    }
    // A script may end before its budget does.
    const bool knowsEnd = results.hasLanded() && !results.steps.empty();
    return {step < 0 ? absentText() : QString::number(results.steps.at(step).evaluations),
            QString::number(knowsEnd ? results.steps.back().evaluations : results.options.ga.budget())};
}

} // namespace relaylab::ui
