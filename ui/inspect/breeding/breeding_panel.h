#pragma once

#include "ui/inspect/breeding/breeding_table.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/notices.h"

namespace relaylab::ui {

/// The breeding table under its step's words, with the controls that move through a generation.
class BreedingPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Planning& planning;
        Playback& playback;
    };

    BreedingPanel(const Parts& parts, bool isAnimated);

private:
    void refresh() override;
    QToolButton* makeSkipButton();
    /// The kinds of step that this run can have, with their names.
    [[nodiscard]] std::vector<std::pair<QString, Landmark>> landmarks() const;

    Parts parts_;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
};

} // namespace relaylab::ui
