#pragma once

#include <QString>

/// What the folders of experiments and races use to decide whether two sets of results belong together.
namespace relaylab::detail {

/// The settings in which two JSON definitions differ, as in "its seed is 1, not 2". Empty if they differ
/// only in their layout or their versions.
QString differenceOfSettings(const QByteArray& saved, const QByteArray& wanted);

/// The mathematical functions of two systems may differ in their last digits.
bool isSameCost(double first, double second);
/// With enough digits to tell apart two costs that are not the same.
QString comparedCostText(double cost);

} // namespace relaylab::detail
