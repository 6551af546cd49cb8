#include "core/model/parallel.h"

#include <algorithm>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

namespace relaylab::detail {

int affordableThreads(int wanted) {
#if __has_include(<sys/resource.h>)
    const auto limitOf = [](auto resource) {
        rlimit limit{};
        return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : RLIM_INFINITY;
    };
    // Besides its stack, a thread reserves this much for a heap of its own.
    constexpr rlim_t heapBytes = rlim_t{64} << 20U;
    const rlim_t stackBytes =
        limitOf(RLIMIT_STACK) == RLIM_INFINITY ? rlim_t{8} << 20U : limitOf(RLIMIT_STACK);
    // Half of the memory is left for the work itself.
    const rlim_t helpers = std::min(limitOf(RLIMIT_AS), limitOf(RLIMIT_DATA)) / 2 / (stackBytes + heapBytes);
    return helpers < static_cast<rlim_t>(std::max(wanted, 1)) ? std::max(1, static_cast<int>(helpers))
                                                              : wanted;
#else
    return wanted;
#endif
}

} // namespace relaylab::detail
