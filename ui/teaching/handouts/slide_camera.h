#pragma once

#include "ui/teaching/present_view.h"

#include <QImage>
#include <QPointer>

namespace relaylab::ui {

struct Shot {
    QImage image;
    QString description;
};

/// Plays a lesson in a hidden Present view, so that an export cannot differ from the screen. That view always
/// has the light theme and the same size.
class SlideCamera {
public:
    /// `goOn` must process events. It gets the share that is done, and returns false to cancel.
    SlideCamera(Lesson lesson, Appearance& appearance, std::function<bool(double)> goOn);
    ~SlideCamera();

    [[nodiscard]] const Lesson& lesson() const { return lesson_; }
    /// Returns once the step is fully planned and drawn. Throws Cancelled and FileError.
    void turnTo(int step, bool showsSolution);
    [[nodiscard]] const FactValues& facts() const { return player_.facts(); }
    [[nodiscard]] QWidget& slide() { return *view_; }
    /// The step's pictures, without its text and its exercise.
    [[nodiscard]] std::vector<Shot> pictures();

private:
    Lesson lesson_;
    Appearance& appearance_;
    std::function<bool(double)> goOn_;
    QString failure_;
    QList<QPointer<QWidget>> covers_;
    Workspace workspace_;
    LessonPlayer player_{workspace_, LessonPlayer::Use::Printing};
    std::unique_ptr<PresentView> view_;
};

} // namespace relaylab::ui
