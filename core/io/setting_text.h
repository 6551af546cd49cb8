#pragma once

#include "core/model/scenario.h"
#include "core/planners/settings.h"

#include <QStringList>

namespace relaylab {

/// A value as options and tables have it: "0.25", "true" or "cost".
QString settingWord(const Setting& setting, double value);

/// What a value must be, to follow "it must be".
QString allowedText(const Setting& setting);

/// The reverse of settingWord; a switch also takes 0 and 1. Throws FileError.
double parseSetting(const Setting& setting, const QString& word);

/// Applies "key=value". Throws FileError.
const Setting& applySetting(GaSettings& settings, const QString& assignment);

/// Likewise, and the key may also be one of the model's parameters. Returns the key. Throws FileError.
std::string_view applyToScenario(Scenario& scenario, const QString& assignment);

/// "key=value" for each parameter and setting that is not at its default.
QStringList changedAssignments(const Parameters& parameters, const GaSettings& settings);

} // namespace relaylab
