#pragma once

#include "core/io/race/entrant_text.h"
#include "ui/workspace/runs.h"

namespace relaylab::ui {

/// An entrant on its way to the start. One that names a script can start once that has been loaded.
struct Starter {
    EntrantChoice choice;
    std::shared_ptr<const Script> script;
    QString failure; ///< why the script could not be loaded

    bool operator==(const Starter&) const = default;
};

/// One entrant's part in the displayed race.
struct Lane {
    using State = Runs::State;

    Starter starter;
    QString title;  ///< the planner, the script or the user's name for it
    QString detail; ///< the settings that are not at their default
    QString label;  ///< a name that no other lane has
    Entrant entrant;
    State state = State::Waiting;
    QString failure;
    Lap lap;

    /// It has none while its script is loading, or if that failed.
    [[nodiscard]] bool hasEntrant() const { return !entrant.name.empty(); }
    [[nodiscard]] bool isLoading() const { return !hasEntrant() && state == State::Waiting; }
    [[nodiscard]] bool isToCome() const { return state <= State::Running; }
};

/// One lane for each starter, with its names but without a lap.
std::vector<Lane> lanesOf(const std::vector<Starter>& field);

/// The settings of the starter's planner that a race lets each entrant choose.
std::vector<std::string_view> settingKeysOf(const Starter& starter);

} // namespace relaylab::ui
