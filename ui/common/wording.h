#pragma once

#include "core/model/link_pricer.h"
#include "core/planners/diagnosis.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

/// In percent. A smaller gap reads "< 0.1 %".
inline constexpr double leastShownGap = 0.05;
int gapDecimals(double percent);
/// "+4.2 %".
QString gapText(double cost, double optimum);
/// The planner's name, except that a late plan of `exact` is the fastest route and no optimum.
QString planTitle(Planner planner, const Plan& plan);
QString obstacleText(Obstacle obstacle);
QString zoneKindText(ZoneKind kind);
/// As the map names it: "Jam, speed ×0.5 · 08:00–10:00".
QString zoneLabel(const Zone& zone);
/// A sentence on what a search with this timing can and cannot do.
QString timingRemark(Timing timing);
QString fitnessText(Fitness fitness);
QString operatorText(Operator kind);
/// In lower case, to follow "with".
QString variationText(Variation variation);
/// "#17". A member has this name in every picture.
QString memberName(const Individual& member);
/// The member's cost, or "late".
QString costText(const Individual& member);
/// The inner points by name.
QString genesText(const Problem& problem, const Genes& genes);
/// What to say where there is nothing to search or to ask.
QString noTripText();

} // namespace relaylab::ui
