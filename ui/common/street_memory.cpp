#include "ui/common/street_memory.h"

#include <array>
#include <map>

namespace relaylab::ui {
namespace {

/// The cache is cleared when the streets change, and when a long drag has filled it.
template <class Value, class Find>
const Value& remembered(const std::shared_ptr<const Streets>& streets, Position from, Position to,
                        const Find& find) {
    constexpr std::size_t mostValues = 5000;
    static std::weak_ptr<const Streets> owner;
    static std::map<std::array<double, 4>, Value> values;
    if (owner.lock() != streets || values.size() > mostValues) {
        owner = streets;
        values.clear();
    }
    const std::array key{from.x, from.y, to.x, to.y};
    const auto known = values.find(key);
    return known != values.end() ? known->second : values.emplace(key, find()).first->second;
}

} // namespace

Join rememberedJoin(const std::shared_ptr<const Streets>& streets, Position place) {
    return remembered<Join>(streets, place, place, [&] { return streets->join(place); });
}

const std::vector<Position>& rememberedPath(const std::shared_ptr<const Streets>& streets, Position from,
                                            Position to) {
    return remembered<std::vector<Position>>(streets, from, to,
                                             [&] { return streets->drivenPath(from, to); });
}

} // namespace relaylab::ui
