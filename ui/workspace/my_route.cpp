#include "ui/workspace/my_route.h"

#include <set>

namespace relaylab::ui {

MyRoute::Priced MyRoute::priced() const {
    const Results& results = planning_.results();
    Priced result;
    for (const Step& step : steps_) {
        result.points.push_back(results.scenario->findPoint(step.pointId).value());
    }
    if (!results.trip || !results.network) {
        return result;
    }
    PointIndex here = results.trip->origin;
    for (std::size_t index = 0; index < steps_.size(); ++index) {
        const LinkPricer pricer(*results.network, here, result.points[index], results.trip->weightKg);
        const Minute depart = result.route.readyAt(results.trip->release) + steps_[index].wait;
        const Quote quote =
            pricer.quote(steps_[index].mode.value_or(pricer.cheaperLeg(depart).value_or(Leg()).mode), depart);
        if (quote.obstacle) {
            result.obstacle = quote.obstacle;
            return result;
        }
        result.route.legs.push_back(quote.leg);
        here = quote.leg.to;
    }
    result.isComplete = !steps_.empty() && here == results.trip->destination;
    return result;
}

void MyRoute::visit(PointIndex point) {
    const std::string& id = planning_.results().scenario->points[point].id;
    Steps steps = steps_;
    const auto known = std::ranges::find(steps, id, &Step::pointId);
    if (id == ends_[0] || !planning_.run().exists) {
        steps.clear();
    } else if (known != steps.end()) {
        steps.erase(known + 1, steps.end());
    } else {
        // A finished route takes the point before its destination.
        const bool isFinished = !steps.empty() && steps.back().pointId == ends_[1];
        steps.insert(steps.end() - (isFinished ? 1 : 0), Step{id});
    }
    change(std::move(steps));
}

void MyRoute::setStep(std::size_t index, const Step& step) {
    Steps steps = steps_;
    steps.at(index) = step;
    change(std::move(steps));
}

void MyRoute::removeLast() {
    if (!steps_.empty()) {
        change({steps_.begin(), steps_.end() - 1});
    }
}

void MyRoute::restore(const std::vector<OwnRoute>& routes) {
    routes_ = routes;
    ends_ = {};
    past_.clear();
    future_.clear();
    followScenario();
    emit changed();
}

void MyRoute::change(Steps steps) {
    if (steps != steps_) {
        past_.push_back(stored());
        future_.clear();
        store(std::move(steps));
    }
}

void MyRoute::travel(std::vector<Steps>& from, std::vector<Steps>& to) {
    if (!from.empty()) {
        to.push_back(stored());
        Steps steps = std::move(from.back());
        from.pop_back();
        store(std::move(steps));
    }
}

void MyRoute::store(Steps steps) {
    std::erase_if(routes_, [this](const OwnRoute& route) { return isShown(route); });
    if (!steps.empty()) {
        routes_.push_back({ends_[0], ends_[1], std::move(steps)});
    }
    followScenario();
    emit changed();
}

bool MyRoute::isShown(const OwnRoute& route) const {
    return route.originId == ends_[0] && route.destinationId == ends_[1];
}

MyRoute::Steps MyRoute::stored() const {
    const auto shown =
        std::ranges::find_if(routes_, [this](const OwnRoute& route) { return isShown(route); });
    return shown == routes_.end() ? Steps() : shown->steps;
}

void MyRoute::followScenario() {
    const Results& results = planning_.results();
    std::array<std::string, 2> ends;
    if (results.trip) {
        ends = {results.scenario->points[results.trip->origin].id,
                results.scenario->points[results.trip->destination].id};
    }
    const bool isAnother = std::exchange(ends_, ends) != ends;
    // A file can name a point twice, which no route may (Eq. 10).
    std::set<std::string> visited{ends_[0]};
    steps_.clear();
    std::ranges::copy_if(stored(), std::back_inserter(steps_), [&](const Step& step) {
        return results.scenario->findPoint(step.pointId) && visited.insert(step.pointId).second;
    });
    if (isAnother) {
        // A route that was made earlier is undone stop by stop.
        past_.clear();
        future_.clear();
        for (auto end = steps_.begin(); end != steps_.end(); ++end) {
            past_.emplace_back(steps_.begin(), end);
        }
    }
}

} // namespace relaylab::ui
