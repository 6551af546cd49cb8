#pragma once

#include "ui/inspect/breeding/breeding_table.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The breeding table under its step's words, with the controls that move through a generation.
class BreedingPanel : public Panel {
    Q_OBJECT

public:
    BreedingPanel(const RunParts& parts, bool isAnimated);

private:
    void refresh() override;
    QToolButton* makeSkipButton();
    /// The kinds of step that this run can have, with their names.
    [[nodiscard]] std::vector<std::pair<QString, Landmark>> landmarks() const;

    RunParts parts_;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
};

} // namespace relaylab::ui
