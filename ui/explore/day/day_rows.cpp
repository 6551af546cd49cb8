#include "ui/explore/day/day_rows.h"

#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

std::vector<DayRow> dayRows() {
    const DayField* fields = dayFields().data();
    return {
        {fields, Wording::tr("Weather"), Wording::tr("level %1"),
         Wording::tr("The weather, from level 1 (fair) to 10 (severe). Bad weather slows drones far more "
                     "than vehicles. In the paper it is w, in Eq. 3 and 4."),
         faded(theme().storm, 0.75), 1, 1, 10},
        {fields + 1, Wording::tr("Road speed"), Wording::tr("%1 km/h"),
         Wording::tr("How fast a vehicle drives before weather and flow slow it down. In the paper it is "
                     "v_V, in Eq. 3."),
         QColor(0x4092c3), 1, 2, 50},
        {fields + 2, Wording::tr("Vehicle flow"), Wording::tr("flow %1"),
         Wording::tr("How much vehicle traffic there is. With too little, a parcel waits long for a driver, "
                     "and too much makes a jam. The longer a link, the less of this flow it gets. In the "
                     "paper it is TI, in Eq. 6."),
         QColor(0x7cc3ea), 0.1, 0, 4},
        {fields + 3, Wording::tr("Drone flow"), Wording::tr("flow %1"),
         Wording::tr("How much drone traffic there is. Too little or too much of it slows a drone leg down. "
                     "The longer a link, the less of this flow it gets. In the paper it is TI, in Eq. 5."),
         QColor(0xe9b440), 0.1, 0, 4}};
}

} // namespace relaylab::ui
