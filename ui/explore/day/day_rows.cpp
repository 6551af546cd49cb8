#include "ui/explore/day/day_rows.h"

#include "ui/toolkit/theme.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct DayRows {
    Q_DECLARE_TR_FUNCTIONS(DayRows)
};

} // namespace

std::vector<DayRow> dayRows() {
    const DayField* fields = dayFields().data();
    return {
        {fields, DayRows::tr("Weather"), DayRows::tr("level %1"),
         DayRows::tr(
             "w in Eq. 3 and 4: from 1, fair, to 10, severe. It slows drones far more than vehicles."),
         faded(theme().storm, 0.75), 1, 1, 10},
        {fields + 1, DayRows::tr("Road speed"), DayRows::tr("%1 km/h"),
         DayRows::tr("v_V in Eq. 3: a vehicle's speed before weather and flow."), QColor(0x4092c3), 1, 2, 50},
        {fields + 2, DayRows::tr("Vehicle flow"), DayRows::tr("flow %1"),
         DayRows::tr("TI in Eq. 6. A link gets less of it the longer it is. Too little means a long wait for "
                     "a driver, and too much a jam."),
         QColor(0x7cc3ea), 0.1, 0, 4},
        {fields + 3, DayRows::tr("Drone flow"), DayRows::tr("flow %1"),
         DayRows::tr("TI in Eq. 5. A link gets less of it the longer it is."), QColor(0xe9b440), 0.1, 0, 4}};
}

} // namespace relaylab::ui
