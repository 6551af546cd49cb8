#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/playback.h"

#include <QTextBrowser>

namespace relaylab::ui {

/// The cost of the selected leg, or else of the first, taken apart.
class LegDetail : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Selection& selection;
        Planning& planning;
        Playback& playback;
    };

    /// `corner`, if given, ends the line of its title.
    LegDetail(const Parts& parts, QWidget* corner);

private:
    void refresh() override;
    void stepLeg(int steps);

    Parts parts_;
    QLabel* title_;
    QTextBrowser* explanation_;
    QString html_;
};

} // namespace relaylab::ui
