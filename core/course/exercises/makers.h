#pragma once

#include "core/course/exercises/exercise.h"
#include "core/planners/operators.h"

/// Each maker draws one variant. It returns nothing if the variant could not fairly be solved by hand, such
/// as a tie that only hidden digits decide, and is then called again.
namespace relaylab::makers {

std::optional<Exercise> priceLeg(Random& random);
std::optional<Exercise> droneWins(Random& random);
std::optional<Exercise> stageTwoCase(Random& random);

std::optional<Exercise> followGreedy(Random& random);
std::optional<Exercise> nearOptimum(Random& random);

std::optional<Exercise> runTournament(Random& random);
std::optional<Exercise> spliceChildren(Random& random);
std::optional<Exercise> invalidChild(Random& random);
std::optional<Exercise> chooseCrossover(Random& random);

/// Points A, B, C, … and lastly Z at these places, and a parcel from A to Z with all day to get there.
Scenario letteredCity(const std::vector<Position>& places);
/// A and Z, with this many points scattered between them.
Scenario scatteredCity(int innerPoints, Random& random);
/// Draws a number from `lowest` to `highest`, in steps of 0.1.
double drawTenths(Random& random, double lowest, double highest);
/// The value, rounded as a student reads it off the screen.
double asShown(double value, int decimals);
Blank numberBlank(const QString& label, double value, double tolerance);
Blank choiceBlank(const QString& label, const QStringList& choices, int right);

} // namespace relaylab::makers
