#pragma once

#include "core/model/network.h"
#include "core/model/route.h"

#include <QStringList>

namespace relaylab {

/// A route as a lesson or a student names it, with both of its ends.
using PointIds = std::vector<std::string>;

/// Nothing where an id is unknown.
std::optional<std::vector<PointIndex>> pointsNamed(const Scenario& scenario, const PointIds& ids);

/// Through exactly these points from the release on, without waiting, by `mode` or else by the cheaper one.
/// Nothing where a leg does not exist. It may be late.
std::optional<Route> routeThrough(const Network& network, const Trip& trip,
                                  const std::vector<PointIndex>& points,
                                  std::optional<Mode> mode = std::nullopt);

/// The names of a route's points, with both of its ends.
QStringList stopsOf(const Scenario& scenario, const Route& route);
/// "A → B → Z".
QString routeText(const QStringList& stops);

} // namespace relaylab
