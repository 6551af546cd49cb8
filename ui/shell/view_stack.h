#pragma once

#include "ui/explore/map/map_view.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/appearance.h"

#include <QLabel>
#include <QStackedWidget>

namespace relaylab::ui {

class ExploreView;
class InspectView;
class PresentView;

/// Shows the view that the workspace asks for. Inspect and Present are made when they are first needed.
class ViewStack : public QStackedWidget {
    Q_OBJECT

public:
    ViewStack(Workspace& workspace, LessonPlayer& lessons, Appearance& appearance);

    /// Present's while that shows one, and else Explore's.
    [[nodiscard]] MapView& map() const;
    [[nodiscard]] ExploreView& explore() const { return *explore_; }
    /// To the map if one is on show, so that keys act on it.
    void giveFocus();

    /// Only Explore and Inspect have a least size.
    [[nodiscard]] QSize minimumSizeHint() const override;

private:
    void follow();
    void offerExports();
    /// An empty text removes the notice.
    void showNotice(const QString& text);
    void placeNotice();
    void resizeEvent(QResizeEvent* event) override;

    Workspace& workspace_;
    LessonPlayer& lessons_;
    Appearance& appearance_;
    ExploreView* explore_;
    InspectView* inspect_ = nullptr;
    PresentView* present_ = nullptr;
    QLabel* toast_; ///< for notices, where no map is there to show them
    QTimer toastTimer_;
    QTimer resized_;
};

} // namespace relaylab::ui
