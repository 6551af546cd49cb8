#pragma once

#include "core/planners/settings.h"

#include <QStringList>

#include <string_view>

namespace relaylab::ui {

/// How the window presents a parameter of the model or the GA.
struct ParameterText {
    QString name;
    QString unit;
    QString source; ///< its symbol and equation, or that it is ours
    QString explanation;
    double step = 1;
};

/// `key` is one of parameterFields() or allSettings().
ParameterText parameterText(std::string_view key);

/// Gives the meaning first, then a number's range and default, and the paper's symbol last.
QString toolTipOf(const ParameterText& text);
QString toolTipOf(const ParameterText& text, const Range& range, double usual);

/// The words for a choice's or a switch's values. Empty for a number.
QStringList valueNames(const Setting& setting);

/// "Tournament 3", "1 / cost" or "off: Local search".
QString settingText(const Setting& setting, const GaSettings& settings);

} // namespace relaylab::ui
