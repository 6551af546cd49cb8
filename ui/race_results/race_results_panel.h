#pragma once

#include "core/experiments/entrant.h"

#include <QWidget>

namespace relaylab::ui {

/// Races the entrants over many generated cities and seeds, and shows who wins. It has a worker of its own.
/// Each entrant is drawn with `theme().seriesPen` of its place in the list.
class RaceResultsPanel : public QWidget {
    Q_OBJECT

public:
    /// Both are asked on the window's thread when the user presses Run. `entrants` may throw FileError, which
    /// is shown. It needs about 1000 × 560 pixels.
    RaceResultsPanel(std::function<std::vector<Entrant>()> entrants, std::function<int()> budget,
                     QWidget* parent = nullptr);

    [[nodiscard]] bool isBusy() const;
    /// What has finished stays on show.
    void stop();

private:
    std::function<std::vector<Entrant>()> entrants_;
    std::function<int()> budget_;
};

} // namespace relaylab::ui
