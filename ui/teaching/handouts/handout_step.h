#pragma once

#include "ui/teaching/handouts/slide_camera.h"

namespace relaylab::ui {

/// A step in the pieces from which paper and web pages are set. A question is an exercise with one blank.
struct HandoutStep {
    struct Part {
        QString words; ///< markup, like the table
        QString table;
        QString formula;
        std::vector<Shot> pictures;
    };

    QString heading;
    Part shown;
    Part working;
    std::vector<Blank> blanks;
    /// Where a route is asked for, all that are right, with and without their ends.
    QStringList rightRoutes;
    /// Where a place is asked for, the picture as rows of cells: "1" for a right one, else "0".
    QStringList rightPlaces;
};

/// Throws what SlideCamera::turnTo throws.
HandoutStep handoutStep(SlideCamera& camera, int index);
QImage formulaImage(const QString& formula);

} // namespace relaylab::ui
