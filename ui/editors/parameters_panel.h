#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// Every parameter of the model and of the GAs.
class ParametersPanel : public Panel {
    Q_OBJECT

public:
    explicit ParametersPanel(Workspace& workspace);

private:
    void refresh() override;
    template <class Owner>
    void addFields(std::span<const NumberField<Owner>> fields, Owner Scenario::*owner);
    /// Finishes the form's last row.
    void annotate(const QString& source, const QString& toolTip, const std::function<bool()>& isDefault,
                  const Edit& reset);
    void addFitness();
    void addSwitches();
    void edit(const Edit& change);

    Form* form_;
    QComboBox* reading_;
};

} // namespace relaylab::ui
