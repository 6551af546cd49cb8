#pragma once

#include "core/course/lessons/lesson.h"

#include <stop_token>

namespace relaylab {

/// By a field's name. Those that have no value are left out.
using Readings = std::map<QString, FactValue>;

/// Runs what a source needs, on the step's scenario and seed or on the user's. Throws Cancelled.
Readings readingsOf(const Fact::Source& source, const LessonStep& step, const Snapshot& scenario, Seed seed,
                    const std::stop_token& stop);

/// One point of the paper's Figures 6 to 9, as `experiment paper` measures it. The arguments are
/// the swept value and then what `--set` would take. Throws Cancelled.
FactValue figureReading(Planner planner, int figure, std::span<const std::string> arguments,
                        const std::stop_token& stop);

} // namespace relaylab
