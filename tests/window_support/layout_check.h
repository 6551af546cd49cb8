#pragma once

#include <QStringList>
#include <QWidget>

namespace relaylab::test {

/// What a designer would mend in the visible part of `window`: widgets that are cut off or lie on each other,
/// and painted words that do, or that are smaller than `leastType` pixels.
QStringList layoutFaults(QWidget& window, double leastType = 0);

} // namespace relaylab::test
