#pragma once

#include <chrono>
#include <ctime>

namespace relaylab {

template <class Work>
double millisecondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// Of the whole program's processor time, which other programs on the machine hardly change.
template <class Work>
double processorMillisecondsOf(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

} // namespace relaylab
