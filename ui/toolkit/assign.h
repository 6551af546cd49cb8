#pragma once

#include <type_traits>

namespace relaylab::ui {

/// Whether that changed `target`.
template <class Value>
bool assign(Value& target, const std::type_identity_t<Value>& value) {
    const bool differs = target != value;
    target = value;
    return differs;
}

} // namespace relaylab::ui
