#include "ui/teaching/present/speaker_notes.h"

#include "ui/teaching/lessons/course.h"
#include "ui/teaching/lessons/rich_text.h"
#include "ui/teaching/present/slide_footer.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScreen>
#include <QTime>

namespace relaylab::ui {

SpeakerNotes::SpeakerNotes(Workspace& workspace, LessonPlayer& player, QWidget& audience)
    : Panel(workspace.planning), playback_(workspace.playback), player_(player),
      notes_(makeRichLabel("notesText")) {
    setParent(&audience, Qt::Window);
    setAttribute(Qt::WA_ShowWithoutActivating);
    setObjectName("speakerNotes");
    notes_->setAlignment(Qt::AlignTop);
    makeColumn(this, 18, {makeRow({heading_, time_}, heading_), {scrolling(notes_), 1}, answer_, next_})
        ->setSpacing(12);
    connect(&ticker_, &QTimer::timeout, this, &SpeakerNotes::showTime);
    watch(player, &LessonPlayer::changed);
}

QRect SpeakerNotes::placeAmong(const QList<QRect>& screens, const QRect& audience) {
    for (const QRect& screen : screens) {
        if (!screen.contains(audience.center())) {
            return screen.marginsRemoved(QMargins(1, 1, 1, 1) * (screen.height() / 10));
        }
    }
    QRect corner(0, 0, 520, 380);
    corner.moveBottomRight(screens.value(0, audience).bottomRight() - QPoint(20, 70));
    return corner;
}

void SpeakerNotes::open() {
    QList<QRect> screens;
    std::ranges::transform(QApplication::screens(), std::back_inserter(screens), &QScreen::availableGeometry);
    setGeometry(placeAmong(screens, parentWidget()->geometry()));
    sinceOpened_.start();
    invalidate();
    show();
}

void SpeakerNotes::showTime() {
    time_->setText(tr("%1 · %2 min so far")
                       .arg(QTime::currentTime().toString(QStringLiteral("HH:mm")))
                       .arg(sinceOpened_.elapsed() / 60000));
    ticker_.setSingleShot(true);
    if (isVisible()) {
        ticker_.start(5000);
    }
}

QString SpeakerNotes::answerText() const {
    const LessonStep& step = player_.step();
    QString answer;
    if (step.exercise) {
        answer = solutionLine(
            makeExercise(*step.exercise, player_.answers().at(player_.stepIndex()).variant).blanks);
    } else if (step.isTask()) {
        answer =
            QStringLiteral("%1  %2").arg(QString::number(step.answer + 1), step.choices[step.answer].local());
    }
    return answer.isEmpty() ? answer : tr("The answer: %1").arg(answer);
}

QString SpeakerNotes::nextText() const {
    const int next = player_.stepIndex() + 1;
    if (const auto& steps = player_.lesson()->steps; next < std::ssize(steps)) {
        return tr("Next: %1").arg(steps[next].summary());
    }
    const auto place = player_.placeInCourse();
    return place && *place + 1 < std::ssize(builtInCourse())
               ? tr("Next lesson: %1").arg(builtInCourse()[*place + 1].title.local())
               : tr("This is the last step.");
}

void SpeakerNotes::refresh() {
    setWindowTitle(tr("Speaker notes"));
    showTime();
    const Lesson* lesson = player_.hasStudent() ? nullptr : player_.lesson();
    if (lesson == nullptr) {
        heading_->setText(windowTitle());
        notes_->setText(richTextOf(tr("Start a lesson, and its notes show here."), 20));
    } else {
        const LessonStep& step = player_.step();
        heading_->setText(tr("%1 of %2").arg(player_.stepIndex() + 1).arg(lesson->steps.size()) +
                          QStringLiteral("  ·  ") +
                          (step.heading().isEmpty() ? lesson->title.local() : step.heading()));
        notes_->setText(richTextOf(step.notes.isEmpty() ? tr("This step has no notes.")
                                                        : filledText(step.notes, player_.facts()),
                                   20, lesson->images, {400, 240}));
    }
    setTextOrHide(answer_, lesson != nullptr ? answerText() : QString());
    next_->setText(lesson != nullptr ? nextText() : QString());
}

void SpeakerNotes::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        clickOn(player_, playback_, key == Qt::Key_PageDown ? 1 : -1);
    } else if (key >= Qt::Key_1 && key < Qt::Key_1 + LessonStep::mostChoices) {
        player_.choose(key - Qt::Key_1);
    } else if (key == Qt::Key_Escape || key == Qt::Key_F9) {
        close();
    }
}

} // namespace relaylab::ui
