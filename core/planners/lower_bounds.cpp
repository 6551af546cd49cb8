#include "core/planners/lower_bounds.h"

#include "core/planners/cancellation.h"
#include "core/planners/distances.h"

#include <limits>

namespace relaylab::detail {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// A margin that keeps a bound below the real price, which is rounded differently.
constexpr double safetyFactor = 1 - 1e-9;

struct Interval {
    double lowest = infinity;
    double highest = -infinity;

    void include(double value) {
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
};

/// When legs can leave.
struct Window {
    Minute earliest = 0;
    Minute latest = 0;
};

/// A leg can be priced over slots that start after it has arrived, when only their mean makes it fit. So
/// the slots that matter reach `max_leg_slots` past the last departure.
std::vector<int> slotsThatMatter(const Parameters& parameters, const Window& window) {
    const int first = window.earliest / parameters.slotLength();
    const int count = window.latest / parameters.slotLength() + parameters.maxLegSlots - first;
    std::vector<int> slotsOfDay(std::clamp(count, 1, parameters.slotsPerDay));
    for (int offset = 0; offset < std::ssize(slotsOfDay); ++offset) {
        slotsOfDay[offset] = (first + offset) % parameters.slotsPerDay;
    }
    return slotsOfDay;
}

/// The most favourable conditions that one mode meets in some slots. A mean of slots lies between their
/// extremes and zones only make things worse, so no leg beats these.
class BestCase {
public:
    BestCase(const Network& network, Mode mode, const Window& window)
        : parameters_(network.parameters()), mode_(mode), slotsOfDay_(slotsThatMatter(parameters_, window)) {
        Interval level;
        Interval speed;
        const auto include = [&](const Conditions& conditions) {
            level.include(conditions.level);
            speed.include(conditions.speedKmh);
            cityFlow_.include(conditions.flow);
        };
        // A mean is diluted by the slots before the deadline, so it is less extreme than a slot after it.
        const bool hasAllMeans = std::ssize(network.stretches(mode, 0)) == parameters_.maxLegSlots;
        const int departureSlots =
            window.latest / parameters_.slotLength() - window.earliest / parameters_.slotLength() + 1;
        for (int place = 0; place < std::ssize(slotsOfDay_); ++place) {
            if (!hasAllMeans) {
                include(network.cityConditions(mode, slotsOfDay_[place]));
            } else if (place < departureSlots) {
                std::ranges::for_each(network.stretches(mode, slotsOfDay_[place]), include, &Stretch::mean);
            }
        }
        level_ = level.lowest;
        speedKmh_ = speed.highest;
        kmh_ = speedKmh_ * weatherFactor(parameters_, mode, level_);
    }

    /// The same on a link that meets this zone in every slot. Nothing if the zone does not last that long.
    [[nodiscard]] std::optional<BestCase> within(const Zone& zone) const {
        if (!std::ranges::all_of(slotsOfDay_, [&](int slot) {
                return zone.appliesInSlotStartingAt(slot * parameters_.slotLength());
            })) {
            return std::nullopt;
        }
        BestCase hit = *this;
        if (zone.kind == ZoneKind::Storm) {
            hit.kmh_ = speedKmh_ * weatherFactor(parameters_, mode_, std::max(level_, zone.level));
        } else if (zone.kind == ZoneKind::Jam && mode_ == Mode::Vehicle) {
            hit.kmh_ *= zone.speedFactor;
        } else if (zone.kind == ZoneKind::NoFly && mode_ == Mode::Drone) {
            hit.isBarred_ = true;
        }
        return hit;
    }

    [[nodiscard]] double minutes(const LinkFacts& link) const {
        const Interval flow = flowOn(link);
        const double bestFlow = std::clamp(idealFlow(parameters_, mode_), flow.lowest, flow.highest);
        const double least =
            safetyFactor * travelMinutes(link.km(mode_), kmh_ * flowFactor(parameters_, mode_, bestFlow));
        if (isBarred_ || least > parameters_.maxLegSlots * parameters_.slotLength()) {
            return infinity;
        }
        return least;
    }

private:
    [[nodiscard]] Interval flowOn(const LinkFacts& link) const {
        const Series* own = link.ownFlow(mode_);
        if (own == nullptr) {
            return {cityFlow_.lowest * link.flowShare, cityFlow_.highest * link.flowShare};
        }
        Interval flow;
        for (const int slot : slotsOfDay_) {
            flow.include(std::max(0.0, valueAt(*own, slot)));
        }
        return flow;
    }

    const Parameters& parameters_;
    Mode mode_;
    std::vector<int> slotsOfDay_;
    Interval cityFlow_;
    double level_ = 0;
    double speedKmh_ = 0;
    double kmh_ = 0;
    bool isBarred_ = false;
};

struct LinkBounds {
    const Parameters& parameters;
    BestCase vehicle;
    BestCase drone;
    double weightKg;

    /// The least minutes, and the least cost.
    std::pair<double, double> operator()(const LinkFacts& link) const {
        const double byVehicle = vehicle.minutes(link);
        const double byDrone =
            weightKg <= parameters.drone.payloadKg && isWithinRange(parameters.drone, link.straightKm)
                ? drone.minutes(link)
                : infinity;
        const auto costOf = [&](Mode mode, double least) {
            return least < infinity ? least * pricePerMinute(parameters, mode) : infinity;
        };
        return {std::min(byVehicle, byDrone),
                std::min(costOf(Mode::Vehicle, byVehicle), costOf(Mode::Drone, byDrone))};
    }
};

/// Prices the links of the points that `matrices` has not seen. A cancellation leaves them usable.
void bringUpToDate(LinkMatrices& matrices, const Network& network, const LinkBounds& boundsOf,
                   const std::stop_token& stop) {
    const std::vector<Point>& points = network.scenario().points;
    const int count = network.pointCount();
    if (matrices.points.size() != points.size()) {
        // Not filled in advance: on a large map, first touching that much memory would hold up a
        // cancellation.
        matrices.cost.resize(count, count);
        matrices.minutes.resize(count, count);
        matrices.points.assign(count, Point{.activity = -1});
    }
    std::vector<PointIndex> stale;
    std::vector<PointIndex> sound;
    for (PointIndex point = 0; point < count; ++point) {
        (matrices.points[point] == points[point] ? sound : stale).push_back(point);
    }
    if (stale.size() > 1 || sound.empty()) {
        matrices.bypass.reset();
    } else if (!stale.empty() && (!matrices.bypass || matrices.bypass->avoided != stale.front())) {
        matrices.bypass = Bypass{.avoided = stale.front()};
    }
    for (const PointIndex point : stale) {
        matrices.points[point].activity = -1; // which no point has, so that it stays stale until it is done
    }
    for (const PointIndex to : stale) {
        throwIfCancelled(stop);
        matrices.cost(to, to) = matrices.minutes(to, to) = infinity;
        for (const PointIndex from : sound) {
            const LinkFacts there = network.link(from, to);
            const auto bounds = boundsOf(there);
            std::tie(matrices.minutes(from, to), matrices.cost(from, to)) = bounds;
            // Without one-way streets and values of its own, a link is the same both ways.
            const bool isSymmetric =
                !network.hasStreets() && there.measured == nullptr && !network.isMeasured(to, from);
            std::tie(matrices.minutes(to, from), matrices.cost(to, from)) =
                isSymmetric ? bounds : boundsOf(network.link(to, from));
        }
        matrices.points[to] = points[to];
        sound.push_back(to);
    }
}

/// A quick test that spares most links the exact one.
bool liesBeside(const Zone& zone, Position start, Position end) {
    const Position way = end - start;
    const Position offset = zone.centre - start;
    const double cross = way.x * offset.y - way.y * offset.x;
    const double reach = zone.radiusKm * zone.radiusKm * (way.x * way.x + way.y * way.y);
    return cross * cross > reach;
}

/// A surprise lies right on the best route, where a search that ignored it would try everything nearby.
/// Other zones are left alone: other bounds could break a tie between two optima in another way than before.
void raiseForSurprises(LowerBounds::Loan& loan, const Network& network, const Trip& trip,
                       const LinkBounds& plain, const std::stop_token& stop) {
    Eigen::VectorXd fromOrigin;
    for (const Zone* zone : network.zones()) {
        const auto drone = zone->announced ? plain.drone.within(*zone) : std::nullopt;
        if (!drone) {
            continue;
        }
        if (fromOrigin.size() == 0) {
            fromOrigin = distancesTo(trip.origin, loan.matrices.minutes.transpose());
        }
        // On streets, a vehicle may pass a zone that the straight line touches.
        const LinkBounds hit{plain.parameters,
                             network.hasStreets() ? plain.vehicle : plain.vehicle.within(*zone).value(),
                             *drone, trip.weightKg};
        for (PointIndex from = 0; from < network.pointCount(); ++from) {
            throwIfCancelled(stop);
            // From here, a parcel might leave before the announcement.
            if (trip.release + fromOrigin[from] < zone->announced.value_or(0)) {
                continue;
            }
            for (PointIndex to = 0; to < network.pointCount(); ++to) {
                const Position start = network.position(from);
                const Position end = network.position(to);
                if (!liesBeside(*zone, start, end) &&
                    distanceToSegment(zone->centre, start, end) <= zone->radiusKm) {
                    const auto [minutes, cost] = hit(network.link(from, to));
                    loan.raise(from, to, minutes, cost);
                }
            }
        }
    }
}

} // namespace

void LowerBounds::Loan::raise(PointIndex from, PointIndex to, double minutes, double cost) {
    const Earlier& earlier =
        raised_.emplace_back(Earlier{from, to, matrices.minutes(from, to), matrices.cost(from, to)});
    matrices.minutes(from, to) = std::max(earlier.minutes, minutes);
    matrices.cost(from, to) = std::max(earlier.cost, cost);
    // Many wide surprises on a large map would fill the memory. Those matrices are then of no use to others.
    if (std::ssize(raised_) > matrices.cost.size() / 2) {
        raised_.clear();
        matrices.question.reset();
    }
}

LowerBounds::Loan::~Loan() {
    std::for_each(raised_.rbegin(), raised_.rend(), [this](const auto& earlier) {
        matrices.minutes(earlier.from, earlier.to) = earlier.minutes;
        matrices.cost(earlier.from, earlier.to) = earlier.cost;
    });
    leaveMatrices(std::move(matrices));
}

LowerBounds::LowerBounds(const Network& network, const Trip& trip, Minute latest, const std::stop_token& stop)
    : loan_(takeMatrices(BoundsQuestion::of(network, trip, latest))) {
    network.prepareRoads(stop);
    const LinkBounds boundsOf{network.parameters(), BestCase(network, Mode::Vehicle, {trip.release, latest}),
                              BestCase(network, Mode::Drone, {trip.release, latest}), trip.weightKg};
    bringUpToDate(loan_.matrices, network, boundsOf, stop);
    raiseForSurprises(loan_, network, trip, boundsOf, stop);
    cost_.isSymmetric = minutes_.isSymmetric =
        !network.hasStreets() && network.scenario().links.empty() && !network.scenario().hasSurprises();
    std::optional<Bypass>& bypass = loan_.matrices.bypass;
    // Surprises raise links for one search only.
    if (!bypass || bypass->avoided == trip.destination || network.scenario().hasSurprises()) {
        cost_.toDestination = distancesTo(trip.destination, cost_.leg);
        minutes_.toDestination = distancesTo(trip.destination, minutes_.leg);
        return;
    }
    if (bypass->destination != trip.destination) {
        *bypass = {bypass->avoided, trip.destination,
                   distancesTo(trip.destination, cost_.leg, bypass->avoided),
                   distancesTo(trip.destination, minutes_.leg, bypass->avoided)};
    }
    cost_.toDestination = distancesAdmitting(bypass->avoided, bypass->cost, cost_.leg);
    minutes_.toDestination = distancesAdmitting(bypass->avoided, bypass->minutes, minutes_.leg);
}

} // namespace relaylab::detail
