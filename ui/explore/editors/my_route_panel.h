#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// The user's own route: its modes and waits, and its price beside the GA's and the optimum.
class MyRoutePanel : public Panel {
    Q_OBJECT

public:
    explicit MyRoutePanel(const PlanParts& parts);

private:
    void refresh() override;
    void buildSteps();
    void introduce();
    [[nodiscard]] QString statusText(const MyRoute::Priced& priced) const;

    PlanParts parts_;
    QScrollArea* area_;
    Form* steps_ = nullptr;
    MyRoute::Priced priced_;
    std::size_t builtSteps_ = 0;
    QLabel* status_;
    QPushButton* introduce_;
};

} // namespace relaylab::ui
