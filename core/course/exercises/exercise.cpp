#include "core/course/exercises/exercise.h"

#include "core/course/basics/routes.h"
#include "core/course/exercises/makers.h"
#include "core/io/lists.h"
#include "core/io/number_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace relaylab {
namespace {

struct KindEntry {
    std::string_view name;
    const char* title;
    std::optional<Exercise> (*make)(Random&);
};

/// In the order of ExerciseKind.
constexpr std::array kindTable{
    KindEntry{"price_leg", QT_TRANSLATE_NOOP("Exercises", "Price a leg"), makers::priceLeg},
    KindEntry{"drone_wins", QT_TRANSLATE_NOOP("Exercises", "Make a drone win"), makers::droneWins},
    KindEntry{"greedy", QT_TRANSLATE_NOOP("Exercises", "Follow a greedy rule"), makers::followGreedy},
    KindEntry{"near_optimum", QT_TRANSLATE_NOOP("Exercises", "Get within 5 % of the optimum"),
              makers::nearOptimum},
    KindEntry{"tournament", QT_TRANSLATE_NOOP("Exercises", "Run a tournament"), makers::runTournament},
    KindEntry{"crossover", QT_TRANSLATE_NOOP("Exercises", "Make the children"), makers::spliceChildren},
    KindEntry{"invalid_child", QT_TRANSLATE_NOOP("Exercises", "Find the invalid child"),
              makers::invalidChild},
    KindEntry{"similarity", QT_TRANSLATE_NOOP("Exercises", "Compute ρ and choose the crossover"),
              makers::chooseCrossover},
    KindEntry{"stage_2", QT_TRANSLATE_NOOP("Exercises", "Decide stage 2's case"), makers::stageTwoCase}};

const KindEntry& entryOf(ExerciseKind kind) {
    return kindTable.at(static_cast<std::size_t>(kind));
}

} // namespace

bool Blank::accepts(const QString& given) const {
    if (judge) {
        return judge(given);
    }
    if (kind == Kind::Number) {
        const auto number = numberOf(given);
        return number && std::abs(*number - solution.toDouble()) <= tolerance;
    }
    if (kind == Kind::Child) {
        return genesOf(given) == solution;
    }
    return (kind == Kind::Choice ? given : stopLettersOf(given)) == solution;
}

bool Blank::isLegible(const QString& given) const {
    if (kind == Kind::Route) {
        return stopLettersOf(given).startsWith(u'A') && stopLettersOf(given).endsWith(u'Z');
    }
    return kind != Kind::Number || numberOf(given).has_value();
}

QString Blank::solutionText() const {
    switch (kind) {
    case Kind::Number:
        return fixed(solution.toDouble(), solution.toDouble() < 1 ? 2 : 1);
    case Kind::Choice:
        return choices.at(solution.toInt() - 1);
    case Kind::Child:
        return solution.split(QString(), Qt::SkipEmptyParts).join(u' ');
    case Kind::Route:
        return routeText(solution.split(QString(), Qt::SkipEmptyParts));
    case Kind::Place:
        break;
    }
    return {};
}

bool Exercise::accepts(const Answer& answer) const {
    return std::ranges::equal(blanks, answer, &Blank::accepts);
}

Answer Exercise::solution() const {
    return mapped(blanks, &Blank::solution);
}

std::span<const ExerciseKind> allExerciseKinds() {
    static const auto kinds = [] {
        std::array<ExerciseKind, kindTable.size()> all{};
        std::ranges::generate(all, [next = 0]() mutable { return static_cast<ExerciseKind>(next++); });
        return all;
    }();
    return kinds;
}

std::string_view nameOf(ExerciseKind kind) {
    return entryOf(kind).name;
}

QString exerciseTitle(ExerciseKind kind) {
    return QCoreApplication::translate("Exercises", entryOf(kind).title);
}

Exercise makeExercise(ExerciseKind kind, Seed variant) {
    Random random(variant, nameOf(kind));
    std::optional<Exercise> exercise;
    while (!exercise) {
        exercise = entryOf(kind).make(random);
    }
    exercise->kind = kind;
    return std::move(*exercise);
}

QString solutionLine(const std::vector<Blank>& blanks) {
    const auto textOf = [](const Blank& blank) {
        return (blank.label.isEmpty() ? QString() : blank.label + QLatin1String(" = ")) +
               blank.solutionText();
    };
    return mapped(blanks, textOf).join(QStringLiteral(" · "));
}

bool isEmpty(const Answer& answer) {
    return answer.join(QString()).trimmed().isEmpty();
}

QString lettersOf(const QString& typed) {
    // A Chinese keyboard types full-width letters and digits.
    return typed.normalized(QString::NormalizationForm_KC).toUpper().removeIf([](QChar character) {
        return !character.isLetter();
    });
}

QString genesOf(const QString& typed) {
    static const QRegularExpression ends(QStringLiteral("^A|Z$"));
    return lettersOf(typed).remove(ends);
}

QString stopLettersOf(const QString& typed) {
    const QString letters = lettersOf(typed);
    return !letters.isEmpty() && letters == genesOf(letters) ? u'A' + letters + u'Z' : letters;
}

std::optional<double> numberOf(const QString& typed) {
    static const QRegularExpression unit(QStringLiteral(R"(\p{L}+\.?\s*$)"));
    const QStringList parts = typed.normalized(QString::NormalizationForm_KC)
                                  .remove(unit)
                                  .replace(u',', u'.')
                                  .replace(u'。', u'.')
                                  .split(u'/');
    bool isNumber = false;
    bool isDivisor = false;
    const double value =
        parts.front().toDouble(&isNumber) / parts.value(1, QStringLiteral("1")).toDouble(&isDivisor);
    return isNumber && isDivisor && parts.size() <= 2 && std::isfinite(value) ? std::optional(value)
                                                                              : std::nullopt;
}

std::optional<Position> placeNamed(const QString& text) {
    const auto x = numberOf(text.section(u' ', 0, 0));
    const auto y = numberOf(text.section(u' ', 1));
    return x && y && limits::coordinate.contains(*x) && limits::coordinate.contains(*y)
               ? std::optional(Position{*x, *y})
               : std::nullopt;
}

QString placeText(Position place) {
    return QStringLiteral("%1 %2").arg(place.x, 0, 'f', 2).arg(place.y, 0, 'f', 2);
}

} // namespace relaylab
