#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// Every parameter of the model. The settings of the searches are in Inspect.
class ParametersPanel : public Panel {
    Q_OBJECT

public:
    explicit ParametersPanel(const PlanParts& parts);

private:
    void refresh() override;
    void addModel();
    void edit(const Edit& change);

    PlanParts parts_;
    Form* form_;
    QComboBox* reading_;
};

} // namespace relaylab::ui
