#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"

#include <QScrollArea>

namespace relaylab::ui {

/// The search as pseudocode, with the lines of the operation under the cursor lit.
class PseudocodePanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        Playback& playback;
    };

    explicit PseudocodePanel(const Parts& parts);

private:
    void refresh() override;
    void build(const PlanOptions& options);
    /// The line's text where the script replaces it, and otherwise an empty text.
    static QString scriptsLine(CodeLine line, const Script& script);

    Parts parts_;
    QScrollArea* area_;
    std::optional<std::tuple<Planner, Timing, std::shared_ptr<const Script>, std::shared_ptr<const Problem>>>
        builtFor_;
    std::vector<std::pair<CodeLine, QLabel*>> lines_;
};

} // namespace relaylab::ui
