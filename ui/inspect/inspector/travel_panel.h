#pragma once

#include "ui/inspect/inspector/population_map.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The PopulationMap, under a heading and a caption. `corner`, if given, stands at the end of the heading.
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
