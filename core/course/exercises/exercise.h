#pragma once

#include "core/course/basics/gene_row.h"
#include "core/model/scenario.h"
#include "core/planners/random.h"

#include <QStringList>

#include <functional>

namespace relaylab {

enum class ExerciseKind {
    PriceLeg,
    DroneWins,
    Greedy,
    NearOptimum,
    Tournament,
    Crossover,
    InvalidChild,
    Similarity,
    StageTwo
};

/// One text for each blank, the same in every language.
using Answer = QStringList;

/// One thing that a student fills in.
struct Blank {
    enum class Kind {
        Number, ///< "12.5"
        Choice, ///< counted from 1
        Child,  ///< a child's letters, without its ends: "BED"
        Route,  ///< its letters, with both ends: "ABZ"
        Place   ///< of the map's last point, in km: "3.5 -2"
    };

    Kind kind = Kind::Number;
    QString label;
    QString solution;     ///< one right answer
    double tolerance = 0; ///< of a number
    QStringList choices;
    /// Set only if other answers than `solution` are also right.
    std::function<bool(const QString&)> judge;

    [[nodiscard]] bool accepts(const QString& given) const;
    /// False if the answer is not a number, or not a whole route. That reveals nothing about the solution.
    [[nodiscard]] bool isLegible(const QString& given) const;
    /// The solution as a reader should see it.
    [[nodiscard]] QString solutionText() const;
};

/// One variant of an exercise, in the language in force. All of its numbers come from the real algorithm.
struct Exercise {
    /// What the student sees. The words and the table are markup.
    struct Sheet {
        QString words;
        QString table;
        QString formula;
        std::vector<GeneRow> rows;
    };

    ExerciseKind kind = ExerciseKind::PriceLeg;
    Sheet task;
    Sheet working; ///< the step that leads to the solution
    Snapshot map;  ///< null if there is none; its points are single letters
    std::vector<Blank> blanks;

    [[nodiscard]] bool accepts(const Answer& answer) const;
    [[nodiscard]] Answer solution() const;
};

/// In the order of the course.
std::span<const ExerciseKind> allExerciseKinds();
std::string_view nameOf(ExerciseKind kind);
QString exerciseTitle(ExerciseKind kind);

/// A variant must give the same numbers in every release, or homework that was handed in would be marked
/// against other questions. To change an exercise, add a kind.
Exercise makeExercise(ExerciseKind kind, Seed variant);

/// "Minutes = 5.5 · Cost = 8.9". Empty for a place, which only a picture can give.
QString solutionLine(const std::vector<Blank>& blanks);

bool isEmpty(const Answer& answer);
/// The letters of a typed route or child, in capitals.
QString lettersOf(const QString& typed);
/// Like lettersOf, but drops the ends A and Z if they were typed.
QString genesOf(const QString& typed);
/// Like lettersOf, but adds the ends A and Z if both were left out.
QString stopLettersOf(const QString& typed);
/// Reads a number with a decimal point or comma, or a fraction such as "4/9". A unit may follow.
std::optional<double> numberOf(const QString& typed);
std::optional<Position> placeNamed(const QString& text);
QString placeText(Position place);

} // namespace relaylab
