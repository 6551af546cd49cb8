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
         DayRows::tr("The weather, from level 1 (fair) to 10 (severe). Bad weather slows drones far more "
                     "than vehicles. In the paper it is w, in Eq. 3 and 4."),
         faded(theme().storm, 0.75), 1, 1, 10},
        {fields + 1, DayRows::tr("Road speed"), DayRows::tr("%1 km/h"),
         DayRows::tr("How fast a vehicle drives before weather and flow slow it down. In the paper it is "
                     "v_V, in Eq. 3."),
         QColor(0x4092c3), 1, 2, 50},
        {fields + 2, DayRows::tr("Vehicle flow"), DayRows::tr("flow %1"),
         DayRows::tr("How much vehicle traffic there is. With too little, a parcel waits long for a driver, "
                     "and too much makes a jam. The longer a link, the less of this flow it gets. In the "
                     "paper it is TI, in Eq. 6."),
         QColor(0x7cc3ea), 0.1, 0, 4},
        {fields + 3, DayRows::tr("Drone flow"), DayRows::tr("flow %1"),
         DayRows::tr("How much drone traffic there is. Too little or too much of it slows a drone leg down. "
                     "The longer a link, the less of this flow it gets. In the paper it is TI, in Eq. 5."),
         QColor(0xe9b440), 0.1, 0, 4}};
}

} // namespace relaylab::ui
