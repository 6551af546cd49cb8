#pragma once

#include "ui/teaching/handouts/camera.h"
#include "ui/teaching/present_view.h"

#include <QPointer>

namespace relaylab::ui {

/// A Present view of its own that is never on screen, always in the light theme and at one size.
class SlideCamera : public Camera {
public:
    /// `goOn` must pass events on. It gets the share that is done, and returns false to cancel.
    SlideCamera(Lesson lesson, Appearance& appearance, std::function<bool(double)> goOn);
    ~SlideCamera() override;

    [[nodiscard]] const Lesson& lesson() const override { return lesson_; }
    void turnTo(int step, bool showsSolution) override;
    [[nodiscard]] const FactValues& facts() const override { return player_.facts(); }
    [[nodiscard]] QWidget& slide() override { return *view_; }
    [[nodiscard]] std::vector<Shot> pictures() override;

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
