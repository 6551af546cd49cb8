#pragma once

#include "ui/explore/day/day_strip.h"
#include "ui/workspace/conductor.h"

namespace relaylab::ui {

/// The day's strip, under the clock's controls.
class DayPanel : public QWidget {
    Q_OBJECT

public:
    DayPanel(const DayStrip::Parts& parts, Conductor& conductor);
};

} // namespace relaylab::ui
