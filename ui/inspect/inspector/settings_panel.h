#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// The settings that the displayed search reads, as its entry in the table of planners lists them.
class SettingsPanel : public Panel {
    Q_OBJECT

public:
    explicit SettingsPanel(const RunParts& parts);

private:
    void refresh() override;
    void build(const PlannerEntry& entry);
    void edit(const std::function<void(GaSettings&)>& change);

    RunParts parts_;
    QScrollArea* area_;
    QLabel* warning_;
    Form* form_ = nullptr;
    std::optional<Planner> builtFor_;
};

} // namespace relaylab::ui
