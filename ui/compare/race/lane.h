#pragma once

#include "core/io/race/entrant_text.h"

namespace relaylab::ui {

/// An entrant on its way to the start. One that names a script can start once that has been loaded.
struct Starter {
    EntrantChoice choice;
    std::shared_ptr<const Script> script;
    QString failure; ///< why the script could not be loaded

    bool operator==(const Starter&) const = default;
};

/// One entrant's part in the race on show.
struct Lane {
    enum class State { Loading, Waiting, Running, Finished, Stopped, Failed };

    Starter starter;
    QString title;  ///< the planner, the script or the user's name for it
    QString detail; ///< the settings that are not at their default
    QString label;  ///< tells it from all others
    Entrant entrant;
    State state = State::Waiting;
    QString failure;
    Lap lap;
    bool wasAlone = false; ///< no other lap ran beside it, so its seconds can be compared

    [[nodiscard]] bool hasEntrant() const { return state != State::Loading && !entrant.name.empty(); }
    [[nodiscard]] bool isToCome() const { return state <= State::Running; }
};

/// Named, and not yet run.
std::vector<Lane> lanesOf(const std::vector<Starter>& field);

/// Those of its planner that a race leaves to each entrant.
std::vector<std::string_view> settingKeysOf(const Starter& starter);

} // namespace relaylab::ui
