#include "ui/compare/race/race_view.h"

#include "ui/compare/race/race_chart.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/format.h"

#include <QKeyEvent>

namespace relaylab::ui {
namespace {

constexpr int scrubberSteps = 1000;

} // namespace

RaceView::RaceView(const Planning& planning, RaceCursor& cursor, Form form,
                   const LaneMaps::FillMenu& fillMenu)
    : Panel(planning), planning_(planning), cursor_(cursor), form_(form),
      chart_(new Chart("raceChart", tr("Each entrant's gap to the optimum"))),
      failures_(makeParagraph({}, "alert")), fairness_(makeParagraph({}, "muted")),
      controls_(makeControls()) {
    setObjectName("race");
    setAccessibleName(tr("The race"));
    setFocusPolicy(Qt::ClickFocus);
    failures_->setObjectName("raceFailures");
    failures_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fairness_->setObjectName("raceFairness");
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(theme().px(form == Form::Window ? 5 : 1));
    column->addWidget(new LaneMaps(planning, cursor, fillMenu), 54);
    column->addWidget(failures_);
    column->addWidget(chart_, 46);
    column->addWidget(controls_);
    column->addWidget(fairness_);
    chart_->setMinimumHeight(theme().px(70));
    connect(chart_, &Chart::clicked, this, [this](QPointF value) { cursor_.seekMoment(value.x()); });
    watch(cursor, &RaceCursor::changed);
    watch(planning, &Planning::changed);
}

QWidget* RaceView::makeControls() {
    play_ = makeIconButton("racePlay", Glyph::Play, tr("Play or pause the race (Space)"),
                           [this] { cursor_.toggle(); });
    scrubber_ = new QSlider(Qt::Horizontal);
    scrubber_->setObjectName("raceScrubber");
    scrubber_->setAccessibleName(tr("The moment of the race"));
    scrubber_->setFocusPolicy(Qt::TabFocus);
    scrubber_->setRange(0, scrubberSteps);
    scrubber_->setSingleStep(scrubberSteps / 100);
    scrubber_->setPageStep(scrubberSteps / 10);
    connect(scrubber_, &QSlider::valueChanged, this,
            [this](int value) { cursor_.seek(1.0 * value / scrubberSteps); });
    moment_ = makeLabel({}, "muted");
    moment_->setObjectName("raceMoment");
    moment_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    axis_ = makeChoice("raceAxis", tr("What each entrant gets the same of"),
                       {tr("evaluations"), tr("milliseconds")}, [this](int index) {
                           cursor_.laps().setTimed(index == 1);
                           cursor_.run();
                           setFocus();
                       });
    axis_->setProperty("role", "flat");
    showFairness_ = makeButton("showFairness", tr("Not like for like"), [this] { invalidate(); });
    showFairness_->setProperty("role", "link");
    showFairness_->setCheckable(true);
    auto* controls = new QWidget;
    QHBoxLayout* row = makeRow({play_, scrubber_, moment_, axis_, showFairness_}, scrubber_);
    controls->setLayout(row);
    return controls;
}

void RaceView::refresh() {
    // Before a lesson's question is answered, there is only the starting line.
    const bool isQuestion = planning_.isHeld() && form_ != Form::Window;
    chart_->setHidden(isQuestion);
    controls_->setHidden(isQuestion || form_ == Form::Print);
    chart_->setChartData(raceChart(cursor_, run()));
    chart_->setCursorAt(cursor_.position() < 1 ? std::optional(cursor_.now()) : std::nullopt);
    showControls();
    showRemarks();
}

void RaceView::showControls() {
    const RaceLaps& laps = cursor_.laps();
    controls_->setEnabled(laps.isOpen());
    if (assign(showsPause_, cursor_.isPlaying())) {
        play_->setIcon(iconOf(showsPause_ ? Glyph::Pause : Glyph::Play));
    }
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setValue(qRound(cursor_.position() * scrubberSteps));
    axis_->setCurrentIndex(laps.isTimed() ? 1 : 0);
    const auto textAt = [&](double moment) {
        const QString number = laps.isTimed() && moment < 10 ? fixed(moment, 2) : countText(moment);
        return tr("%1 of %2").arg(number, countText(cursor_.last()));
    };
    moment_->setText(laps.isTimed() && laps.isBusy() ? tr("Timing each in turn…") : textAt(cursor_.now()));
    // As wide as it will get, so that the scrubber holds still.
    moment_->setMinimumWidth(std::max(moment_->sizeHint().width(), moment_->fontMetrics().horizontalAdvance(
                                                                       textAt(cursor_.last()) + u'0')));
}

void RaceView::showRemarks() {
    constexpr int longestFailure = 300;
    const RaceLaps& laps = cursor_.laps();
    QStringList failures;
    for (const Lane& lane : laps.lanes()) {
        if (!lane.failure.isEmpty()) {
            const QString cause = lane.failure.simplified().left(longestFailure);
            failures << (cause.contains(lane.title) ? cause : tr("%1: %2").arg(lane.title, cause));
        }
    }
    failures.removeDuplicates();
    failures_->setText(failures.mid(0, 3).join(u'\n'));
    failures_->setHidden(failures.isEmpty());

    const QStringList notes = fairnessNotes(laps.entrants(), laps.isTimed());
    const QString text = notes.join(u' ');
    const bool isWanted = form_ == Form::Window || (showFairness_->isChecked() && !controls_->isHidden());
    fairness_->setText(form_ == Form::Window ? tr("Not like for like: %1").arg(text) : text);
    fairness_->setVisible(!notes.isEmpty() && isWanted);
    showFairness_->setVisible(!notes.isEmpty() && form_ == Form::Slide && width() > theme().px(480));
    showFairness_->setToolTip(literalToolTip(notes.join(u'\n')));
}

std::function<void()> RaceView::actionFor(const QKeyEvent& key) const {
    RaceCursor* cursor = &cursor_;
    const bool isPlain = (key.modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    if ((isPlain && (key.key() == Qt::Key_Space || key.key() == Qt::Key_F5)) ||
        key.keyCombination() == (Qt::CTRL | Qt::Key_R)) {
        return [cursor] { cursor->toggle(); };
    }
    constexpr double step = 0.05;
    const std::map<int, double> moves{
        {Qt::Key_Home, -1}, {Qt::Key_End, 1}, {Qt::Key_BracketLeft, -step}, {Qt::Key_BracketRight, step}};
    if (const auto move = moves.find(key.key()); isPlain && move != moves.end()) {
        return [cursor, by = move->second] { cursor->seek(cursor->position() + by); };
    }
    return {};
}

/// While the race has the focus, the keys that play a run play the race.
bool RaceView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        if (const auto action = actionFor(*dynamic_cast<QKeyEvent*>(event))) {
            if (event->type() == QEvent::KeyPress) {
                action();
            }
            event->accept();
            return true;
        }
    }
    if (event->type() == QEvent::Resize) {
        invalidate();
    }
    return Panel::event(event);
}

} // namespace relaylab::ui
