#include "ui/teaching/handouts/slide_camera.h"

#include "core/planners/cancellation.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QLabel>
#include <QMainWindow>

namespace relaylab::ui {
namespace {

/// All windows share one theme. While an export switches it to light, each is covered by a picture of itself.
QList<QPointer<QWidget>> coverWindows() {
    QList<QPointer<QWidget>> covers;
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (qobject_cast<QMainWindow*>(window) != nullptr) {
            const QPixmap picture = window->grab();
            auto* cover = new QLabel(window);
            cover->setPixmap(picture);
            cover->setGeometry(window->rect());
            cover->show();
            covers << cover;
        }
    }
    return covers;
}

/// On a slide, a low picture stands in the middle of a tall space.
QImage withoutEmptyRows(const QImage& image) {
    const auto isEmptyRow = [&](int y) {
        int x = 0;
        while (x < image.width() && image.pixel(x, y) == theme().window.rgb()) {
            ++x;
        }
        return x == image.width();
    };
    QRect kept = image.rect();
    while (kept.height() > 1 && isEmptyRow(kept.top())) {
        kept.setTop(kept.top() + 1);
    }
    while (kept.height() > 1 && isEmptyRow(kept.bottom())) {
        kept.setBottom(kept.bottom() - 1);
    }
    return image.copy(kept);
}

} // namespace

SlideCamera::SlideCamera(Lesson lesson, Appearance& appearance, std::function<bool(double)> goOn)
    : lesson_(std::move(lesson)), appearance_(appearance), goOn_(std::move(goOn)) {
    if (appearance.isDark()) {
        covers_ = coverWindows();
        applyTheme(Theme::make(false));
    }
    QObject::connect(&workspace_.jobs, &Jobs::failed, &player_,
                     [this](const QString& message) { failure_ = message; });
    workspace_.playback.setPaceSeconds(0);
    const ThemeScale scaled(24.0 / 13); // Present's scale in a window of this height
    view_ = std::make_unique<PresentView>(workspace_, player_, appearance);
    view_->setAttribute(Qt::WA_DontShowOnScreen);
    view_->setAttribute(Qt::WA_QuitOnClose, false);
    view_->setStyleSheet(view_->styleSheet() + "QScrollBar:vertical { width: 0; }");
    view_->resize(1366, 768);
    view_->show();
}

SlideCamera::~SlideCamera() {
    view_.reset();
    if (appearance_.isDark()) {
        appearance_.setDark(true);
        qDeleteAll(covers_);
    }
}

void SlideCamera::turnTo(int step, bool showsSolution) {
    player_.start(lesson_, step);
    player_.answers().reveal(step, showsSolution);
    // Plots draw and text is laid out a moment after their numbers have come.
    constexpr int calmMilliseconds = 80;
    QDeadlineTimer calm(calmMilliseconds);
    for (int calmRounds = 0; !calm.hasExpired() || calmRounds < 6; ++calmRounds) {
        if (!goOn_(step / static_cast<double>(lesson_.steps.size()))) {
            throw Cancelled();
        }
        if (!failure_.isEmpty()) {
            throw FileError(failure_);
        }
        if (!workspace_.playback.isAtRest() || workspace_.jobs.isBusy() || player_.isBusy()) {
            calm.setRemainingTime(calmMilliseconds);
            calmRounds = 0;
        }
    }
}

std::vector<Shot> SlideCamera::pictures() {
    std::vector<Shot> shots;
    for (QWidget* picture : view_->pictures()) {
        QImage image(picture->size(), QImage::Format_RGB32);
        image.fill(theme().window);
        picture->render(&image);
        shots.push_back({withoutEmptyRows(image), picture->accessibleName()});
    }
    return shots;
}

} // namespace relaylab::ui
