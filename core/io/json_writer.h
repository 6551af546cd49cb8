#pragma once

#include "core/io/lists.h"
#include "core/model/parameters.h"

#include <QByteArray>
#include <nlohmann/json.hpp>

namespace relaylab::detail {

/// A whole number is written without ".0".
nlohmann::ordered_json jsonNumber(double value);
nlohmann::ordered_json numberOrNull(std::optional<double> value);

nlohmann::ordered_json parametersToJson(const Parameters& parameters);
nlohmann::ordered_json settingsToJson(const GaSettings& settings);

/// Writes one line for each key of `object`, and for each entry of its lists and objects. That stays short
/// enough to read and to compare, unlike one line for each number.
QByteArray layOutJson(const nlohmann::ordered_json& object);

} // namespace relaylab::detail
