#pragma once

#include "course/lessons/lesson.h"

#include <stop_token>

namespace relaylab {

/// How many seeds a mean over seeds takes, from seed 1 on.
inline constexpr int seedsOfAMean = 30;

/// By a fact's name. A fact has no value where, say, its planner does not deliver.
using FactValues = std::map<QString, std::optional<double>>;

/// Runs the planners for a step's facts. Those that name no other step are taken from `live`, the scenario
/// and seed as the user has them now. Throws Cancelled.
FactValues evaluateFacts(const Lesson& lesson, int step, const Snapshot& live, Seed liveSeed,
                         const std::stop_token& stop = {});

bool holds(const Claim& claim, const FactValues& values);

/// The step's text with its numbers put in, and "…" for those that `values` lacks.
QString filledText(const LessonStep& step, const FactValues& values);

} // namespace relaylab
