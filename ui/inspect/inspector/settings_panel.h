#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/form.h"
#include "ui/workspace/notices.h"

namespace relaylab::ui {

/// The settings that the displayed search reads, as its entry in the table of planners lists them.
class SettingsPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Document& document;
        Planning& planning;
    };

    explicit SettingsPanel(const Parts& parts);

private:
    void refresh() override;
    void build(const PlannerEntry& entry);
    void edit(const std::function<void(GaSettings&)>& change);

    Parts parts_;
    QScrollArea* area_;
    QLabel* warning_;
    Form* form_ = nullptr;
    std::optional<Planner> builtFor_;
};

} // namespace relaylab::ui
