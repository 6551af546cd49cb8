#include "core/planners/exact.h"

#include "core/model/link_pricer.h"
#include "core/planners/cancellation.h"
#include "core/planners/lower_bounds.h"

#include <queue>

#include <limits>
#include <tuple>

namespace relaylab {
namespace {

enum class Goal { LeastCost, EarliestArrival };

struct Effort {
    /// A fast heuristic, which tries only each point's best few links. Its route is an upper bound, not a
    /// proof.
    bool isScout = false;
    /// Routes above this value are of no interest.
    double ceiling = std::numeric_limits<double>::infinity();
};

/// Label setting under an A* bound. Waiting is free, so being at a point earlier and cheaper is never
/// worse. Labels leave the queue cheapest first; one is kept only if it is earlier than all before it at
/// its point. That also rules out visiting a point twice (Eq. 10).
class LabelSearch {
public:
    LabelSearch(const Network& network, const Trip& trip, const detail::LowerBounds& bounds, Goal goal,
                double latestArrival, Effort effort = {})
        : network_(network), trip_(trip), minutes_(bounds.minutes()),
          estimates_(goal == Goal::LeastCost ? bounds.cost() : bounds.minutes()), goal_(goal),
          effort_(effort), latestArrival_(latestArrival + timeTolerance), points_(network.pointCount()) {
        labels_.push_back({.to = trip.origin, .arrive = static_cast<double>(trip.release)});
        enqueue(0, estimates_.toDestination[trip.origin], none);
    }

    /// Searches until it is done, and returns true. It returns false once it has looked at `budget` links.
    bool run(const std::stop_token& stop, std::int64_t budget = std::numeric_limits<std::int64_t>::max()) {
        // Going on through equal values finds the earliest arrival among them.
        while (!queue_.empty() && !(best_ != none && isCheaper(labels_[best_].value, queue_.top().bound))) {
            throwIfCancelled(stop);
            if (linksSeen_ > budget) {
                return false;
            }
            const Task task = queue_.top();
            queue_.pop();
            if (task.firstLink != none) {
                extend(task.label, task.firstLink);
            } else if (labels_[task.label].to != trip_.destination) {
                settle(task.label);
            } else if (best_ == none || labels_[task.label].arrive < labels_[best_].arrive - timeTolerance) {
                best_ = task.label;
            }
        }
        return true;
    }

    [[nodiscard]] std::optional<Route> route() const {
        if (best_ == none) {
            return std::nullopt;
        }
        Route route;
        for (const Label* label = &labels_[best_]; label->parent != none; label = &labels_[label->parent]) {
            route.legs.push_back(LinkPricer(network_, labels_[label->parent].to, label->to, trip_.weightKg)
                                     .quote(label->mode, label->depart)
                                     .leg);
        }
        std::ranges::reverse(route.legs);
        return route;
    }

private:
    static constexpr int none = -1;
    static constexpr double never = std::numeric_limits<double>::infinity();

    struct Label {
        PointIndex to = 0;
        Mode mode = Mode::Vehicle;
        Minute depart = 0;
        int parent = none;
        double arrive = 0;
        double value = 0;         ///< cost so far, or minutes since the release
        Minute lastDeparture = 0; ///< later ones belong to a cheaper label at this point
    };

    /// A label to settle, or a batch of links to try from it. Most links never reach the front.
    struct Task {
        double bound = 0;
        Minute ready = 0;
        Mode mode = Mode::Vehicle;
        PointIndex cameFrom = 0;
        int label = 0;
        int firstLink = none;

        bool operator>(const Task& other) const {
            return std::tie(bound, ready, mode, cameFrom, label) >
                   std::tie(other.bound, other.ready, other.mode, other.cameFrom, other.label);
        }
    };

    /// A link's latest quote for one mode. The next label at its point often leaves at the same price.
    struct Price {
        Minute from = 0;
        Minute until = -1;
        double minutes = never;
    };

    struct Outgoing {
        PointIndex to = 0;
        double leastValue = 0;
        double leastMinutes = 0;
        std::array<Price, 2> prices;
    };

    struct PointState {
        Minute earliestReady = std::numeric_limits<Minute>::max(); ///< of the settled labels
        /// By minutes since the release: the least value of any label so far that is ready by then.
        std::vector<double> leastValues;
        std::vector<std::pair<double, PointIndex>> unranked; ///< by estimate, with the least in front
        std::vector<Outgoing> links;                         ///< the most promising, batch by batch
        std::vector<double> batchEstimates;                  ///< for each link, that of the best one after it
    };

    void enqueue(int index, double bound, int firstLink) {
        const Label& label = labels_[index];
        queue_.push({bound, readyAfter(label.arrive), label.mode,
                     label.parent == none ? 0 : labels_[label.parent].to, index, firstLink});
    }

    [[nodiscard]] bool isHopeless(PointIndex point, double value) const {
        return value + estimates_.toDestination[point] > effort_.ceiling;
    }

    [[nodiscard]] bool isDominated(PointIndex point, double arrive, double value) const {
        const std::vector<double>& least = points_[point].leastValues;
        return !least.empty() && isCheaper(least[readyAfter(arrive) - trip_.release], value);
    }

    void offer(const Label& label) {
        std::vector<double>& least = points_[label.to].leastValues;
        least.resize(readyAfter(latestArrival_) - trip_.release + 2, never);
        for (auto entry = least.begin() + (readyAfter(label.arrive) - trip_.release);
             entry != least.end() && *entry > label.value; ++entry) {
            *entry = label.value;
        }
        labels_.push_back(label);
        const double haste = effort_.isScout ? 1.2 : 1;
        enqueue(static_cast<int>(labels_.size()) - 1,
                label.value + haste * estimates_.toDestination[label.to], none);
    }

    void settle(int index) {
        Label& label = labels_[index];
        PointState& point = points_[label.to];
        if (readyAfter(label.arrive) >= point.earliestReady) {
            return;
        }
        if (point.earliestReady == std::numeric_limits<Minute>::max()) {
            for (PointIndex to = 0; to < network_.pointCount(); ++to) {
                if (const double estimate = estimates_.of(label.to, to) + estimates_.toDestination[to];
                    estimate < never && label.value + estimate <= effort_.ceiling) {
                    point.unranked.emplace_back(estimate, to);
                }
            }
        }
        label.lastDeparture = point.earliestReady - 1;
        point.earliestReady = readyAfter(label.arrive);
        extend(index, 0);
    }

    /// Ranks a point's links as far as `count`.
    void rank(PointIndex from, int count) {
        PointState& point = points_[from];
        const auto first = point.unranked.begin() + std::ssize(point.links);
        const auto end = point.unranked.begin() + count;
        if (first < end) {
            std::nth_element(first, end, point.unranked.end());
            std::transform(first, end, std::back_inserter(point.links), [&](const auto& entry) {
                return Outgoing{entry.second, estimates_.of(from, entry.second),
                                minutes_.of(from, entry.second)};
            });
            point.batchEstimates.resize(count, end == point.unranked.end() ? never : end->first);
        }
    }

    /// Batches grow, so an easy search tries few links and a hard one queues few tasks.
    void extend(int index, int firstLink) {
        const Label label = labels_[index]; // a copy: offering labels moves them
        PointState& point = points_[label.to];
        const int end = std::min(firstLink + firstLink / 4 + 6, static_cast<int>(point.unranked.size()));
        rank(label.to, end);
        for (int place = firstLink; place < end; ++place) {
            tryLink(index, label, point.links[place]);
        }
        linksSeen_ += end - firstLink;
        if (end < std::ssize(point.unranked) && !effort_.isScout) {
            enqueue(index, label.value + point.batchEstimates[end - 1], end);
        }
    }

    /// A bound for one mode. The link's bound is that of its cheaper mode, and would not prune the other.
    [[nodiscard]] double leastValueOf(const Outgoing& link, Mode mode) const {
        return goal_ == Goal::LeastCost
                   ? std::max(link.leastValue,
                              link.leastMinutes * pricePerMinute(network_.parameters(), mode))
                   : link.leastValue;
    }

    void tryLink(int index, const Label& label, Outgoing& link) {
        const double latest = std::min(latestArrival_ - minutes_.toDestination[link.to],
                                       points_[link.to].earliestReady - 1 + timeTolerance);
        std::optional<LinkPricer> pricer;
        for (const Mode mode : modes) {
            Price& price = link.prices.at(static_cast<std::size_t>(mode));
            const double leastValue = label.value + leastValueOf(link, mode);
            if (isHopeless(link.to, leastValue)) {
                continue;
            }
            // Cost is proportional to minutes, so a later departure that is no quicker is no better.
            double leastMinutes = never;
            for (Minute depart = readyAfter(label.arrive);
                 depart <= label.lastDeparture && depart + link.leastMinutes <= latest &&
                 !isDominated(link.to, depart + link.leastMinutes, leastValue);
                 depart = price.until + 1) {
                if (depart < price.from || depart > price.until) {
                    const Quote quote =
                        (pricer ? *pricer : pricer.emplace(network_, label.to, link.to, trip_.weightKg))
                            .quote(mode, depart);
                    price = {quote.holdsFrom, quote.holdsUntil, quote.minutes};
                    if (quote.obstacle) {
                        price.minutes = never;
                    }
                }
                const double arrive = depart + price.minutes;
                if (arrive > latest || !isCheaper(price.minutes, leastMinutes)) {
                    continue;
                }
                leastMinutes = price.minutes;
                const double value =
                    goal_ == Goal::LeastCost
                        ? label.value + price.minutes * pricePerMinute(network_.parameters(), mode)
                        : arrive - trip_.release;
                if (!isHopeless(link.to, value) && !isDominated(link.to, arrive, value)) {
                    offer({link.to, mode, depart, index, arrive, value});
                }
                if (goal_ == Goal::EarliestArrival && price.until + 1 + link.leastMinutes > arrive) {
                    break;
                }
            }
        }
    }

    const Network& network_;
    const Trip& trip_;
    const detail::Estimates& minutes_;
    const detail::Estimates& estimates_; ///< of the quantity that `goal_` minimises
    Goal goal_;
    Effort effort_;
    double latestArrival_;
    std::vector<PointState> points_;
    std::vector<Label> labels_;
    std::priority_queue<Task, std::vector<Task>, std::greater<>> queue_;
    int best_ = none;
    std::int64_t linksSeen_ = 0;
};

std::optional<Route> search(const Network& network, const Trip& trip, const detail::LowerBounds& bounds,
                            Goal goal, double latestArrival, const std::stop_token& stop) {
    LabelSearch labels(network, trip, bounds, goal, latestArrival);
    labels.run(stop);
    return labels.route();
}

/// A cost that the optimum cannot exceed, with room for the routes that tie with it.
double ceilingOf(const Network& network, const Trip& trip, const detail::LowerBounds& bounds,
                 const std::stop_token& stop) {
    LabelSearch scout(network, trip, bounds, Goal::LeastCost, trip.deadline, {.isScout = true});
    scout.run(stop, std::int64_t{2} * network.pointCount());
    constexpr double room = 1e-6;
    const std::optional<Route> route = scout.route();
    return route ? route->cost() * (1 + room) + room : Effort().ceiling;
}

} // namespace

std::optional<Route> cheapestRoute(const Network& network, const Trip& trip, const std::stop_token& stop) {
    const detail::LowerBounds bounds(network, trip, trip.deadline, stop);
    LabelSearch labels(network, trip, bounds, Goal::LeastCost, trip.deadline,
                       {.ceiling = ceilingOf(network, trip, bounds, stop)});
    // A search for the least cost finds that nothing is on time only by trying everything. So one that takes
    // long first asks the far quicker question of the earliest arrival.
    if (!labels.run(stop, std::int64_t{network.pointCount()} * network.pointCount()) &&
        search(network, trip, bounds, Goal::EarliestArrival, trip.deadline, stop)) {
        labels.run(stop);
    }
    return labels.route();
}

std::optional<Route> fastestRoute(const Network& network, const Trip& trip, const std::stop_token& stop) {
    const Minute horizon = trip.deadline + lateHorizon;
    return search(network, trip, detail::LowerBounds(network, trip, horizon, stop), Goal::EarliestArrival,
                  horizon, stop);
}

} // namespace relaylab
