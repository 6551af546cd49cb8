#include "core/course/lessons/fact.h"

#include "core/course/lessons/lesson_words.h"
#include "core/io/file_error.h"
#include "core/io/setting_text.h"
#include "core/planners/planner_table.h"

#include <QRegularExpression>

namespace relaylab {
namespace {

using SourceKind = Fact::Source::Kind;

const QStringList& fieldsOf(SourceKind kind) {
    static const std::map<SourceKind, QStringList> fields{
        {SourceKind::Plan,
         {"cost", "gap", "legs", "drone_legs", "km", "arrives", "wait", "minutes", "route", "delivered"}},
        {SourceKind::Run, {"last_improvement", "diversity", "mean_cost", "evaluations"}},
        {SourceKind::Seeds, {"mean_gap", "hits"}},
        {SourceKind::Figure, {"figure_6", "figure_7", "figure_8", "figure_9"}},
        {SourceKind::Route,
         {"cost", "gap", "legs", "drone_legs", "km", "arrives", "minutes", "route", "delivered", "fitness",
          "slow_legs", "far_legs", "full_speed", "weather_factor", "flow", "flow_factor", "price"}},
        {SourceKind::Generation, {"best", "mean_cost", "members", "different", "late", "diversity"}},
        {SourceKind::Breeding,
         {"rho",      "shared",         "genes_1",       "genes_2",     "repeated",   "winner",
          "loser",    "winner_fitness", "loser_fitness", "winner_cost", "loser_cost", "removed",
          "inserted", "before",         "after",         "route",       "cost",       "fitness",
          "legs",     "drone_legs",     "slow_legs",     "far_legs",    "ch",         "saving",
          "stage_1",  "case_1",         "case_2"}},
        {SourceKind::Parcel, {"release", "deadline", "stops"}},
        {SourceKind::Count, {"routes", "years"}},
        {SourceKind::Lap, {"cost", "gap", "found_at", "delivered"}},
        {SourceKind::Laps, {"mean_gap", "hits"}},
        {SourceKind::Wins, {"wins"}}};
    return fields.at(kind == SourceKind::Forecast ? SourceKind::Plan : kind);
}

/// The kinds of source that a subject with this many arguments can be.
std::vector<SourceKind> kindsOf(const QString& subject, std::size_t arguments) {
    if (const auto planner = plannerNamed(subject.toStdString())) {
        if (arguments > 0) {
            return {SourceKind::Figure};
        }
        if (isGenetic(*planner)) {
            return {SourceKind::Plan, SourceKind::Run, SourceKind::Seeds};
        }
        return isSearch(*planner) ? std::vector{SourceKind::Plan, SourceKind::Seeds}
                                  : std::vector{SourceKind::Plan};
    }
    if ((subject == u"forecast" || words::policies.contains(subject)) && arguments == 0) {
        return {subject == u"forecast" ? SourceKind::Forecast : SourceKind::Plan};
    }
    if (subject == u"entrant" && arguments == 1) {
        return {SourceKind::Lap, SourceKind::Laps, SourceKind::Wins};
    }
    if ((subject == u"route" || subject == u"vehicle" || subject == u"drone") && arguments >= 2) {
        return {SourceKind::Route};
    }
    if ((subject == u"generation" || subject == u"count") && arguments <= 1) {
        return {subject == u"count" ? SourceKind::Count : SourceKind::Generation};
    }
    if ((subject == u"operation" || subject == u"parcel") && arguments == 0) {
        return {subject == u"parcel" ? SourceKind::Parcel : SourceKind::Breeding};
    }
    return {};
}

/// The arguments of a route are points. Any other source may have a count, and a figure also takes settings.
bool hasRightArguments(const Fact::Source& source) {
    static const QRegularExpression count(QStringLiteral(R"(^\d{1,4}$)"));
    if (source.kind == SourceKind::Route || source.arguments.empty()) {
        return true;
    }
    try {
        Scenario scenario;
        for (const std::string& assignment : std::span(source.arguments).subspan(1)) {
            applyToScenario(scenario, toQString(assignment));
        }
    } catch (const FileError&) {
        return false;
    }
    return toQString(source.arguments.front()).contains(count);
}

} // namespace

std::optional<Fact> factNamed(const QString& name) {
    static const QRegularExpression form(
        QStringLiteral(R"(^(?:(.+)\.)?(\w+)(?:\(([^()]+)\))?\.(\w+)(?:@(\d{1,4}))?$)"));
    const QRegularExpressionMatch match = form.match(name);
    const QString subject = match.captured(2);
    Fact fact{{.planner = plannerNamed(subject.toStdString())}, match.captured(4)};
    Fact::Source& source = fact.source;
    for (const QString& argument : match.captured(3).split(u',', Qt::SkipEmptyParts)) {
        source.arguments.push_back(argument.trimmed().toStdString());
    }
    if (subject == u"vehicle" || subject == u"drone") {
        source.mode = subject == u"drone" ? Mode::Drone : Mode::Vehicle;
    }
    if (words::policies.contains(subject)) {
        source.policy = policies.at(words::policies.indexOf(subject));
        source.planner = source.policy == Policy::Hindsight ? std::optional(Planner::Exact) : std::nullopt;
    }
    if (match.hasCaptured(1)) {
        source.parcel = match.captured(1).toStdString();
    }
    if (match.hasCaptured(5)) {
        source.step = match.captured(5).toInt() - 1;
    }
    for (const SourceKind kind : kindsOf(subject, source.arguments.size())) {
        source.kind = kind;
        if (fieldsOf(kind).contains(fact.field) && hasRightArguments(source)) {
            return fact;
        }
    }
    return std::nullopt;
}

Claim parseClaim(const QString& text) {
    static const QRegularExpression form(QStringLiteral(R"(^\s*(\S+)\s+([<=>])\s+('.*'|\S+)\s*$)"));
    const QRegularExpressionMatch match = form.match(text);
    return match.hasMatch() ? Claim{match.captured(1), match.captured(2).front(), match.captured(3)}
                            : Claim{text};
}

std::optional<FactValue> constantOf(const QString& side) {
    bool isNumber = false;
    if (const double number = side.toDouble(&isNumber); isNumber) {
        return FactValue{number, side};
    }
    if (const auto time = parseClock(side.toStdString())) {
        return FactValue{*time, side};
    }
    if (side.size() > 2 && side.startsWith(u'\'') && side.endsWith(u'\'')) {
        return FactValue{std::nullopt, side.mid(1).chopped(1)};
    }
    return std::nullopt;
}

bool holds(const Claim& claim, const FactValues& values) {
    const auto valueOf = [&](const QString& side) {
        return values.contains(side) ? values.at(side) : constantOf(side).value_or(FactValue());
    };
    const FactValue left = valueOf(claim.left);
    const FactValue right = valueOf(claim.right);
    if (!left.number || !right.number) {
        return left.exists() && claim.relation == u'=' && left.text == right.text;
    }
    if (std::abs(*left.number - *right.number) <= 1e-9 * std::abs(*right.number)) {
        return claim.relation == u'=';
    }
    return claim.relation == (*left.number < *right.number ? u'<' : u'>');
}

} // namespace relaylab
