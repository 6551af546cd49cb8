#pragma once

#include "ui/compare/race/race_field.h"
#include "ui/workspace/planning.h"

class QMenu;

namespace relaylab::ui {

/// Every planner, with the scenario's settings, and a script. Dialogs open over `window`.
void fillAddMenu(QMenu& menu, QWidget* window, RaceField& field, const Planning& planning,
                 const QString& openScript);

/// What can be done with one entrant.
void fillEntrantMenu(QMenu& menu, QWidget* window, RaceField& field, int place);

} // namespace relaylab::ui
