#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// What holds the run back at the cursor, with a button that tests it, and how the latest tests came out.
class DiagnosisBanner : public Panel {
    Q_OBJECT

public:
    explicit DiagnosisBanner(const RunParts& parts);

private:
    void refresh() override;
    void examine();
    void showOutcome();
    [[nodiscard]] const Finding* finding() const {
        return findings_.empty() ? nullptr : &findings_[place_ % findings_.size()];
    }

    RunParts parts_;
    QLabel* sentence_;
    QPushButton* test_;
    QPushButton* next_;
    QLabel* outcome_;
    QPushButton* seeds_;
    std::vector<Finding> findings_;
    std::size_t place_ = 0;
    std::shared_ptr<const Champion> explained_;
    std::optional<Stall> stall_;
};

} // namespace relaylab::ui
