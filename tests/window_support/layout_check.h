#pragma once

#include <QStringList>
#include <QWidget>

namespace relaylab::ui {
class Picture;
}

namespace relaylab::test {

/// Where a picture paints this text. The box is empty if it does not.
QRectF paintedBoxOf(ui::Picture& picture, const QString& text);

/// What a designer would mend in the visible part of `window`: widgets that are cut off or lie on each other,
/// and painted words that do, or that are smaller than `leastType` pixels. It also finds lines that
/// cross the labels of a chart, and genes on the breeding table that do not show their whole name.
QStringList layoutFaults(QWidget& window, double leastType = 0);

} // namespace relaylab::test
