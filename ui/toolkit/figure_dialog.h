#pragma once

#include "ui/toolkit/chart.h"
#include "ui/toolkit/figures.h"

namespace relaylab::ui {

/// Asks for a format and a size beside a preview, and then for a file. Returns its path, which is empty where
/// nothing was saved.
QString askToSaveFigure(QWidget* parent, Picture& picture, const QString& name, const QString& description);
/// Asks for a file and saves a plot's numbers. Returns the path in the same way.
QString askToSaveNumbers(QWidget* parent, const Chart& chart, const QString& description);

/// The name that the exports of a picture's context menu suggest, without an ending.
void setExportName(QWidget& picture, const QString& name);

/// Gives every picture below `root` a context menu with these exports, unless it has a menu of its own.
void offerFigureExport(QWidget& root, const std::function<QString()>& describe);

} // namespace relaylab::ui
