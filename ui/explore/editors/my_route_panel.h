#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/form.h"
#include "ui/workspace/my_route.h"
#include "ui/workspace/notices.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// The user's own route: its modes and waits, and its price beside the GA's and the optimum.
class MyRoutePanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Selection& selection;
        ViewState& view;
        Planning& planning;
        Playback& playback;
        MyRoute& myRoute;
    };

    explicit MyRoutePanel(const Parts& parts);

private:
    void refresh() override;
    void buildSteps();
    void introduce();
    [[nodiscard]] QString statusText(const MyRoute::Priced& priced) const;

    Parts parts_;
    QScrollArea* area_;
    Form* steps_ = nullptr;
    MyRoute::Priced priced_;
    std::size_t builtSteps_ = 0;
    QLabel* status_;
    QPushButton* introduce_;
};

} // namespace relaylab::ui
