#pragma once

#include "ui/toolkit/actions.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

struct ExperimentParts {
    Actions& actions;
    const Document& document;
    std::function<Workspace&()> openAnother; ///< opens a new window, and gives its workspace
};

void fillExperimentsMenu(const ExperimentParts& parts, QMenu& menu);

} // namespace relaylab::ui
