#pragma once

#include "core/course/lessons/readings.h"

/// Numbers as a lesson quotes them.
namespace relaylab {

FactValue decimal(std::optional<double> value, int decimals = 1);

template <class Count>
FactValue whole(Count count) {
    return decimal(static_cast<double>(count), 0);
}

/// "13,700", or "1.4 × 10⁴⁵".
FactValue largeValue(double value);

/// `mean_gap` and `hits`, from the gaps of the seeds that deliver.
Readings gapReadings(const std::vector<double>& gaps);

} // namespace relaylab
