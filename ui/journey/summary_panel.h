#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The shown parcel: which it is, its four figures, and why it is not delivered.
class SummaryPanel : public Panel {
    Q_OBJECT

public:
    explicit SummaryPanel(Workspace& workspace);

private:
    void refresh() override;
    void refreshChooser();
    /// A deadline that the fastest route meets, where it misses the present one.
    [[nodiscard]] std::optional<Minute> laterDeadline() const;
    void allowMoreTime();

    QComboBox* chooser_;
    std::array<QLabel*, 4> figures_{};
    QLabel* reason_;
    QPushButton* tryMemetic_;
    QPushButton* moreTime_;
    Snapshot listed_;
};

} // namespace relaylab::ui
