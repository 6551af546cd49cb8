#pragma once

#include "core/model/parameters.h"

#include <functional>
#include <vector>

namespace relaylab {

/// Any setting of any search, as a number, so that files, panels, sweeps and races treat all alike. A switch
/// is 0 or 1, and a choice is a place in `words`.
struct Setting {
    enum class Kind { Number, Switch, Choice };

    std::string_view key;
    Kind kind = Kind::Number;
    Range range;
    std::vector<std::string_view> words; ///< for files and options
    std::function<double(const GaSettings&)> get;
    std::function<void(GaSettings&, double)> set;
    /// Files leave it out at its default, so those that do without it stay as they are.
    bool isOptional = false;

    [[nodiscard]] bool isUsualIn(const GaSettings& settings) const { return get(settings) == get({}); }
};

std::span<const Setting> allSettings();
/// Null for an unknown key.
const Setting* settingNamed(std::string_view key);
/// Throws std::invalid_argument for an unknown key, or a value out of range.
double valueOf(const GaSettings& settings, std::string_view key);

} // namespace relaylab
