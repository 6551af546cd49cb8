#pragma once

#include "ui/workspace/workspace.h"

#include <QCheckBox>

namespace relaylab::ui {

/// Floats at the foot of the map while the zone that is being drawn could be a surprise.
class SurpriseSwitch : public QCheckBox {
    Q_OBJECT

public:
    SurpriseSwitch(Workspace& workspace, QWidget* map);
};

} // namespace relaylab::ui
