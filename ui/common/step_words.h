#pragma once

#include "ui/workspace/live_run.h"

#include <QString>

namespace relaylab::ui {

/// How far a run has come at a step, and where it ends: in generations for a GA, and else in evaluations.
struct RunPlace {
    QString now;
    QString end;
};

/// `step` may be −1.
RunPlace placeInRun(const LiveRun& run, int step);

} // namespace relaylab::ui
