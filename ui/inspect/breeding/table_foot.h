#pragma once

#include "ui/inspect/breeding/table_scene.h"

namespace relaylab::ui {

/// Paints a small map for each chromosome on the table. While one chromosome is being timed, it paints only
/// that one's map, beside its timetables.
void paintTableFoot(QPainter& painter, const StepView& view, const TableScene& scene, const GeneNames& names);

} // namespace relaylab::ui
