#include "core/model/street_fan.h"

#include <array>

namespace relaylab::detail {
namespace {

constexpr int stepsInTwig = 16;
constexpr int notInTree = std::numeric_limits<int>::min();

/// Calls `visit` with each junction by which a vehicle can leave a doorstep, or reach it.
template <class Visit>
void forEachGate(const Streets& streets, const Doorstep& doorstep, Heading heading, Visit visit) {
    const Street& street = streets.all()[doorstep.join.street];
    for (const bool isLast : {false, true}) {
        const Millimetres length =
            isLast ? streets.graph().lengthOf(doorstep.join.street) - doorstep.along : doorstep.along;
        // A join at the very end of a one-way street is at the junction, and free to take any street.
        if (!street.isOneWay || isLast == (heading == Heading::Outward) || length == 0) {
            const std::size_t number =
                streets.all().size() + (heading == Heading::Outward ? 0 : 2) + (isLast ? 1 : 0);
            visit(isLast ? street.to : street.from, DriveCost{length, lotOf(number)}, isLast);
        }
    }
}

bool lineTouches(std::span<const Position> corners, Position centre, double radiusKm) {
    for (std::size_t index = 1; index < corners.size(); ++index) {
        if (distanceToSegment(centre, corners[index - 1], corners[index]) <= radiusKm) {
            return true;
        }
    }
    return false;
}

} // namespace

Doorstep::Doorstep(const Streets& streets, Position place) : position(place), join(streets.join(place)) {
    const std::span<const Position> before = streets.cornersOf(join.street).first(join.segment + 1);
    std::vector<Position> corners(before.begin(), before.end());
    corners.push_back(join.place);
    along = std::min(lengthAlong(corners), streets.graph().lengthOf(join.street));
}

StreetFan::StreetFan(const Streets& streets, const Doorstep& root, Heading heading,
                     std::span<const Doorstep* const> tips, Scratch& scratch, const std::stop_token& stop)
    : heading_(heading), reaches_(tips.size()) {
    const Heading opposite = heading == Heading::Outward ? Heading::Inward : Heading::Outward;
    std::vector<StreetGraph::Start> starts;
    forEachGate(streets, root, heading, [&](int junction, DriveCost cost, bool isLast) {
        starts.push_back({junction, isLast ? byLastCorner : byFirstCorner, cost});
    });
    std::vector<int> goals;
    for (const Doorstep* tip : tips) {
        if (tip != nullptr) {
            forEachGate(streets, *tip, opposite,
                        [&](int junction, DriveCost, bool) { goals.push_back(junction); });
        }
    }
    streets.graph().search(heading, starts, goals, scratch.labels, stop);

    scratch.steps.assign(scratch.labels.via.size(), notInTree);
    for (std::size_t index = 0; index < tips.size(); ++index) {
        if (tips[index] == nullptr) {
            continue;
        }
        const Doorstep& tip = *tips[index];
        const Millimetres ahead =
            heading == Heading::Outward ? tip.along - root.along : root.along - tip.along;
        DriveCost best;
        if (tip.join.street == root.join.street && (ahead >= 0 || !streets.all()[tip.join.street].isOneWay)) {
            best = {std::abs(ahead), 0};
        }
        int gate = -1;
        Reach& reach = reaches_[index];
        forEachGate(streets, tip, opposite, [&](int junction, DriveCost rest, bool isLast) {
            if (const DriveCost cost = scratch.labels.costs[junction] + rest; cost < best) {
                best = cost;
                gate = junction;
                reach.usesLastCorner = isLast;
            }
        });
        reach.length = best.length;
        reach.step = gate < 0 ? direct : grow(streets, gate, scratch);
    }
    streets_.shrink_to_fit();
    twigs_.shrink_to_fit();
}

/// Adds the drive to a junction to the tree, and gives its last step.
int StreetFan::grow(const Streets& streets, int junction, Scratch& scratch) {
    const std::vector<int>& via = scratch.labels.via;
    std::vector<int> added;
    while (scratch.steps[junction] == notInTree && via[junction] >= 0) {
        added.push_back(junction);
        const Street& street = streets.all()[via[junction]];
        junction = street.from == junction ? street.to : street.from;
    }
    int step = via[junction] < 0 ? via[junction] : scratch.steps[junction];
    for (std::size_t count = 0; count < added.size(); ++count) {
        const int next = added[added.size() - 1 - count];
        const auto nextStep = static_cast<int>(streets_.size());
        if (count % stepsInTwig == 0) {
            twigs_.push_back({.firstStep = nextStep, .stepBefore = step});
        }
        if (nextStep % stepsInTwig == 0) {
            firstTwigs_.push_back(static_cast<int>(twigs_.size()) - 1);
        }
        twigs_.back().box.include(streets.boxOf(via[next]));
        streets_.push_back(via[next]);
        step = scratch.steps[next] = nextStep;
    }
    return step;
}

const StreetFan::Twig& StreetFan::twigOf(int step) const {
    std::size_t twig = firstTwigs_[step / stepsInTwig];
    while (twig + 1 < twigs_.size() && twigs_[twig + 1].firstStep <= step) {
        ++twig;
    }
    return twigs_[twig];
}

void StreetFan::forgetPaths() {
    hasPaths_ = false;
    streets_ = std::vector<int>();
    twigs_ = std::vector<Twig>();
    firstTwigs_ = std::vector<int>();
}

std::size_t StreetFan::bytes() const {
    return std::span(reaches_).size_bytes() + std::span(streets_).size_bytes() +
           std::span(twigs_).size_bytes() + std::span(firstTwigs_).size_bytes();
}

Drive::Drive(const Streets& streets, std::shared_ptr<const StreetFan> fan, const Doorstep& root,
             const Doorstep& tip, int tipIndex)
    : streets_(&streets), fan_(std::move(fan)), root_(root), tip_(tip), reach_(fan_->reaches_[tipIndex]) {}

Drive Drive::between(const Streets& streets, const Doorstep& from, const Doorstep& to) {
    StreetFan::Scratch scratch;
    return {streets,
            std::make_shared<const StreetFan>(streets, from, Heading::Outward, std::array{&to}, scratch,
                                              std::stop_token()),
            from, to, 0};
}

std::span<const Position> Drive::cornersBeside(const Doorstep& doorstep, bool towardsLast) const {
    const std::span<const Position> all = streets_->cornersOf(doorstep.join.street);
    return towardsLast ? all.subspan(doorstep.join.segment + 1) : all.first(doorstep.join.segment + 1);
}

std::span<const Position> Drive::cornersBetween() const {
    const auto [first, last] = std::minmax(root_.join.segment, tip_.join.segment);
    return streets_->cornersOf(root_.join.street).subspan(first + 1, last - first);
}

std::vector<Position> Drive::corners() const {
    // From the tip back to the root.
    std::vector<Position> path{tip_.position, tip_.join.place};
    const auto add = [&path](std::span<const Position> line, bool isReversed) {
        if (isReversed) {
            path.insert(path.end(), line.rbegin(), line.rend());
        } else {
            path.insert(path.end(), line.begin(), line.end());
        }
    };
    if (reach_.step == StreetFan::direct) {
        add(cornersBetween(), tip_.join.segment > root_.join.segment);
    } else {
        add(cornersBeside(tip_, reach_.usesLastCorner), !reach_.usesLastCorner);
        int step = reach_.step;
        while (step >= 0) {
            const StreetFan::Twig& twig = fan_->twigOf(step);
            for (; step >= twig.firstStep; --step) {
                const std::span<const Position> line = streets_->cornersOf(fan_->streets_[step]);
                add(line, line.front() != path.back());
            }
            step = twig.stepBefore;
        }
        add(cornersBeside(root_, step == StreetFan::byLastCorner), step == StreetFan::byLastCorner);
    }
    path.push_back(root_.join.place);
    path.push_back(root_.position);
    path.erase(std::unique(path.begin(), path.end()), path.end());
    path.resize(std::max<std::size_t>(path.size(), 2), root_.position);
    if (fan_->heading_ == Heading::Outward) {
        std::ranges::reverse(path);
    }
    return path;
}

bool Drive::touches(Position centre, double radiusKm) const {
    // The margin keeps rounding from deciding, since the boxes differ from one fan to another.
    const double reach = radiusKm + 1e-6;
    const MapBox around{centre - Position{reach, reach}, centre + Position{reach, reach}};
    const auto endTouches = [&](const Doorstep& doorstep, bool towardsLast) {
        const std::span<const Position> line = cornersBeside(doorstep, towardsLast);
        return lineTouches(std::array{doorstep.position, doorstep.join.place,
                                      towardsLast ? line.front() : line.back()},
                           centre, radiusKm) ||
               (streets_->boxOf(doorstep.join.street).meets(around) && lineTouches(line, centre, radiusKm));
    };
    if (reach_.step == StreetFan::direct) {
        return lineTouches(corners(), centre, radiusKm);
    }
    int step = reach_.step;
    while (step >= 0) {
        const StreetFan::Twig& twig = fan_->twigOf(step);
        for (const bool isNear = twig.box.meets(around); isNear && step >= twig.firstStep; --step) {
            const int street = fan_->streets_[step];
            if (streets_->boxOf(street).meets(around) &&
                lineTouches(streets_->cornersOf(street), centre, radiusKm)) {
                return true;
            }
        }
        step = twig.stepBefore;
    }
    return endTouches(tip_, reach_.usesLastCorner) || endTouches(root_, step == StreetFan::byLastCorner);
}

} // namespace relaylab::detail
