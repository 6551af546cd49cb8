#include "core/planners/journey.h"

#include "core/model/link_pricer.h"
#include "core/planners/planner_table.h"

#include <set>
#include <utility>

namespace relaylab {
namespace {

/// The leg at its planned minute, or as soon after as the parcel is ready and the leg exists.
std::optional<Leg> keptLeg(const Network& network, const Trip& trip, const Leg& planned, Minute ready) {
    const Minute horizon = trip.deadline + lateHorizon;
    const LinkPricer pricer(network, planned.from, planned.to, trip.weightKg);
    for (Minute depart = std::max(ready, planned.depart); depart <= horizon;) {
        const Quote quote = pricer.quote(planned.mode, depart);
        if (!quote.obstacle) {
            return quote.leg.ready() <= horizon ? std::optional(quote.leg) : std::nullopt;
        }
        depart = quote.holdsUntil + 1;
    }
    return std::nullopt;
}

/// What lies ahead of the new origin: the genes after it or, if it is none of them, from the first that is
/// closer to the destination.
Genes cutTo(const Network& network, const Trip& trip, Genes genes) {
    const auto isAhead = [&](PointIndex gene) {
        return network.straightKm(gene, trip.destination) < network.straightKm(trip.origin, trip.destination);
    };
    const auto origin = std::ranges::find(genes, trip.origin);
    genes.erase(genes.begin(), origin != genes.end() ? origin + 1 : std::ranges::find_if(genes, isAhead));
    return genes;
}

/// The status and the reason of a route that a surprise has touched.
Plan judged(Route route, const Trip& trip) {
    const PointIndex end = route.legs.empty() ? trip.origin : route.legs.back().to;
    if (end != trip.destination) {
        return {.route = std::move(route), .reason = Reason::Stranded, .deadEnd = end};
    }
    if (!trip.isOnTime(route)) {
        return {.status = Status::Late, .route = std::move(route), .reason = Reason::Surprised};
    }
    return {.status = Status::Delivered, .route = std::move(route)};
}

class Traveller {
public:
    /// Plans the rest of the way from an outlook, and may fill in its `carried`. Empty under Keep.
    using Replan = std::function<Plan(const Network& known, const Trip& rest, Outlook& outlook)>;

    Traveller(const Network& network, const Trip& trip, Replan replan)
        : network_(network), trip_(trip), replan_(std::move(replan)), rest_(trip),
          known_(network.knownAt(trip.release)) {}

    Plan go(Plan first) {
        ahead_ = first.route.legs;
        std::vector<Outlook> outlooks{{trip_.release, trip_.release, trip_.origin, 0, false, first.route}};
        const std::vector<Minute> announcements = announcementsFor(network_.zones(), trip_);
        for (auto next = announcements.begin(); rest_.origin != trip_.destination;) {
            // If no announcement comes before the leg leaves, this is its true price.
            const auto leg =
                ahead_.empty() ? std::nullopt : keptLeg(known_, trip_, ahead_.front(), rest_.release);
            if (next != announcements.end() && (!leg || *next <= leg->depart)) {
                rest_.release = std::max(rest_.release, *next);
                next = std::upper_bound(next, announcements.end(), rest_.release);
                outlooks.push_back(lookAhead(*(next - 1)));
            } else if (leg) {
                behind_.legs.push_back(*leg);
                ahead_.erase(ahead_.begin());
                rest_.origin = leg->to;
                rest_.release = leg->ready();
            } else {
                break;
            }
        }
        // Where no surprise changed anything, the first plan's own reason is the one to give.
        Plan plan = behind_ == first.route ? first : judged(behind_, trip_);
        plan.history = std::move(first.history);
        plan.outlooks = std::move(outlooks);
        return plan;
    }

private:
    Outlook lookAhead(Minute since) {
        known_ = network_.knownAt(rest_.release);
        Outlook outlook{.since = since,
                        .at = rest_.release,
                        .point = rest_.origin,
                        .legsBehind = static_cast<int>(behind_.legs.size()),
                        .isReplanned = replan_ != nullptr,
                        .ifKept = followed()};
        if (const Plan plan = replan_ ? replan_(known_, rest_, outlook) : Plan(); plan.hasRoute()) {
            ahead_ = plan.route.legs;
        }
        outlook.expected = followed();
        return outlook;
    }

    [[nodiscard]] Route followed() const {
        Route route = behind_;
        Minute ready = rest_.release;
        for (const Leg& planned : ahead_) {
            const auto leg = keptLeg(known_, trip_, planned, ready);
            if (!leg) {
                break;
            }
            ready = route.legs.emplace_back(*leg).ready();
        }
        return route;
    }

    const Network& network_;
    Trip trip_;
    Replan replan_;
    Trip rest_; ///< from where and when the parcel is ready now
    Network known_;
    Route behind_;
    std::vector<Leg> ahead_;
};

} // namespace

std::vector<Minute> announcementsFor(std::span<const Zone* const> zones, const Trip& trip) {
    std::set<Minute> minutes;
    for (const Zone* zone : zones) {
        if (!zone->isKnownAt(trip.release) && zone->isKnownAt(trip.deadline + lateHorizon - 1)) {
            minutes.insert(zone->announced.value_or(0));
        }
    }
    return {minutes.begin(), minutes.end()};
}

bool canBeSurprised(const Scenario& scenario, const Trip& trip) {
    return trip.origin != trip.destination && std::ranges::any_of(scenario.zones, [&](const Zone& zone) {
               return !announcementsFor(std::array{&zone}, trip).empty();
           });
}

Plan travel(const PlanRequest& request) {
    const PlannerEntry& entry = entryOf(request.options.planner);
    std::vector<Genes> population;
    const Plan first =
        entry.plan({request.network.knownAt(request.trip.release), request.trip, request.parcelId,
                    request.options, request.stop, request.observer, request.onStep, &population});
    const auto replan = [&](const Network& known, const Trip& rest, Outlook& outlook) {
        if (entry.kind == PlannerEntry::Kind::Search && rest.release >= rest.deadline) {
            return Plan(); // a search answers only with a route that is on time
        }
        for (Genes& genes : std::exchange(population, {})) {
            outlook.carried.push_back(cutTo(known, rest, std::move(genes)));
        }
        PlanOptions options = request.options;
        options.immigrants.clear();
        options.carried = outlook.carried;
        return entry.plan({known, rest, request.parcelId, options, request.stop, nullptr, {}, &population});
    };
    return Traveller(request.network, request.trip,
                     request.options.policy == Policy::Replan ? replan : Traveller::Replan())
        .go(first);
}

Plan keptJourney(const Network& network, const Trip& trip, const Plan& journey) {
    return Traveller(network, trip, {}).go(expectedPlan(journey, trip, 0));
}

int outlookAt(const Plan& plan, double time) {
    const auto later =
        std::ranges::find_if(plan.outlooks, [time](const Outlook& each) { return each.since > time; });
    return std::max(0, static_cast<int>(later - plan.outlooks.begin()) - 1);
}

Plan expectedPlan(const Plan& plan, const Trip& trip, int outlook) {
    const Route& route = plan.outlooks.at(outlook).expected;
    if (route == plan.route) {
        return {plan.status, route, plan.reason, plan.deadEnd, plan.fastestReady};
    }
    Plan expected = judged(route, trip);
    if (outlook == 0 && expected.reason) {
        expected.reason = route.legs.empty() ? Reason::NothingFound : Reason::GreedyTooSlow;
    }
    expected.fastestReady = plan.fastestReady;
    return expected;
}

} // namespace relaylab
