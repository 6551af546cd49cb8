#pragma once

#include "ui/explore/map/map_view.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/appearance.h"

#include <QBoxLayout>

namespace relaylab::ui {

/// One idea at a time: a caption, and the one or two pictures that it is about. It is made for one type
/// scale.
class PresentView : public ScaledWidget {
    Q_OBJECT

public:
    PresentView(Workspace& workspace, LessonPlayer& lessons, Appearance& appearance);

    /// The scale at which body text is 1/32 of a screen of this height, and at least as large as elsewhere.
    static double scaleFor(int height, const Appearance& appearance);
    [[nodiscard]] MapView& map() const { return *map_; }
    /// Those on show that a handout cannot set in words.
    [[nodiscard]] QWidgetList pictures() const;
    /// To the exercise, the race or the map, so that no field of the step before swallows a digit.
    void giveFocus();

signals:
    void madePicture();

private:
    QWidget* make(Exhibit exhibit);
    void follow();

    Workspace& workspace_;
    LessonPlayer& lessons_;
    QBoxLayout* pictures_;
    MapView* map_;
    QWidget* table_;
    QWidget* cards_ = nullptr;
    std::map<Exhibit, QWidget*> made_;          ///< each when it is first shown
    std::optional<std::vector<Exhibit>> shown_; ///< empty for the breeding table
};

} // namespace relaylab::ui
