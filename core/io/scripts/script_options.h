#pragma once

#include "core/io/file_error.h"

#include <functional>

namespace relaylab {

/// A script has failed, or could not be started. The message names the script, the function and the line.
class ScriptError : public FileError {
public:
    explicit ScriptError(const QString& message, int line = 0) : FileError(message), line_(line) {}

    /// The script's line, counted from 1, or 0 if no line is known.
    [[nodiscard]] int line() const { return line_; }

private:
    int line_;
};

struct ScriptOptions {
    /// The limit for one call of an operator, or for the time between two evaluations of a search.
    double timeoutSeconds = 10;
    /// Receives what the script prints, on the planning thread. May be empty.
    std::function<void(const QString&)> print;
    /// The program. If empty: RELAYLAB_PYTHON, or else the first python3 or python on the PATH that works.
    QString python;
};

} // namespace relaylab
