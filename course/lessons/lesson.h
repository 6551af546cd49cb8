#pragma once

#include "core/planners/replay.h"
#include "course/lessons/screen.h"

#include <QString>

#include <map>

namespace relaylab {

/// A text in each language that the lesson has, by language code.
struct LessonText {
    std::map<QString, QString> versions;

    /// In the window's language, or else in English, or else in whichever there is.
    [[nodiscard]] QString local() const;
};

/// A number that a lesson quotes or makes a claim about, such as `exact.cost` or `P2.paper.gap@3`.
struct Fact {
    enum class Field {
        Cost,
        Gap,
        Legs,
        DroneLegs,
        Km,
        Arrives,
        Wait, // of any planner
        LastImprovement,
        Diversity,
        MeanCost,
        MeanGap,
        Hits, // of a GA
        Rho,
        Change,
        StageOne,
        CaseOne,
        CaseTwo,
        WinnerFitness,
        LoserFitness, // of the step's operation
    };

    Field field = Field::Cost;
    Planner planner = Planner::Exact;
    std::optional<std::string> parcel; ///< the step's, unless given
    std::optional<int> step;           ///< the one that it stands in, unless given
};

/// `left` and `right` are facts or numbers.
struct Claim {
    QString left;
    QChar relation; ///< '<', '=' or '>'
    QString right;
};

/// A step says all that is on show, so the steps can be taken in any order.
struct LessonStep {
    LessonText text;
    std::vector<LessonText> choices; ///< with any, the step asks for a prediction
    int answer = 0;
    std::vector<Claim> claims;
    std::map<QString, Fact> facts; ///< all that the text and the claims name

    Snapshot scenario;
    Planner planner = Planner::Paper;
    Seed seed = 1;
    int parcel = 0;
    Screen view;
    bool hidesResults = false;
    bool plays = false;
    std::optional<int> generation;
    std::optional<Landmark> operation;
    std::optional<int> leg;
    std::optional<Minute> time;
};

struct Lesson {
    LessonText title;
    std::vector<LessonStep> steps;
};

/// Throws FileError.
Lesson readLesson(const QByteArray& bytes);
Lesson loadLesson(const QString& path);
/// By its content, since lessons and scenarios both end in .json.
bool isLessonFile(const QString& path);

/// The lessons that ship with the program, in teaching order.
QStringList builtInLessons();

} // namespace relaylab
