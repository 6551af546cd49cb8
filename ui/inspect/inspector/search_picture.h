#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"

namespace relaylab::ui {

/// The picture of the search's own idea: a GA's population, or a rival's moves.
class SearchPicture : public Panel {
    Q_OBJECT

public:
    /// Each of the two gets a corner. Without them it stands alone, as in Present. A rival that has no gauge
    /// then shows its map.
    SearchPicture(const RunParts& parts, QWidget* corner = nullptr, QWidget* otherCorner = nullptr);

private:
    void refresh() override;

    QWidget* population_;
    QWidget* moves_;
    QWidget* map_ = nullptr;
};

} // namespace relaylab::ui
