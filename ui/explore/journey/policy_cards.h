#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// How a surprised parcel ends under each policy. A click on a card shows that journey.
class PolicyCards : public Panel {
    Q_OBJECT

public:
    PolicyCards(ViewState& view, const Planning& planning);

private:
    struct Card {
        QPushButton* button = nullptr;
        QLabel* cost = nullptr;
        QLabel* arrival = nullptr;
    };

    void refresh() override;

    const ViewState& view_;
    const Planning& planning_;
    std::array<Card, policies.size()> cards_;
};

} // namespace relaylab::ui
