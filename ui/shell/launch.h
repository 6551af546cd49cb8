#pragma once

#include "ui/workspace/view_state.h"

#include <QSize>

#include <optional>

namespace relaylab::ui {

class MainWindow;

struct LaunchOptions {
    QString path;
    QString language;
    std::optional<QSize> size;
    QString screenshotPath;
    QString exportPath; ///< the map as PNG, SVG or PDF, or the route as a GIF
    std::optional<Stage> stage;
    std::optional<int> step; ///< from 1: of a lesson, or else of the breeding of generation 1
};

/// Opens the file, or its unsaved work from before a kill. All other such work gets a window of its own.
void openFirstScenario(MainWindow& window, const QString& path);

/// Opens the window and runs until the last one closes, or until the pictures are saved. Throws FileError
/// where a screenshot's scenario cannot be read or its picture cannot be written.
int launch(const LaunchOptions& options);

} // namespace relaylab::ui
