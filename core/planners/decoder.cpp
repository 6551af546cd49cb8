#include "core/planners/decoder.h"

namespace relaylab {
namespace {

/// Bounds the memory on a large map, where a long run meets ever more links.
constexpr std::size_t mostTimetables = 100000;

} // namespace

const Decoder::Timetable& Decoder::timetable(PointIndex from, PointIndex to) {
    const int key = from * network_->pointCount() + to;
    if (const auto found = timetables_.find(key); found != timetables_.end()) {
        return found->second;
    }
    if (timetables_.size() >= mostTimetables) {
        timetables_.clear();
    }
    Timetable& table = timetables_[key];
    const LinkPricer pricer(*network_, from, to, trip_.weightKg);
    for (const Mode mode : modes) {
        std::vector<Offer>& offers = table.offers.at(static_cast<std::size_t>(mode));
        for (Minute depart = trip_.release; depart < trip_.deadline;) {
            const Quote quote = pricer.quote(mode, depart);
            if (!quote.obstacle && quote.leg.ready() <= trip_.deadline) {
                offers.push_back({quote.leg, quote.holdsUntil, quote.minutes});
                table.leastCost = std::min(table.leastCost, quote.leg.cost);
            }
            depart = quote.holdsUntil + 1;
        }
    }
    return table;
}

void Decoder::extend(int label, const std::vector<Offer>& offers, Minute lastDeparture) {
    const Minute ready = labels_[label].leg.ready();
    double leastCost = std::numeric_limits<double>::infinity();
    for (auto offer = std::ranges::lower_bound(offers, ready, {}, &Offer::until);
         offer != offers.end() && offer->leg.depart <= lastDeparture; ++offer) {
        if (!isCheaper(offer->leg.cost, leastCost)) {
            continue;
        }
        Leg leg = offer->leg;
        leg.depart = std::max(ready, leg.depart);
        leg.arrive = leg.depart + offer->minutes;
        if (leg.ready() <= trip_.deadline) {
            leastCost = leg.cost;
            candidates_.push_back({leg, labels_[label].cost + leg.cost, label});
        }
    }
}

std::optional<Route> Decoder::cheapest(const Genes& genes) {
    // The labels at each point run from early and dear to late and cheap; any other would be dominated.
    labels_.assign(1, {.leg = {.to = trip_.origin, .arrive = static_cast<double>(trip_.release)}});
    int first = 0;
    for (std::size_t index = 0; index <= genes.size(); ++index) {
        const Timetable& table =
            timetable(labels_.back().leg.to, index < genes.size() ? genes[index] : trip_.destination);
        const auto end = static_cast<int>(labels_.size());
        candidates_.clear();
        for (const auto& offers : table.offers) {
            for (int label = first; label < end; ++label) {
                extend(label, offers, label + 1 < end ? labels_[label + 1].leg.ready() - 1 : trip_.deadline);
            }
        }
        if (candidates_.empty()) {
            return std::nullopt;
        }
        std::ranges::sort(candidates_, {}, [](const Label& label) {
            return std::tuple(label.leg.ready(), label.cost, label.leg.mode, label.parent, label.leg.depart);
        });
        for (const Label& candidate : candidates_) {
            if (std::ssize(labels_) == end || isCheaper(candidate.cost, labels_.back().cost)) {
                labels_.push_back(candidate);
            }
        }
        first = end;
    }
    Route route{std::vector<Leg>(genes.size() + 1)};
    const Label* label = &labels_.back();
    for (auto leg = route.legs.rbegin(); leg != route.legs.rend(); ++leg, label = &labels_[label->parent]) {
        *leg = label->leg;
    }
    return route;
}

std::optional<Route> Decoder::fastest(const Genes& genes) {
    Route route;
    for (std::size_t index = 0; index <= genes.size(); ++index) {
        const auto [from, to] = endsOfLeg(trip_, genes, index);
        const LinkPricer pricer(*network_, from, to, trip_.weightKg);
        Leg best{.arrive = static_cast<double>(trip_.deadline + lateHorizon)};
        // The drone goes first because it is usually faster, which ends the vehicle's search early.
        for (const Mode mode : {Mode::Drone, Mode::Vehicle}) {
            for (Minute depart = route.readyAt(trip_.release); depart < best.arrive;) {
                const Quote quote = pricer.quote(mode, depart);
                best = !quote.obstacle && quote.leg.arrive <= best.arrive ? quote.leg : best;
                depart = quote.holdsUntil + 1;
            }
        }
        if (best.from == best.to) {
            return std::nullopt;
        }
        route.legs.push_back(best);
    }
    return route;
}

std::optional<Route> Decoder::best(const Genes& genes) {
    if (repeatsAPoint(withEnds(trip_, genes))) {
        return std::nullopt;
    }
    auto route = cheapest(genes);
    return route ? route : fastest(genes);
}

Genes genesOf(const Route& route) {
    Genes genes;
    for (std::size_t index = 1; index < route.legs.size(); ++index) {
        genes.push_back(route.legs[index].from);
    }
    return genes;
}

} // namespace relaylab
