#include "ui/explore/day/day_panel.h"

#include "core/io/lists.h"
#include "core/io/text.h"
#include "ui/explore/day/day_commands.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/controls.h"

#include <QMenu>

namespace relaylab::ui {
namespace {

/// What the pointer is on or, where there is room for it, how to paint.
class Hint : public ElidedLabel {
public:
    Hint() : ElidedLabel("muted") {}

    void say(const QString& text) {
        said_ = text;
        const QString usual = DayPanel::tr("Drag across a row to paint it.");
        setText(text.isEmpty() && fontMetrics().horizontalAdvance(usual) < width() ? usual : text);
    }

private:
    void resizeEvent(QResizeEvent* /*event*/) override { say(said_); }

    QString said_;
};

} // namespace

DayPanel::DayPanel(const PlanParts& parts) {
    auto* play = makeIconButton("playButton", Glyph::Play, tr("Play or pause the day (Space)"),
                                [parts] { parts.conductor.toggleClock(); });
    QLabel* time = makeLabel(clockText(parts.clock.minute()), "title");
    time->setObjectName("clockLabel");
    time->setFixedWidth(theme().px(58));

    static constexpr std::array speeds{2, 5, 15, 30, 60, 180};
    QStringList speedNames =
        mapped(speeds, [&](const int speed) { return tr("%1 a second").arg(durationText(speed)); });
    QComboBox* speed = makeChoice("clockSpeed", tr("How fast the day plays"), speedNames,
                                  [parts](int index) { parts.clock.setMinutesPerSecond(speeds.at(index)); });
    speed->setProperty("role", "flat");
    speed->setCurrentIndex(
        static_cast<int>(std::ranges::find(speeds, parts.clock.minutesPerSecond()) - speeds.begin()));

    auto* hint = new Hint;
    auto* presets = new QMenu(this);
    addDayPresets(*presets, parts.editor);
    QToolButton* presetButton = makeMenuButton("presetButton", tr("Presets"), presets);
    presetButton->setProperty("role", "flat");

    auto* strip = new DayStrip(parts, true);
    QHBoxLayout* header = makeRow({play, time, speed, hint, presetButton}, hint);
    header->setContentsMargins(theme().px(6), theme().px(5), theme().px(8), 0);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(2);
    column->addLayout(header);
    column->addWidget(strip);

    connect(strip, &DayStrip::pointedAt, hint, &Hint::say);
    connect(&parts.clock, &Clock::changed, this, [parts, play, time, wasPlaying = false]() mutable {
        time->setText(clockText(parts.clock.minute()));
        if (assign(wasPlaying, parts.clock.isPlaying())) {
            play->setIcon(iconOf(wasPlaying ? Glyph::Pause : Glyph::Play));
        }
    });
    hint->say({});
}

} // namespace relaylab::ui
