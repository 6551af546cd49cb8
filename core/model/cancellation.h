#pragma once

#include <exception>
#include <stop_token>

namespace relaylab {

/// Thrown by a planner, or other long work, whose stop token was triggered.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "planning was cancelled"; }
};

inline void throwIfCancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace relaylab
