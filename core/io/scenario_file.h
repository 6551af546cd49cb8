#pragma once

#include "core/io/session.h"
#include "core/model/scenario.h"

#include <QByteArray>
#include <QStringList>

namespace relaylab {

inline constexpr std::string_view scenarioFormat = "relaylab-scenario";
inline constexpr int scenarioVersion = 1;

struct LoadedScenario {
    Scenario scenario;
    QStringList warnings;
    std::optional<Session> session;
};

/// Throws FileError.
LoadedScenario readScenario(const QByteArray& bytes);

/// Like readScenario, with the path in front of each error and warning.
LoadedScenario loadScenario(const QString& path);

/// Writes UTF-8, with the same bytes under every locale.
QByteArray writeScenario(const Scenario& scenario, const std::optional<Session>& session = {});

/// Replaces the file in one step or leaves it as it was. Throws FileError.
void saveScenario(const Scenario& scenario, const QString& path, const std::optional<Session>& session = {});

} // namespace relaylab
