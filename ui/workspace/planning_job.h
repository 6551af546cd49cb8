#pragma once

#include "ui/toolkit/worker.h"
#include "ui/workspace/live_run.h"
#include "ui/workspace/results.h"

namespace relaylab::ui {

/// The run that belongs to these results, before it has begun. `problem` may be null.
LiveRun runFor(const Results& results, const std::shared_ptr<const Problem>& problem);

/// Plans on a worker: the optimum and the baselines of the shown parcel, then the live run, then the other
/// parcels. Its deliveries fill in `results` and `run` on the window's thread.
Worker::Job planningJob(const std::shared_ptr<Results>& results, const std::shared_ptr<LiveRun>& run,
                        bool isInGesture);

} // namespace relaylab::ui
