#include "core/planners/bounds_memory.h"

#include <list>
#include <mutex>

namespace relaylab::detail {
namespace {

struct MatrixShelf {
    static constexpr std::size_t mostEntries = 4;
    static constexpr Eigen::Index mostLinks = Eigen::Index{2} * limits::points * limits::points; ///< 128 MB

    std::mutex mutex;
    std::list<LinkMatrices> idle; ///< the latest first

    [[nodiscard]] Eigen::Index links() const {
        Eigen::Index sum = 0;
        std::ranges::for_each(idle, [&sum](const LinkMatrices& each) { sum += each.cost.size(); });
        return sum;
    }

    static MatrixShelf& instance() {
        static MatrixShelf only;
        return only;
    }
};

} // namespace

std::optional<BoundsQuestion> BoundsQuestion::of(const Network& network, const Trip& trip, Minute latest) {
    const Scenario& scenario = network.scenario();
    if (scenario.links.size() > 4 * scenario.points.size()) {
        return std::nullopt;
    }
    const Minute slotLength = scenario.parameters.slotLength();
    return BoundsQuestion{scenario.parameters,  scenario.day,
                          scenario.links,       scenario.streets,
                          network.hasStreets(), trip.release / slotLength,
                          latest / slotLength,  trip.weightKg <= scenario.parameters.drone.payloadKg};
}

bool BoundsQuestion::isSameAs(const BoundsQuestion& other) const {
    const auto plainPartOf = [](const BoundsQuestion& each) {
        return std::tie(each.firstSlot, each.lastSlot, each.canFly, each.hasStreets, each.parameters,
                        each.day, each.links);
    };
    return plainPartOf(*this) == plainPartOf(other) && streets.lock() == other.streets.lock();
}

LinkMatrices takeMatrices(const std::optional<BoundsQuestion>& question) {
    MatrixShelf& shelf = MatrixShelf::instance();
    const std::scoped_lock lock(shelf.mutex);
    auto found = std::ranges::find_if(shelf.idle, [&](const LinkMatrices& each) {
        return question && each.question && question->isSameAs(*each.question);
    });
    const bool isMatch = found != shelf.idle.end();
    if (!isMatch && shelf.idle.size() < MatrixShelf::mostEntries && shelf.links() < MatrixShelf::mostLinks) {
        return {question};
    }
    if (!isMatch) {
        found = std::prev(shelf.idle.end());
    }
    LinkMatrices matrices = std::move(*found);
    shelf.idle.erase(found);
    if (!isMatch) {
        matrices.question = question;
        matrices.points.clear();
    }
    return matrices;
}

void leaveMatrices(LinkMatrices matrices) {
    MatrixShelf& shelf = MatrixShelf::instance();
    const std::scoped_lock lock(shelf.mutex);
    shelf.idle.push_front(std::move(matrices));
    while (shelf.idle.size() > MatrixShelf::mostEntries || shelf.links() > MatrixShelf::mostLinks) {
        shelf.idle.pop_back();
    }
}

} // namespace relaylab::detail
