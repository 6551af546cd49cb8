#pragma once

#include <QString>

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

/// `key` is one of parameterFields(), gaFields() or gaSwitches().
ParameterText parameterText(std::string_view key);

} // namespace relaylab::ui
