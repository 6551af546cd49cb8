#include "ui/inspect/inspector/generation_bar.h"

#include "ui/common/step_words.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

GenerationBar::GenerationBar(const RunParts& parts)
    : Panel(parts.planning), parts_(parts), label_(makeLabel({}, "muted")),
      slider_(new QSlider(Qt::Horizontal)) {
    label_->setObjectName("generationLabel");
    label_->setMinimumWidth(theme().px(132));
    slider_->setObjectName("generationSlider");
    slider_->setAccessibleName(tr("Generation"));
    slider_->setFocusPolicy(Qt::TabFocus);
    makeColumn(this)->addLayout(makeRow(
        {label_, slider_,
         makeIconButton("previousGenerationButton", Glyph::Previous, tr("Previous generation (key [)"),
                        [parts] { parts.playback.stepGeneration(-1); }),
         makeIconButton("nextGenerationButton", Glyph::Next, tr("Next generation (key ])"),
                        [parts] { parts.playback.stepGeneration(1); })}));
    connect(slider_, &QSlider::valueChanged, this,
            [parts](int generation) { parts.playback.seek(generation); });
    watch(parts.playback, &Playback::changed);
}

void GenerationBar::refresh() {
    const int generation = parts_.playback.generation();
    const RunPlace place = placeInRun(run(), generation);
    label_->setMinimumWidth(theme().px(run().isGa() ? 132 : 168));
    label_->setText(
        (run().isGa() ? tr("Generation %1 of %2") : tr("Evaluation %1 of %2")).arg(place.now, place.end));
    setEnabled(run().exists && !parts_.planning.isHeld());
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, run().lastStep());
    if (!slider_->isSliderDown()) {
        slider_->setValue(generation);
    }
}

} // namespace relaylab::ui
