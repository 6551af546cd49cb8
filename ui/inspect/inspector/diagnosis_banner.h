#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/trials.h"

namespace relaylab::ui {

/// What holds the run back at the cursor, with a button that tests it, and how the latest tests came out.
class DiagnosisBanner : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        Playback& playback;
        RunShelf& shelf;
        Trials& trials;
    };

    explicit DiagnosisBanner(const Parts& parts);

private:
    void refresh() override;
    void examine();
    void showOutcome();
    [[nodiscard]] const Finding* finding() const {
        return findings_.empty() ? nullptr : &findings_[place_ % findings_.size()];
    }

    Parts parts_;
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
