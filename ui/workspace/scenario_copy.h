#pragma once

#include "core/io/scenario_file.h"

namespace relaylab::ui {

/// Writes a scenario's spare copy. Streets can be megabytes, so they are written once, and later edits go
/// into a file without them.
class ScenarioCopyWriter {
public:
    /// Throws FileError.
    void write(const QString& stem, Scenario scenario, const Session& session);

private:
    std::weak_ptr<const Streets> written_;
    QString stem_;
    QString editsPath_;
};

/// Throws FileError.
LoadedScenario loadScenarioCopy(const QString& stem);

} // namespace relaylab::ui
