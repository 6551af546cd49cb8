#include "core/model/reach_table.h"

namespace relaylab::detail {

std::vector<ReachTable::Reach> ReachTable::reachesFrom(int slotOfDay) const {
    std::vector<Reach> reaches;
    Conditions sum;
    for (int count = 1; count <= parameters_->maxLegSlots; ++count) {
        sum += day_[(slotOfDay + count - 1) % day_.size()];
        const Conditions mean = sum / count;
        const double hours = (count * parameters_->slotLength() + 1.0) / minutesPerHour;
        reaches.push_back(
            {mean.flow, std::log(hours * mean.speedKmh * weatherFactor(*parameters_, mode_, mean.level))});
    }
    return reaches;
}

int ReachTable::leastSlots(int slotOfDay, double km, double flowShare) const {
    Row& row = rows_[slotOfDay];
    std::call_once(row.once, [&] { row.reaches = reachesFrom(slotOfDay); });
    const double logKm = std::log(km);
    const double ideal = idealFlow(*parameters_, mode_);
    const auto first = std::ranges::find_if(row.reaches, [&](const Reach& reach) {
        const double excess = reach.flow * flowShare - ideal;
        return logKm + excess * excess <= reach.logKm;
    });
    return static_cast<int>(first - row.reaches.begin()) + 1;
}

} // namespace relaylab::detail
