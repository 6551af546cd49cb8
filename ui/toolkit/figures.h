#pragma once

#include "ui/toolkit/picture.h"

#include <QImage>

namespace relaylab::ui {

/// Pixels set the resolution and the shape, and type keeps the proportion that it has on screen. Millimetres
/// set the printed size, and type then prints at about 8 points.
struct FigureSize {
    enum class Unit { Pixels, Millimetres };

    int width = 0;
    int height = 0;
    Unit unit = Unit::Pixels;
};

/// A size in millimetres gives 192 dots an inch.
QImage renderImage(Picture& picture, FigureSize size);

/// PNG, SVG or PDF, by the path's ending. `subject` goes into the metadata, with the settings of a chart's
/// runs. Throws FileError.
void saveFigure(Picture& picture, const QString& path, FigureSize size, const QString& subject);

void copyFigure(Picture& picture);

} // namespace relaylab::ui
