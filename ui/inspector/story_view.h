#pragma once

#include "ui/common/operation_story.h"

#include <QWidget>

namespace relaylab::ui {

/// Draws an operation's chromosomes as rows of genes (Fig. 3), and its timetables below them (Fig. 4, 5).
class StoryView : public QWidget {
    Q_OBJECT

public:
    StoryView();

    void display(OperationStory story, Snapshot scenario, const Trip& trip);

private:
    void paintEvent(QPaintEvent* event) override;
    void paintRow(QPainter& painter, const OperationStory::Row& row, const QRectF& area,
                  double chipWidth) const;
    void paintTimetables(QPainter& painter, const QRectF& area) const;
    /// Writes the caption and the verdict at the two ends of `area`, and returns the room between them.
    static QRectF paintEnds(QPainter& painter, const QRectF& area, const QString& caption,
                            const QString& verdict, bool isOutcome, bool hasFailed);

    OperationStory story_;
    Snapshot scenario_;
    Trip trip_;
};

} // namespace relaylab::ui
