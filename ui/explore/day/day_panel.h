#pragma once

#include "ui/explore/day/day_strip.h"

namespace relaylab::ui {

/// The day's strip, under the clock's controls.
class DayPanel : public QWidget {
    Q_OBJECT

public:
    explicit DayPanel(const PlanParts& parts);
};

} // namespace relaylab::ui
