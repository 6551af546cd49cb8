#pragma once

#include "core/planners/planner.h"

#include <QString>

#include <map>

namespace relaylab {

/// A number that a lesson quotes or makes a claim about, such as `exact.cost` or `P2.paper.gap@3`.
struct Fact {
    /// The computation that a fact comes from. Facts with the same source share it.
    struct Source {
        enum class Kind {
            Plan,
            Run,
            Seeds,
            Figure,
            Route,
            Generation,
            Breeding,
            Parcel,
            Count,
            Lap,
            Laps,
            Wins,
            Forecast
        };

        Kind kind = Kind::Plan;
        std::optional<Planner> planner; ///< the step's, unless given
        std::optional<Mode> mode;       ///< of a route; the cheaper one unless given
        std::vector<std::string> arguments;
        std::optional<std::string> parcel; ///< the step's, unless given
        std::optional<int> step;           ///< the one that it stands in, unless given
        Policy policy = Policy::Replan;

        [[nodiscard]] bool isAboutAnEntrant() const {
            return kind == Kind::Lap || kind == Kind::Laps || kind == Kind::Wins;
        }
        bool operator==(const Source&) const = default;
    };

    Source source;
    QString field;

    bool operator==(const Fact&) const = default;
};

/// A fact has no value where, say, its planner does not deliver.
struct FactValue {
    std::optional<double> number;
    QString text; ///< as it is quoted; a route or a name has only this

    [[nodiscard]] bool exists() const { return !text.isEmpty(); }
};

/// By a fact's name.
using FactValues = std::map<QString, FactValue>;

/// Returns nothing if the name is not that of a known fact.
std::optional<Fact> factNamed(const QString& name);

/// `left` and `right` are facts, numbers, times or texts in single quotes.
struct Claim {
    QString left;
    QChar relation; ///< '<', '=' or '>'; null for half a claim, which `left` holds as it was typed
    QString right;

    [[nodiscard]] bool isWhole() const { return !relation.isNull(); }
    [[nodiscard]] QString text() const { return isWhole() ? left + u' ' + relation + u' ' + right : left; }
    bool operator==(const Claim&) const = default;
};

Claim parseClaim(const QString& text);
/// Returns nothing if this side of a claim is a fact.
std::optional<FactValue> constantOf(const QString& side);
bool holds(const Claim& claim, const FactValues& values);

} // namespace relaylab
