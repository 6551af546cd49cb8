#pragma once

#include <atomic>
#include <future>
#include <system_error>
#include <vector>

namespace relaylab::detail {

/// Returns `wanted`, or fewer if a limit on the process's memory would leave the threads no room to work.
int affordableThreads(int wanted);

/// Calls `work` with each index below `count`, on up to `threads` threads. It makes do with fewer where the
/// system has no more. The first exception ends it.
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
    threads = affordableThreads(threads);
    try {
        while (std::ssize(helpers) + 1 < threads && helpers.size() + 1 < count) {
            helpers.push_back(std::async(std::launch::async, serve));
        }
    } catch (const std::system_error&) {
        // The threads that did start share the work.
    }
    serve();
    for (auto& helper : helpers) {
        helper.get();
    }
}

} // namespace relaylab::detail
