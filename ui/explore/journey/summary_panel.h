#pragma once

#include "core/planners/stall.h"
#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The shown parcel: which it is, its four figures, and why it costs more than the optimum or is not
/// delivered.
class SummaryPanel : public Panel {
    Q_OBJECT

public:
    explicit SummaryPanel(const PlanParts& parts);

private:
    void refresh() override;
    void refreshChooser();
    /// A deadline that the fastest route meets, where it misses the present one.
    [[nodiscard]] std::optional<Minute> laterDeadline() const;
    void allowMoreTime();
    [[nodiscard]] QString gapCauses(const Route& route, const Route& optimum);

    PlanParts parts_;
    QComboBox* chooser_;
    QWidget* cards_ = new QWidget;
    QWidget* policyCards_;
    std::array<QLabel*, 4> figures_{};
    QLabel* causes_ = new ElidedLabel("muted");
    QLabel* reason_;
    QPushButton* tryMemetic_;
    QPushButton* moreTime_;
    Snapshot listed_;
    std::pair<Snapshot, std::vector<Route>> explained_; ///< what `stall_` explains, which is slow to work out
    Stall stall_;
};

} // namespace relaylab::ui
