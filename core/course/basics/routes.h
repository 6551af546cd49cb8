#pragma once

#include "core/model/network.h"
#include "core/model/route.h"

#include <QStringList>

namespace relaylab {

/// A route as a lesson or a student names it, with both of its ends.
using PointIds = std::vector<std::string>;

/// Returns nothing if an id is unknown.
std::optional<std::vector<PointIndex>> pointsNamed(const Scenario& scenario, const PointIds& ids);

/// Prices a route through exactly these points, leaving at the release and never waiting. Each leg uses
/// `mode`, or else the cheaper one. Returns nothing if a leg does not exist. The route may be late.
std::optional<Route> routeThrough(const Network& network, const Trip& trip,
                                  const std::vector<PointIndex>& points,
                                  std::optional<Mode> mode = std::nullopt);

/// The names of a route's points, with both of its ends.
QStringList stopsOf(const Scenario& scenario, const Route& route);
/// "A → B → Z".
QString routeText(const QStringList& stops);

} // namespace relaylab
