#pragma once

#include "core/course/lessons/lesson.h"

#include <QImage>

namespace relaylab::ui {

struct Shot {
    QImage image;
    QString description;
};

/// Shows one lesson's steps as Present does, out of sight, so that an export cannot differ from the screen.
class Camera {
public:
    Camera() = default;
    Camera(const Camera&) = delete;
    Camera& operator=(const Camera&) = delete;
    virtual ~Camera() = default;

    [[nodiscard]] virtual const Lesson& lesson() const = 0;
    /// Returns once the step is at rest. Throws Cancelled and FileError.
    virtual void turnTo(int step, bool showsSolution) = 0;
    [[nodiscard]] virtual const FactValues& facts() const = 0;
    [[nodiscard]] virtual QWidget& slide() = 0;
    /// Without the step's text and its exercise.
    [[nodiscard]] virtual std::vector<Shot> pictures() = 0;
};

} // namespace relaylab::ui
