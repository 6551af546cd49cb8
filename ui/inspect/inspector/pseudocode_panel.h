#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/controls.h"

#include <QScrollArea>

namespace relaylab::ui {

/// The search as pseudocode, with the lines of the operation under the cursor lit.
class PseudocodePanel : public Panel {
    Q_OBJECT

public:
    explicit PseudocodePanel(const RunParts& parts);

private:
    void refresh() override;
    void build(const PlanOptions& options);
    /// The line's text where the script replaces it, and otherwise an empty text.
    static QString scriptsLine(CodeLine line, const Script& script);

    RunParts parts_;
    QScrollArea* area_;
    std::optional<std::tuple<Planner, Timing, std::shared_ptr<const Script>, std::shared_ptr<const Problem>>>
        builtFor_;
    std::vector<std::pair<CodeLine, QLabel*>> lines_;
};

} // namespace relaylab::ui
