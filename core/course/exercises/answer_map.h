#pragma once

#include "core/course/exercises/exercise.h"
#include "core/model/route.h"

namespace relaylab {

/// An exercise's map with a student's route or place on it, priced by the real model.
struct AnswerMap {
    Snapshot scenario;
    Route route; ///< without legs where there is none, or one of them does not exist
    /// From A to Z, on time, and through no point twice.
    bool isDelivery = false;
};

AnswerMap mapWithRoute(const Snapshot& map, const QString& letters);
/// Moves the map's last point to `place`, and plans the optimum.
AnswerMap mapWithPlace(const Snapshot& map, Position place);

} // namespace relaylab
