#pragma once

#include "core/course/lessons/lesson.h"

#include <stop_token>

namespace relaylab {

/// Runs the planners for a step's facts. Those that name no other step are taken from `live`, the scenario
/// and seed as the user has them now. Throws Cancelled.
FactValues evaluateFacts(const Lesson& lesson, int step, const Snapshot& live, Seed liveSeed,
                         const std::stop_token& stop = {});

/// The markup with its numbers put in, and "…" for those that `values` lacks.
QString filledText(const LessonText& text, const FactValues& values);

/// Empty unless a title or a choice tries to quote a fact, which they cannot.
QString misplacedFactIn(const LessonStep& step);

/// One line for each false claim, quoted fact without a value, and operation that does not happen. Throws
/// Cancelled.
QStringList checkStep(const Lesson& lesson, int step, const std::stop_token& stop = {});

} // namespace relaylab
