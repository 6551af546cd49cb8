#include "core/planners/script.h"

#include "core/model/names.h"

#include <limits>

namespace relaylab {

std::string_view nameOf(Script::Function function) {
    constexpr detail::Names<Script::Function, 5> names{
        {"fitness", "select", "crossover", "mutate", "search"}};
    return names.of(function);
}

Seed scriptSeed(Seed seed, std::string_view parcelId) {
    // Some libraries take no seed above 32 bits.
    return Random(seed, std::string(parcelId) + "/script").below(std::numeric_limits<int>::max());
}

} // namespace relaylab
