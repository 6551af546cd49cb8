#pragma once

#include "ui/workspace/clock.h"
#include "ui/workspace/comparison.h"
#include "ui/workspace/conductor.h"
#include "ui/workspace/document.h"
#include "ui/workspace/editor.h"
#include "ui/workspace/ghost.h"
#include "ui/workspace/my_route.h"
#include "ui/workspace/own_script.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/replanning.h"
#include "ui/workspace/run_shelf.h"
#include "ui/workspace/selection.h"
#include "ui/workspace/trials.h"
#include "ui/workspace/view_state.h"
#include "ui/workspace/work_aside.h"

namespace relaylab::ui {

/// The state of one window. Panels read it and act on it, and never talk to each other.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Notices notices;
    Jobs jobs;
    Document document;
    WorkAside aside{document};
    Selection selection{document};
    ViewState view;
    Clock clock;
    Planning planning{jobs, document, selection};
    Playback playback{jobs, planning};
    Comparison comparison{jobs, planning, view};
    Ghost ghost{document, selection, planning, playback};
    RunShelf shelf{jobs, planning};
    Trials trials{jobs, planning, shelf};
    OwnScript script{jobs, planning, trials};
    MyRoute myRoute{planning};
    Editor editor{document, selection, notices};
    Conductor conductor{planning, playback, clock};
    Replanning replanning{document, view, clock, planning, playback};

    [[nodiscard]] const Scenario& scenario() const { return document.scenario(); }
    [[nodiscard]] const Results& results() const { return planning.results(); }
    /// Whether the displayed scenario, or one that a lesson covers, has unsaved work.
    [[nodiscard]] bool hasUnsavedScenario() { return document.isModified() || !aside.unsaved().empty(); }

    /// This is called before a file or a lesson's step is shown, since that must never run code.
    void switchScriptsOff();

signals:
    /// Anything else that runs scripts, such as the race, must switch them off too.
    void scriptsSwitchedOff();

private:
    void passChangesOn();
    void takeSession(const Session& session);
    void reportSession();
};

} // namespace relaylab::ui
