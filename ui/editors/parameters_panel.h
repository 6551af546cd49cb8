#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/form.h"
#include "ui/workspace/document.h"
#include "ui/workspace/notices.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// Every parameter of the model and of the GAs.
class ParametersPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Document& document;
        Planning& planning;
    };

    explicit ParametersPanel(const Parts& parts);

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

    Parts parts_;
    Form* form_;
    QComboBox* reading_;
};

} // namespace relaylab::ui
