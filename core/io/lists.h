#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace relaylab {

/// A std::vector, or for texts a QStringList.
template <class Item>
using ListOf = std::conditional_t<std::is_same_v<Item, QString>, QStringList, std::vector<Item>>;

/// The result of `convert` for each item, in order. It may be a function or a member.
template <class Items, class Convert>
auto mapped(const Items& items, Convert convert) {
    ListOf<std::decay_t<decltype(std::invoke(convert, *std::begin(items)))>> results;
    for (const auto& item : items) {
        results.push_back(std::invoke(convert, item));
    }
    return results;
}

} // namespace relaylab
