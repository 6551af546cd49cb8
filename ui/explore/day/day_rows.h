#pragma once

#include "core/model/scenario.h"

#include <QColor>

namespace relaylab::ui {

/// One series of the day as the strip shows it.
struct DayRow {
    const DayField* field = nullptr;
    QString name;
    QString valueFormat; ///< with %1, and the unit
    QString toolTip;
    QColor colour;
    double step = 1;     ///< what painting rounds to
    double lowest = 0;   ///< the least value that can be painted
    double usualTop = 1; ///< the row's height, unless a value is higher
};

std::vector<DayRow> dayRows();

/// Slots of one row, which may wrap past midnight.
struct SlotRange {
    int row = 0;
    int first = 0;
    int count = 1;
};

} // namespace relaylab::ui
