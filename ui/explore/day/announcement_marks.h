#pragma once

#include "ui/common/time_line.h"

namespace relaylab::ui {

/// A mark in `row` for each surprise that is announced by `latest`.
void paintAnnouncements(QPainter& painter, const TimeAxis& axis, const QRectF& row, const Scenario& scenario,
                        Minute latest);

/// The zone whose mark is nearest to this pixel, if one is within reach.
std::optional<int> announcementAt(const TimeAxis& axis, const QRectF& row, const Scenario& scenario,
                                  Minute latest, QPointF pixel);

} // namespace relaylab::ui
