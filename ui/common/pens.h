#pragma once

#include "core/planners/planner.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

QColor colourOf(Mode mode);
QColor textColourOf(Mode mode);
QColor colourOf(ZoneKind kind);
/// A pale colour by which a point is known as a gene. Its name always stands on it or beside it.
QColor geneColour(PointIndex point);
/// The opaque colour that lies this share of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);
/// A solid line with round ends and corners. Like the widths below, this one grows with the theme's scale.
QPen solidPen(const QColor& colour, double width);
/// The wide green band that lies under the optimum's route on a small map.
QPen optimumBand(double width);
/// Solid blue for a vehicle, dashed vermilion for a drone.
QPen penOf(Mode mode, double width);
/// Each planner keeps its colour and dashes in every plot and on the map.
QPen penOf(Planner planner, double width);

} // namespace relaylab::ui
