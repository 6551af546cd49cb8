#include "core/course/basics/routes.h"

#include "core/io/text.h"
#include "core/model/link_pricer.h"

namespace relaylab {

std::optional<std::vector<PointIndex>> pointsNamed(const Scenario& scenario, const PointIds& ids) {
    std::vector<PointIndex> points;
    for (const std::string& id : ids) {
        const auto point = scenario.findPoint(id);
        if (!point) {
            return std::nullopt;
        }
        points.push_back(*point);
    }
    return points;
}

std::optional<Route> routeThrough(const Network& network, const Trip& trip,
                                  const std::vector<PointIndex>& points, std::optional<Mode> mode) {
    Route route;
    for (std::size_t place = 1; place < points.size(); ++place) {
        const LinkPricer pricer(network, points[place - 1], points[place], trip.weightKg);
        const Minute ready = route.readyAt(trip.release);
        const auto leg = mode ? pricer.leg(*mode, ready) : pricer.cheaperLeg(ready);
        if (!leg) {
            return std::nullopt;
        }
        route.legs.push_back(*leg);
    }
    return route;
}

QStringList stopsOf(const Scenario& scenario, const Route& route) {
    QStringList stops;
    for (const Leg& leg : route.legs) {
        if (stops.isEmpty()) {
            stops << pointLabel(scenario, leg.from);
        }
        stops << pointLabel(scenario, leg.to);
    }
    return stops;
}

QString routeText(const QStringList& stops) {
    return stops.join(QStringLiteral(" → "));
}

} // namespace relaylab
