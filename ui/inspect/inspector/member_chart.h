#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/chart.h"

namespace relaylab::ui {

/// A plot with a mark for each of some chromosomes. A click on one chooses it, and the chosen one is lit.
class MemberChart : public Panel {
protected:
    MemberChart(const RunParts& parts, const char* name, const QString& description);

    /// Calls `addMember` for each mark.
    virtual void draw(ChartData& chart) = 0;
    /// `mark` gets its tooltip, and is lit if it is the chosen one.
    void addMember(ChartData& chart, const Individual& member, Mark mark);
    [[nodiscard]] const RunParts& parts() const { return parts_; }

private:
    void refresh() override;

    RunParts parts_;
    Chart* chart_;
    std::vector<Genes> marked_;
    std::shared_ptr<const LiveRun> source_;
};

} // namespace relaylab::ui
