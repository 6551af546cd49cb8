#pragma once

#include "core/planners/settings.h"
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
    void addModel();
    /// Finishes the form's last row.
    void annotate(const QString& source, const QString& toolTip, const std::function<bool()>& isDefault,
                  const Edit& reset);
    void addSettings(const std::function<bool(const Setting&)>& isWanted);
    void edit(const Edit& change);

    Parts parts_;
    Form* form_;
    QComboBox* reading_;
};

} // namespace relaylab::ui
