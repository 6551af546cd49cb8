#pragma once

#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// The parts of the workspace that the panels of a city and its plans use.
struct PlanParts {
    PlanParts(Workspace& all)
        : notices(all.notices), jobs(all.jobs), document(all.document), selection(all.selection),
          view(all.view), clock(all.clock), planning(all.planning), playback(all.playback),
          comparison(all.comparison), myRoute(all.myRoute), editor(all.editor), conductor(all.conductor) {}

    Notices& notices;
    Jobs& jobs;
    Document& document;
    Selection& selection;
    ViewState& view;
    Clock& clock;
    Planning& planning;
    Playback& playback;
    Comparison& comparison;
    MyRoute& myRoute;
    Editor& editor;
    Conductor& conductor;
};

} // namespace relaylab::ui
