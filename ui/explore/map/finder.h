#pragma once

#include "ui/workspace/edits.h"

#include <QWidget>

namespace relaylab::ui {

/// Asks for a part of the name of a point, a zone or a parcel. Empty after Cancel.
Picked askToFind(QWidget* parent, const Scenario& scenario);

} // namespace relaylab::ui
