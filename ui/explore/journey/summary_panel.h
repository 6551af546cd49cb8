#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/conductor.h"
#include "ui/workspace/document.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/selection.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// The shown parcel: which it is, its four figures, and why it is not delivered.
class SummaryPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Document& document;
        Selection& selection;
        ViewState& view;
        Planning& planning;
        Playback& playback;
        Conductor& conductor;
    };

    explicit SummaryPanel(const Parts& parts);

private:
    void refresh() override;
    void refreshChooser();
    /// A deadline that the fastest route meets, where it misses the present one.
    [[nodiscard]] std::optional<Minute> laterDeadline() const;
    void allowMoreTime();

    Parts parts_;
    QComboBox* chooser_;
    QWidget* cards_ = new QWidget;
    QWidget* policyCards_;
    std::array<QLabel*, 4> figures_{};
    QLabel* reason_;
    QPushButton* tryMemetic_;
    QPushButton* moreTime_;
    Snapshot listed_;
};

} // namespace relaylab::ui
