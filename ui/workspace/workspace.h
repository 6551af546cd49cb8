#pragma once

#include "ui/workspace/clock.h"
#include "ui/workspace/comparison.h"
#include "ui/workspace/document.h"
#include "ui/workspace/ghost.h"
#include "ui/workspace/my_route.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/run_shelf.h"
#include "ui/workspace/selection.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// The state of one window. Panels read it and act on it, and never talk to each other.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    // Each hears of a change before those below it, which rely on that.
    Jobs jobs;
    Document document;
    Selection selection{document};
    ViewState view;
    Clock clock;
    Planning planning{jobs, document, selection};
    Playback playback{jobs, planning};
    Comparison comparison{jobs, planning, view};
    Ghost ghost{document, selection, planning, playback};
    RunShelf shelf{jobs, planning};
    MyRoute myRoute{planning};

    [[nodiscard]] const Scenario& scenario() const { return document.scenario(); }
    [[nodiscard]] const Results& results() const { return planning.results(); }

    /// An edit that makes something, which is then picked.
    void create(const QString& name, const std::function<Picked(Scenario&)>& make);
    /// Moves things in one step, and says what that dropped.
    void move(const Picked& picked, Position offset, Document::Step step = Document::Step::New);
    void reportDroppedRoads(int count);

    /// Chooses the planner, and shows its run from the start.
    void choosePlanner(Planner planner);

    /// Plays the day on until the last parcel has arrived, from the start if it is over; or pauses it.
    void toggleClock();
    /// Plays the shown parcel from its release to its arrival.
    void playShownParcel();

signals:
    /// A sentence that the map shows for a while.
    void notice(const QString& text);

private:
    void rewindClock();
    void takeSession(const Session& session);
    void reportSession();
};

} // namespace relaylab::ui
