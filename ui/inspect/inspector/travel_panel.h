#pragma once

#include "ui/inspect/inspector/population_map.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The PopulationMap under the words that explain it for the search on show. `corner`, if given, ends them.
class TravelPanel : public Panel {
    Q_OBJECT

public:
    TravelPanel(const RunParts& parts, QWidget* corner);

private:
    void refresh() override;

    QLabel* heading_;
    QLabel* caption_;
};

} // namespace relaylab::ui
