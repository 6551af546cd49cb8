#pragma once

#include <QString>

#include <vector>

/// What the folders of experiments and races use to decide whether two sets of results belong together.
namespace relaylab::detail {

/// How many recorded trials are run again, in a folder from another release.
inline constexpr std::size_t trialsCheckedAcrossReleases = 8;

/// The settings in which two JSON definitions differ, as in "its seed is 1, not 2". Empty where they differ
/// only in their layout or their versions.
QString differenceOfSettings(const QByteArray& saved, const QByteArray& wanted);

/// The mathematical functions of two systems may differ in their last digits.
bool isSameCost(double first, double second);
/// With enough digits to tell apart two costs that are not the same.
QString comparedCostText(double cost);

/// Up to `most` of `indices`, evenly spread from the first to the last. `most` is at least 2.
std::vector<int> spreadSample(const std::vector<int>& indices, std::size_t most);

} // namespace relaylab::detail
