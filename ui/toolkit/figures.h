#pragma once

#include "ui/toolkit/picture.h"

#include <QImage>

class QWidget;

namespace relaylab::ui {

/// `pixels` sets the resolution and the shape. Type and lines keep the proportion that they have on screen.
QImage renderImage(Picture& picture, QSize pixels);

/// PNG, SVG or PDF, by the path's ending. `description` goes into the file's metadata. Throws FileError.
void saveFigure(Picture& picture, const QString& path, QSize pixels, const QString& description);

/// Asks for a format, a size and a file. Returns its path, which is empty where nothing was saved.
QString askToSaveFigure(QWidget* parent, Picture& picture, const QString& name, const QString& description);

void copyFigure(Picture& picture);

/// Gives every plot below `root` a context menu with both.
void offerFigureExport(QWidget& root, const std::function<QString()>& describe);

} // namespace relaylab::ui
