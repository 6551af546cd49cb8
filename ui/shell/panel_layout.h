#pragma once

#include "ui/course/lesson_player.h"
#include "ui/map/map_view.h"

#include <QSplitter>

namespace relaylab::ui {

/// Arranges the panels: the map over the day on the left, and the run over the plan on the right.
class PanelLayout : public QSplitter {
    Q_OBJECT

public:
    PanelLayout(Workspace& workspace, LessonPlayer& lessons);

    [[nodiscard]] MapView& map() const { return *map_; }
    void saveSizes() const;
    void resetSizes();

private:
    QWidget* makeLeft(Workspace& workspace, LessonPlayer& lessons);
    QWidget* makeRight(Workspace& workspace, LessonPlayer& lessons);
    /// Presenter mode has its own sizes, since its type is larger.
    static QString settingsKey();

    MapView* map_;
    QSplitter* left_;
    QSplitter* right_;
};

} // namespace relaylab::ui
