#pragma once

#include "app/cli/command.h"
#include "core/io/streets/street_import.h"

namespace relaylab::cli {

/// The part of `import` that reads OpenStreetMap extracts.
class ExtractSource {
    Q_DECLARE_TR_FUNCTIONS(ExtractSource)

public:
    void addOptions(Command& command);
    [[nodiscard]] const QString& streetsPath() const { return streetsPath_; }

    /// Throws FileError for an option that would have no effect.
    void check(const QString& pointsPath, const Scenario& base) const;
    Scenario readPoints(Scenario scenario, const QString& path, const ImportOptions& options,
                        ImportReport& report);
    /// A scenario that has no points by now gets the extract's places too.
    Scenario readStreets(Scenario scenario, const ImportOptions& options, ImportReport& report);

private:
    /// One file for both points and streets is read once.
    const Extract& extractAt(const QString& path);

    QString streetsPath_;
    ExtractChoice choice_;
    bool hasTags_ = false;
    QString readPath_;
    Extract extract_;
};

} // namespace relaylab::cli
