#pragma once

#include "ui/inspect/breeding/table_scene.h"

#include <QPainter>

namespace relaylab::ui {

/// Below the table: a small map for each of its chromosomes or, while one is being timed, its map beside its
/// timetables on one time axis.
void paintTableFoot(QPainter& painter, const StepView& view, const TableScene& scene,
                    const std::vector<QString>& codes);

} // namespace relaylab::ui
