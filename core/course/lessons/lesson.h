#pragma once

#include "core/course/exercises/exercise.h"
#include "core/course/lessons/fact.h"
#include "core/course/lessons/screen.h"
#include "core/planners/replay.h"

namespace relaylab {

/// A text in each language that the lesson has, by language code.
struct LessonText {
    std::map<QString, QString> versions;

    /// In the window's language, or else in English, or else in whichever there is.
    [[nodiscard]] QString local() const;
    /// Sets the version in the window's language, or removes it if `text` is empty.
    void setLocal(const QString& text);
    [[nodiscard]] bool isEmpty() const { return versions.empty(); }
    bool operator==(const LessonText&) const = default;
};

/// One bar of the Bars picture.
struct LessonBar {
    LessonText label;
    QString fact;

    bool operator==(const LessonBar&) const = default;
};

/// A step describes everything that is displayed, so the steps can be taken in any order.
struct LessonStep {
    enum class Role { Plain, Goal, Recap };
    static constexpr int mostChoices = 4;
    static constexpr int highestId = 999999999;
    static constexpr int mostEntrants = 4;

    Role role = Role::Plain;
    LessonText title;
    LessonText text;  ///< markup, with facts in curly brackets
    LessonText notes; ///< likewise, for the speaker
    LessonText formula;
    std::vector<LessonText> choices; ///< with any, the step asks for a prediction
    int answer = 0;
    /// Handed-in answers name a task and a choice by these, so they keep their meaning in any order.
    int taskId = 0;
    std::vector<int> choiceIds;
    std::optional<ExerciseKind> exercise;
    Seed variant = 1;
    std::vector<Claim> claims;
    std::map<QString, Fact> facts; ///< all that the step names; checkLesson gathers them

    Snapshot scenario = std::make_shared<const Scenario>();
    Planner planner = Planner::Paper;
    Seed seed = 1;
    int parcel = 0;
    Screen view;
    bool hidesResults = false;
    bool plays = false;
    std::optional<int> generation;
    std::optional<Landmark> operation;
    /// Steps of the breeding table, from the operation or else from the generation's start.
    std::optional<int> offset;
    std::optional<int> leg;
    std::optional<Minute> time;
    std::optional<LoopPhase> phase;
    LessonText barsTitle;
    std::vector<LessonBar> bars;
    QStringList entrants; ///< of the race, as the command line has them

    [[nodiscard]] bool showsBreeding() const { return operation || offset; }
    /// Whether a student answers something here.
    [[nodiscard]] bool isTask() const { return exercise || !choices.empty(); }
    [[nodiscard]] bool shows(Exhibit exhibit) const {
        return !showsBreeding() && std::ranges::count(view.exhibits, exhibit) > 0;
    }
    /// A choice without an id of its own uses its number as its id.
    [[nodiscard]] int choiceId(int place) const {
        return place < std::ssize(choiceIds) ? choiceIds[place] : place + 1;
    }
    /// Its choices, as the one blank of an exercise.
    [[nodiscard]] Blank question() const;
    /// Whether `city` is the step's scenario, ignoring its name.
    [[nodiscard]] bool hasCity(Scenario city) const;
    /// The step's title, or else a default for its kind. It may be empty.
    [[nodiscard]] QString heading() const;
    /// For a list of steps: its heading, or else the start of its text.
    [[nodiscard]] QString summary() const;
    bool operator==(const LessonStep&) const = default;
};

struct Lesson {
    static constexpr int mostSteps = 100;

    LessonText title;
    std::vector<LessonStep> steps;
    std::map<QString, QByteArray> images; ///< PNG or JPEG, by the name that the texts use
    /// Only homework has an id. It seeds the exercises, so that each homework gets different variants.
    QString homeworkId;
    /// Only for homework that began as a file of version 2: the name by which its students' files know it.
    QString fingerprint;
    /// The titles under which this same homework was handed out before.
    QStringList formerTitles;

    [[nodiscard]] bool isHomework() const { return !homeworkId.isEmpty(); }
    [[nodiscard]] bool hasCity(const Scenario& city) const;
    bool operator==(const Lesson&) const = default;
};

/// Replaces each fact of a text, with its curly brackets.
QString replaceFacts(const QString& text, const std::function<QString(const QString& name)>& replacement);

/// Reorders the steps. `order` lists their old indices, and any step that it omits is deleted. An index may
/// appear twice, and one past the end adds a new step. Facts that name a step are renumbered, to 0 if that
/// step was deleted.
void arrangeSteps(Lesson& lesson, const std::vector<int>& order);

/// One step for each exercise.
Lesson exerciseLesson(const QString& title, const std::vector<ExerciseKind>& kinds, Seed firstVariant);

} // namespace relaylab
