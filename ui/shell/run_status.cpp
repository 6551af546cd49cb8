#include "ui/shell/run_status.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/step_words.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

RunStatus::RunStatus(const Workspace& workspace) : workspace_(workspace) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar_->setAccessibleName(tr("Progress"));
    bar_->setTextVisible(false);
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    progressBox_->setFixedWidth(theme().px(130));
    makeColumn(progressBox_, 2, {status_, bar_})->setSpacing(1);
    QHBoxLayout* row = makeRow({progressBox_, summary_}, summary_);
    row->setContentsMargins(0, 0, theme().px(6), 0);
    setLayout(row);
    connect(&workspace.playback, &Playback::changed, this, &RunStatus::refresh);
    connect(&workspace.shelf, &RunShelf::changed, this, &RunStatus::refresh);
    connect(&workspace.view, &ViewState::changed, this, &RunStatus::refresh);
    refresh();
}

std::pair<QString, double> RunStatus::progress() const {
    const Results& results = workspace_.results();
    const Playback& playback = workspace_.playback;
    const LiveRun& run = workspace_.planning.run();
    const int generations = run.lastStep();
    const double throughRun = (playback.generation() + 1.0) / (generations + 1);
    const auto parcels = static_cast<int>(results.scenario->parcels.size());
    const auto planned = static_cast<int>(results.parcelPlans.size());
    if (workspace_.planning.isHeld() || parcels == 0) {
        return {{}, 0};
    }
    if (results.scriptError) {
        return {tr("The script failed"), 0};
    }
    if (workspace_.shelf.isBusy()) {
        const auto done = static_cast<int>(workspace_.shelf.seeds().size());
        return {tr("Seed %1 of %2").arg(std::min(done + 1, RunShelf::seedCount)).arg(RunShelf::seedCount),
                1.0 * done / RunShelf::seedCount};
    }
    const RunPlace place = placeInRun(run, playback.generation());
    switch (playback.state()) {
    case Playback::State::Running:
        return {playback.generation() < 0 ? tr("Planning…") : tr("%1 of %2").arg(place.now, place.end),
                throughRun};
    case Playback::State::Paused:
        return {tr("Paused"), throughRun};
    case Playback::State::Stopped:
        return {tr("Stopped"), throughRun};
    case Playback::State::Finished:
        break;
    }
    const bool isCapped =
        !run.generations.empty() && run.generations.back().evaluations == results.options.ga.evaluations;
    if (planned == parcels && run.isGa() && !isCapped && generations < results.options.ga.generations) {
        return {tr("Stalled"), 1};
    }
    return {planned < parcels ? tr("Parcel %1 of %2").arg(planned + 1).arg(parcels) : QString(),
            1.0 * planned / parcels};
}

QStringList RunStatus::summaries() const {
    const Results& results = workspace_.results();
    const Parcel* parcel = results.parcel();
    if (parcel == nullptr || workspace_.view->stage != Stage::Inspect) {
        return {};
    }
    const QString id = oneLine(parcel->id);
    const QString trip =
        QStringLiteral("%1: %2 → %3")
            .arg(id, endText(*results.scenario, parcel->from), endText(*results.scenario, parcel->to));
    const auto shown = workspace_.playback.shown();
    const auto optimum = results.optimum();
    // A surprised parcel is planned several times, so no single cost belongs to the run on show.
    if (!shown || shown->isStandIn || shown->plan.status != Status::Delivered || !optimum ||
        results.isSurprising) {
        return {trip, id};
    }
    const double cost = shown->plan.route.cost();
    const QString outcome =
        percentAbove(cost, *optimum) > 0
            ? tr("cost %1, %2 above the optimum").arg(fixed(cost), gapText(cost, *optimum).remove(u'+'))
            : tr("cost %1, the optimum").arg(fixed(cost));
    const QString dot = QStringLiteral("  ·  ");
    return {trip + dot + outcome, id + dot + outcome, id + dot + gapText(cost, *optimum), id};
}

void RunStatus::refresh() {
    const auto [text, share] = progress();
    status_->setText(text);
    bar_->setValue(qRound(100 * share));
    progressBox_->setHidden(text.isEmpty());
    const int room = width() - layout()->contentsMargins().right() -
                     (text.isEmpty() ? 0 : progressBox_->width() + layout()->spacing());
    const QStringList texts = summaries();
    const auto fitting = std::ranges::find_if(
        texts, [&](const QString& each) { return summary_->fontMetrics().horizontalAdvance(each) < room; });
    summary_->setText(fitting != texts.end() ? *fitting : QString());
}

} // namespace relaylab::ui
