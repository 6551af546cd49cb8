#pragma once

#include "ui/teaching/lessons/lesson_caption.h"

namespace relaylab::ui {

/// The words above Present's pictures: a lesson's, a breeding step's, or else how the run stands.
class SlideCaption : public Panel {
    Q_OBJECT

public:
    struct Parts {
        const ViewState& view;
        Planning& planning;
        Playback& playback;
        LessonPlayer& lessons;
    };

    explicit SlideCaption(const Parts& parts);

private:
    void refresh() override;
    [[nodiscard]] QString runTitle() const;
    [[nodiscard]] QString runText() const;

    Parts parts_;
    QLabel* title_ = withName("slideTitle", makeParagraph({}, "headline"));
    QLabel* text_ = withName("slideText", makeParagraph());
    QWidget* lesson_ = new LessonCaption(parts_.planning, parts_.lessons);
};

} // namespace relaylab::ui
