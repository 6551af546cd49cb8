#include "core/model/streets.h"

#include "core/model/road_table.h"

#include <stdexcept>

namespace relaylab {
namespace {

constexpr std::size_t boxesInGroup = 8;

} // namespace

Streets::Streets(StreetLayout layout) : layout_(std::move(layout)) {
    if (all().empty()) {
        throw std::invalid_argument("there are no streets");
    }
    graph_ = std::make_unique<const detail::StreetGraph>(layout_);
    roadTables_ = std::make_unique<detail::RoadTables>(*this);

    std::vector<MapBox> level(all().size());
    for (int street = 0; street < std::ssize(level); ++street) {
        for (const Position corner : cornersOf(street)) {
            level[street].include(corner);
        }
    }
    // Streets that follow each other lie near each other, so these groups are small on the map.
    while (boxes_.emplace_back(std::move(level)).size() > 1) {
        const std::vector<MapBox>& below = boxes_.back();
        level = std::vector<MapBox>((below.size() + boxesInGroup - 1) / boxesInGroup);
        for (std::size_t index = 0; index < below.size(); ++index) {
            level[index / boxesInGroup].include(below[index]);
        }
    }
}

Streets::~Streets() = default;

double Streets::totalKm() const {
    detail::Millimetres sum = 0;
    for (int street = 0; street < std::ssize(all()); ++street) {
        sum += graph_->lengthOf(street);
    }
    return detail::kmOf(sum);
}

void Streets::collect(const MapBox& view, std::size_t level, std::size_t index,
                      std::vector<int>& found) const {
    if (!boxes_[level][index].meets(view)) {
        return;
    }
    if (level == 0) {
        found.push_back(static_cast<int>(index));
        return;
    }
    const std::size_t end = std::min((index + 1) * boxesInGroup, boxes_[level - 1].size());
    for (std::size_t child = index * boxesInGroup; child < end; ++child) {
        collect(view, level - 1, child, found);
    }
}

std::vector<int> Streets::streetsIn(const MapBox& view) const {
    std::vector<int> found;
    collect(view, boxes_.size() - 1, 0, found);
    return found;
}

void Streets::approach(Position position, std::size_t level, std::size_t index, Join& best) const {
    if (level == 0) {
        const auto street = static_cast<int>(index);
        const std::span<const Position> corners = cornersOf(street);
        for (int segment = 0; segment + 1 < std::ssize(corners); ++segment) {
            const Position place = nearestOnSegment(position, corners[segment], corners[segment + 1]);
            if (const double km = distance(position, place);
                km < best.km || (km == best.km && street < best.street)) {
                best = {place, km, street, segment};
            }
        }
        return;
    }
    const std::vector<MapBox>& below = boxes_[level - 1];
    std::vector<std::pair<double, std::size_t>> children;
    for (std::size_t child = index * boxesInGroup; child < std::min((index + 1) * boxesInGroup, below.size());
         ++child) {
        children.emplace_back(below[child].distanceTo(position), child);
    }
    std::ranges::sort(children);
    for (const auto& [km, child] : children) {
        if (km <= best.km) {
            approach(position, level - 1, child, best);
        }
    }
}

Join Streets::join(Position position) const {
    Join best{.km = std::numeric_limits<double>::infinity()};
    approach(position, boxes_.size() - 1, 0, best);
    return best;
}

std::vector<Position> Streets::drivenPath(Position from, Position to) const {
    return roadTables_->drive(from, to).corners();
}

} // namespace relaylab
