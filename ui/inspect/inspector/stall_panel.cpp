#include "ui/inspect/inspector/stall_panel.h"

#include "ui/inspect/inspector/leg_grid.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

StallPanel::StallPanel(const RunParts& parts)
    : Panel(parts.planning), parts_(parts), verdict_(makeParagraph()) {
    verdict_->setObjectName("stallVerdict");
    makeColumn(this, 0, {{new LegGrid(parts), 1}, verdict_});
    watch(parts.playback, &Playback::changed);
}

QString StallPanel::verdict() const {
    if (!run().isGa()) {
        return parts_.emptyText();
    }
    if (!run().optimum() || parts_.playback.record() == nullptr) {
        return tr("This needs a run, and an optimum that is on time.");
    }
    if (!explained_) {
        return tr("No chromosome has been valid so far, though the optimum is on time.");
    }
    if (stall_.wrongPoints + stall_.wrongTiming == 0) {
        return tr("No gap is left: the GA has found the optimum.");
    }
    const QString split = tr("The extra cost of %1 is %2 for wrong points and %3 for wrong modes or timing.")
                              .arg(fixed(stall_.wrongPoints + stall_.wrongTiming), fixed(stall_.wrongPoints),
                                   fixed(stall_.wrongTiming));
    const bool usesStages = run().usesStages();
    if (usesStages && !stall_.optimumIsValid) {
        return tr("%1 Stage 1 rejects the optimum's points: by vehicle alone they are late.").arg(split);
    }
    return usesStages && stall_.wrongTiming > 0
               ? tr("%1 As we read them, the two stages never wait for a cheaper slot.").arg(split)
               : split;
}

void StallPanel::refresh() {
    const GenerationRecord* record = parts_.playback.record();
    if (assign(explained_, record != nullptr ? record->champion : nullptr)) {
        stall_ = stallOf(explained_, run()).value_or(Stall());
    }
    verdict_->setText(verdict());
}

} // namespace relaylab::ui
