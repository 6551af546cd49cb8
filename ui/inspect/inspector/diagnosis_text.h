#pragma once

#include "ui/workspace/trials.h"

namespace relaylab::ui {

/// Says the finding in one sentence.
QString findingText(const Finding& finding, const GaSettings& settings,
                    std::span<const Individual> population);

/// How a trial ended against the live run: over the seeds where both have them all, and else with one.
QString trialText(const Trials::Trial& trial, const LiveRun& run, const RunList& liveSeeds);

/// How the live run's seeds ended. Empty if none found a route.
QString ownSeedsText(const LiveRun& run, const RunList& liveSeeds);

/// Says how far a search other than a GA has come at a step.
QString rivalText(const LiveRun& run, int step);

} // namespace relaylab::ui
