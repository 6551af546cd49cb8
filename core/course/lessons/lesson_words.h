#pragma once

#include "core/course/lessons/lesson.h"
#include "core/io/lists.h"
#include "core/io/text.h"

/// The words of a lesson file, each list in the order of its enumeration.
namespace relaylab::words {

inline const QStringList roles{"plain", "goal", "recap"};
/// Exhibit::Exercise is left out, since a step cannot name it as a picture.
inline const QStringList pictures{
    "map", "plot",    "population", "fitness", "family_tree", "stall",  "pseudocode",  "settings", "compare",
    "leg", "what_if", "day",        "race",    "text",        "course", "chromosomes", "bars",     "loop"};
inline const QStringList measures{"cost", "gap", "fitness", "diversity", "operators"};
inline const QStringList policies{"keep", "replan", "hindsight"};
inline const QStringList phases{"start", "price", "select", "cross", "mutate", "replace"};

template <class Enumeration>
QStringList namesOf(std::span<const Enumeration> values) {
    return mapped(values, [](Enumeration value) { return toQString(nameOf(value)); });
}

} // namespace relaylab::words
