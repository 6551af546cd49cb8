#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"

namespace relaylab::ui {

/// The picture of the search's own idea: a GA's population, or a rival's moves.
class SearchPicture : public Panel {
    Q_OBJECT

public:
    /// The corners are buttons for the population's heading and for that of the moves. Present gives none. It
    /// has
    /// no separate map, so a rival without a gauge shows its map here.
    SearchPicture(const RunParts& parts, QWidget* corner = nullptr, QWidget* otherCorner = nullptr);

private:
    void refresh() override;

    QWidget* population_;
    QWidget* moves_;
    QWidget* map_ = nullptr;
};

} // namespace relaylab::ui
