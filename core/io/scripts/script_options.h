#pragma once

#include "core/io/file_error.h"

#include <functional>

namespace relaylab {

/// A script has failed, or could not be started. The message names the script, the function and the line.
class ScriptError : public FileError {
public:
    explicit ScriptError(const QString& message, int line = 0) : FileError(message), line_(line) {}

    /// From 1, or 0 where there is none.
    [[nodiscard]] int line() const { return line_; }

private:
    int line_;
};

struct ScriptOptions {
    /// For one call of an operator, or from one of a search's evaluations to the next.
    double timeoutSeconds = 10;
    /// Hears what the script prints, on the planning thread. May be empty.
    std::function<void(const QString&)> print;
    /// The program. If empty: RELAYLAB_PYTHON, or else the first python3 or python on the PATH that works.
    QString python;
};

} // namespace relaylab
