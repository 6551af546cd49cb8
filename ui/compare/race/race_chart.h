#pragma once

#include "ui/compare/race/race_cursor.h"
#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// "20,000".
QString countText(double count);

/// Each lane's gap up to the cursor. The axes have room for the whole race, so that they hold still.
ChartData raceChart(const RaceCursor& cursor, const LiveRun& run);

} // namespace relaylab::ui
