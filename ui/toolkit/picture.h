#pragma once

#include <QSize>

class QPaintDevice;

namespace relaylab::ui {

/// Something that can be exported as a figure: a map, a plot or a drawing.
class Picture {
public:
    virtual ~Picture() = default;

    /// Draws it as large as `size` logical pixels. The device's pixel ratio sets the resolution.
    virtual void paintOn(QPaintDevice& device, QSize size) = 0;
    [[nodiscard]] virtual QSize pictureSize() const = 0;
    /// How much larger than usual its type and lines are.
    [[nodiscard]] virtual double pictureScale() const = 0;
    [[nodiscard]] virtual bool hasOwnMenu() const { return false; }
};

} // namespace relaylab::ui
