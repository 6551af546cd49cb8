#pragma once

#include <QStringList>

#include <vector>

namespace relaylab {

/// A table for a terminal. Words go to the left and, from column `firstNumber` on, numbers to the right.
QString aligned(const std::vector<QStringList>& rows, int firstNumber);

} // namespace relaylab
