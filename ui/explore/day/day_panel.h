#pragma once

#include "ui/workspace/clock.h"
#include "ui/workspace/conductor.h"
#include "ui/workspace/document.h"
#include "ui/workspace/editor.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/view_state.h"

#include <QWidget>

namespace relaylab::ui {

/// The day's strip, under the clock's controls.
class DayPanel : public QWidget {
    Q_OBJECT

public:
    struct Parts {
        Document& document;
        Clock& clock;
        Planning& planning;
        Playback& playback;
        Editor& editor;
        Conductor& conductor;
        const ViewState& view;
    };

    explicit DayPanel(const Parts& parts);
};

} // namespace relaylab::ui
