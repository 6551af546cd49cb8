#pragma once

#include <atomic>
#include <future>
#include <vector>

namespace relaylab::detail {

/// Calls `work` with each index below `count`, on up to `threads` threads. The first exception ends it.
template <class Work>
void forEachInParallel(std::size_t count, int threads, const Work& work) {
    std::atomic<std::size_t> next = 0;
    const auto serve = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                work(index);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    while (std::ssize(helpers) + 1 < threads && helpers.size() + 1 < count) {
        helpers.push_back(std::async(std::launch::async, serve));
    }
    serve();
    for (auto& helper : helpers) {
        helper.get();
    }
}

} // namespace relaylab::detail
