#pragma once

#include "core/planners/replay.h"
#include "ui/workspace/results.h"

#include <QString>

namespace relaylab::ui {

/// One operation in words and rows of genes. The operation's panel, the pseudocode and the map all tell it.
struct OperationStory {
    /// Whose gene or chromosome it is.
    enum class Tone { Plain, First, Second };

    struct Chip {
        PointIndex point = 0;
        QString note; ///< its slot, or what a drone would save
        Tone tone = Tone::Plain;
        bool isMarked = false;
    };

    struct Row {
        QString caption;
        std::vector<Chip> chips; ///< from the origin on
        QString verdict;
        Tone tone = Tone::Plain;
        std::optional<int> cutAfter; ///< a place in `chips`
        bool hasFailed = false;
        bool isOutcome = false;
    };

    struct Timetable {
        QString caption;
        Route route;
        QString verdict;
        bool isOutcome = false;
    };

    QString title;
    QString text;
    std::vector<Row> rows;
    std::vector<Timetable> timetables;
    std::vector<CodeLine> lines;
};

/// `results` must be those of the run that the operation is from.
OperationStory tell(const Operation& operation, const Results& results);

} // namespace relaylab::ui
