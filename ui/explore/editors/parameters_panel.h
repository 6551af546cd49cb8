#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/form.h"
#include "ui/workspace/notices.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// Every parameter of the model. The settings of the searches are in Inspect.
class ParametersPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Document& document;
        Planning& planning;
        ViewState& view;
    };

    explicit ParametersPanel(const Parts& parts);

private:
    void refresh() override;
    void addModel();
    void edit(const Edit& change);

    Parts parts_;
    Form* form_;
    QComboBox* reading_;
};

} // namespace relaylab::ui
