#include "core/planners/decoder.h"

namespace relaylab {
namespace {

/// Bounds the memory on a large map, where a long run meets ever more links.
constexpr std::size_t mostTimetableBytes = std::size_t{256} << 20U;

} // namespace

const Decoder::Timetable& Decoder::timetable(PointIndex from, PointIndex to) {
    const int key = from * network_->pointCount() + to;
    if (const auto found = timetables_.find(key); found != timetables_.end()) {
        return found->second;
    }
    if (timetableBytes_ >= mostTimetableBytes) {
        timetables_.clear();
        timetableBytes_ = 0;
    }
    Timetable& table = timetables_[key];
    timetableBytes_ += 2 * sizeof(Timetable);
    const LinkPricer pricer(*network_, from, to, trip_.weightKg);
    for (const Mode mode : modes) {
        fresh_.clear();
        for (Minute depart = trip_.release; depart < trip_.deadline;) {
            const Quote quote = pricer.quote(mode, depart);
            if (!quote.obstacle && quote.leg.ready() <= trip_.deadline) {
                fresh_.push_back({depart, quote.holdsUntil, quote.minutes});
                table.leastCost = std::min(table.leastCost, quote.leg.cost);
            }
            depart = quote.holdsUntil + 1;
        }
        table.offers.at(static_cast<std::size_t>(mode)) = fresh_;
        table.km.at(static_cast<std::size_t>(mode)) = pricer.facts().km(mode);
        timetableBytes_ += std::span(fresh_).size_bytes();
    }
    return table;
}

/// `leg` lacks only its times and its cost.
void Decoder::extend(int label, Leg leg, std::span<const Offer> offers, Minute lastDeparture) {
    const Minute ready = labels_[label].leg.ready();
    const double price = pricePerMinute(network_->parameters(), leg.mode);
    double leastCost = std::numeric_limits<double>::infinity();
    for (auto offer = std::ranges::lower_bound(offers, ready, {}, &Offer::until);
         offer != offers.end() && offer->depart <= lastDeparture; ++offer) {
        leg.cost = offer->minutes * price;
        if (!isCheaper(leg.cost, leastCost)) {
            continue;
        }
        leg.depart = std::max(ready, offer->depart);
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
        const auto [from, to] = endsOfLeg(trip_, genes, index);
        const Timetable& table = timetable(from, to);
        const auto end = static_cast<int>(labels_.size());
        candidates_.clear();
        for (const Mode mode : modes) {
            const auto place = static_cast<std::size_t>(mode);
            const Leg leg{.from = from, .to = to, .mode = mode, .km = table.km.at(place)};
            for (int label = first; label < end; ++label) {
                extend(label, leg, table.offers.at(place),
                       label + 1 < end ? labels_[label + 1].leg.ready() - 1 : trip_.deadline);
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
                if (!quote.obstacle && quote.leg.arrive <= best.arrive) {
                    best = quote.leg;
                }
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
