#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace relaylab::ui {

/// The day's strip, under the clock's controls.
class DayPanel : public QWidget {
    Q_OBJECT

public:
    explicit DayPanel(Workspace& workspace);
};

} // namespace relaylab::ui
