#include "ui/teaching/present/slide_footer.h"

#include "core/io/plan_text.h"
#include "ui/teaching/homework/homework_dialogs.h"

#include <QMenu>

namespace relaylab::ui {

void clickOn(LessonPlayer& lessons, Playback& playback, int steps) {
    if (lessons.isOnItsSubject()) {
        lessons.click(steps);
    } else if (playback.isInsideGeneration()) {
        playback.stepOperation(steps);
    } else if (steps > 0 && playback.state() == Playback::State::Finished) {
        playback.seek(0);
    } else {
        playback.stepGeneration(steps);
    }
}

SlideFooter::SlideFooter(const Parts& parts) : Panel(parts.planning), parts_(parts) {
    // From the window, since a resize makes this footer anew.
    const auto askToHandIn = [this] { handIn(window(), parts_.lessons.answers(), parts_.notices); };
    handIn_ = makeButton("handIn", tr("Hand in…"), askToHandIn, "link");
    const auto sizeButton = [&](const char* name, const QString& text, const QString& description,
                                int steps) {
        QPushButton* button = makeButton(
            name, text, [parts, steps] { parts.appearance.stepTypeSize(steps); }, "flat");
        button->setToolTip(description);
        button->setAccessibleName(description);
        return button;
    };
    QHBoxLayout* row = makeRow(
        {subject_, handIn_, show_, sizeButton("smallerType", tr("A−"), tr("Smaller type (Ctrl+[)"), -1),
         sizeButton("largerType", tr("A+"), tr("Larger type (Ctrl+])"), 1),
         makeIconButton("slideBack", Glyph::Previous, tr("Back (Page Up)"),
                        [parts] { clickOn(parts.lessons, parts.playback, -1); }),
         place_,
         makeIconButton("slideNext", Glyph::Next, tr("Next (Page Down)"),
                        [parts] { clickOn(parts.lessons, parts.playback, 1); }),
         makeIconButton("leavePresent", Glyph::Close, tr("Close, and go back to Explore"), [parts] {
             parts.lessons.close();
             parts.view.set(&View::stage, Stage::Explore);
         })});
    row->setStretchFactor(subject_, 1);
    row->setSpacing(theme().px(2));
    makeColumn(this)->addLayout(row);
    watch(parts.playback, &Playback::changed);
    watch(parts.lessons, &LessonPlayer::changed);
}

QToolButton* SlideFooter::makeShowButton() {
    auto* menu = new QMenu(this);
    const auto offer = [&](const QString& name, const std::vector<Exhibit>& exhibits) {
        return menu->addAction(name, this, [this, exhibits] {
            parts_.view.set(&View::exhibits, exhibits);
            if (parts_.playback.isInsideGeneration()) {
                parts_.playback.stepGeneration(1);
            }
        });
    };
    offer(tr("The map and the plot"), {Exhibit::Map, Exhibit::Plot});
    offer(tr("The map and the day"), {Exhibit::Map, Exhibit::Day});
    offer(tr("The map"), {Exhibit::Map});
    offer(tr("The plot"), {Exhibit::Plot});
    offer(tr("The population"), {Exhibit::Population});
    menu->addAction(tr("The breeding table"), this, [this] { parts_.playback.stepIntoGeneration(); });
    offer(tr("The family tree"), {Exhibit::FamilyTree});
    offer(tr("The lost legs"), {Exhibit::Stall});
    offer(tr("All planners"), {Exhibit::Map, Exhibit::Compare});
    offer(tr("The race"), {Exhibit::Race});
    offer(tr("A leg's cost"), {Exhibit::Map, Exhibit::Leg});
    const std::array forWriters{offer(tr("The step's text, in large type"), {Exhibit::Text}),
                                offer(tr("The GA's loop"), {Exhibit::Loop})};
    connect(menu, &QMenu::aboutToShow, this, [this, forWriters] {
        for (QAction* entry : forWriters) {
            entry->setVisible(parts_.lessons.use() == LessonPlayer::Use::Writing);
        }
    });
    return makeMenuButton("showButton", tr("Show"), menu, "flat");
}

void SlideFooter::refresh() {
    const Lesson* lesson = parts_.lessons.lesson();
    const Parcel* parcel = results().parcel();
    const Playback& playback = parts_.playback;
    const LessonPlayer::Use use = parts_.lessons.use();
    show_->setVisible(lesson == nullptr || use == LessonPlayer::Use::Writing);
    handIn_->setVisible(parts_.lessons.hasStudent());
    if (use == LessonPlayer::Use::Printing) {
        std::ranges::for_each(findChildren<QAbstractButton*>(), &QWidget::hide);
    }
    if (lesson != nullptr) {
        const LessonAnswers& answers = parts_.lessons.answers();
        subject_->setText(parts_.lessons.hasStudent() ? tr("%1 · %2 · still open: %3")
                                                            .arg(lesson->title.local(), answers.student(),
                                                                 QString::number(answers.openSteps().size()))
                                                      : lesson->title.local());
        place_->setText(tr("%1 of %2").arg(parts_.lessons.stepIndex() + 1).arg(lesson->steps.size()));
        return;
    }
    subject_->setText(parcel != nullptr ? endText(scenario(), parcel->from).left(30) + QStringLiteral(" → ") +
                                              endText(scenario(), parcel->to).left(30)
                                        : QString());
    place_->setText(playback.step() != nullptr
                        ? tr("%1 of %2").arg(playback.stepIndex() + 1).arg(playback.replayed()->steps.size())
                        : QString());
}

} // namespace relaylab::ui
