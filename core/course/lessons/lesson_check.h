#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab {

/// Something that a writer has left unfinished. A lesson with a problem can be saved and edited, but not
/// played.
struct LessonProblem {
    std::optional<int> step;
    std::string key; ///< its place in the step's JSON, such as "claims[2]"
    QString part;    ///< the same place in a writer's words
    QString cause;

    /// For the editor: "Step 3, the notes: …".
    [[nodiscard]] QString text() const;
};

struct CheckedLesson {
    /// With its facts gathered, and without the claims, bars and entrants that have a problem.
    Lesson playable;
    std::vector<LessonProblem> problems;
};

/// It never looks at a city's streets or base map, so it is quick enough to follow typing.
CheckedLesson checkLesson(Lesson draft);

/// Removes the claims and bars that quote a step which is gone. Returns the places of the steps that had any.
std::vector<int> dropWhatQuotesDeletedSteps(Lesson& lesson);

} // namespace relaylab
