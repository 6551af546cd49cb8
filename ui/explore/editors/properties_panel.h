#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/explore/editors/property_forms.h"

namespace relaylab::ui {

/// Edits whatever is selected; with nothing selected, the shown parcel and the scenario.
class PropertiesPanel : public Panel {
    Q_OBJECT

public:
    explicit PropertiesPanel(const PlanParts& parts);

private:
    void refresh() override;
    [[nodiscard]] Picked subject() const;
    void build(const Picked& picked);

    PlanParts parts_;
    QScrollArea* area_;
    Form* form_ = nullptr;
    /// The form is kept while these stay the same, so that typing is not interrupted.
    std::optional<std::pair<Picked, ZoneKind>> builtFor_;
};

} // namespace relaylab::ui
