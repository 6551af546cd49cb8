#include "course/lessons/facts.h"

#include "core/io/number_text.h"
#include "core/io/text.h"
#include "core/planners/run_recorder.h"

#include <QRegularExpression>

namespace relaylab {
namespace {

using Field = Fact::Field;
using Value = std::optional<double>;

struct Setting {
    const Network& network;
    const Parcel& parcel;
    Trip trip;
    PlanOptions options;
    const std::stop_token& stop;

    [[nodiscard]] double optimum() const {
        return planParcel(network, parcel, {Planner::Exact}, stop).route.cost();
    }
};

Value gapOf(const Plan& plan, double optimum) {
    return plan.status == Status::Delivered ? Value(percentAbove(plan.route.cost(), optimum)) : std::nullopt;
}

Value ofPlan(Field field, const Setting& setting) {
    const Plan plan = planParcel(setting.network, setting.parcel, setting.options, setting.stop);
    if (!plan.hasRoute()) {
        return std::nullopt;
    }
    if (field == Field::Gap) {
        return gapOf(plan, setting.optimum());
    }
    double km = 0;
    double wait = 0;
    Minute ready = setting.trip.release;
    for (const Leg& leg : plan.route.legs) {
        km += leg.km;
        wait += leg.depart - ready;
        ready = leg.ready();
    }
    const std::map<Field, Value> values{{Field::Cost, plan.route.cost()},

                                        {Field::Legs, plan.route.legs.size()},
                                        {Field::DroneLegs, plan.route.droneLegs()},
                                        {Field::Km, km},
                                        {Field::Arrives, ready},
                                        {Field::Wait, wait}};
    return values.at(field);
}

Value ofRun(Field field, const Setting& setting) {
    GenerationRecord last;
    RunRecorder recorder(setting.trip, setting.options.ga, {},
                         [&](GenerationRecord record) { last = std::move(record); });
    planParcel(setting.network, setting.parcel, setting.options, setting.stop, &recorder);
    if (field == Field::LastImprovement) {
        return last.champion ? Value(last.champion->ancestor->generation) : std::nullopt;
    }
    return field == Field::Diversity ? Value(100 * last.diversity) : last.summary.meanCost;
}

/// The mean gap is over the seeds that deliver.
Value ofSeeds(Field field, Setting setting) {
    const double optimum = setting.optimum();
    double gaps = 0;
    int delivered = 0;
    int hits = 0;
    for (setting.options.seed = 1; setting.options.seed <= seedsOfAMean; ++setting.options.seed) {
        if (const Value gap =
                gapOf(planParcel(setting.network, setting.parcel, setting.options, setting.stop), optimum)) {
            gaps += *gap;
            ++delivered;
            hits += *gap == 0 ? 1 : 0;
        }
    }
    const Value mean = delivered > 0 ? Value(gaps / delivered) : std::nullopt;
    return field == Field::Hits ? Value(hits) : mean;
}

Value ofOperation(Field field, const Setting& setting, const LessonStep& step) {
    if (!step.operation || !step.generation) {
        return std::nullopt;
    }
    const auto ga = makeGa(setting.network, setting.trip, setting.parcel.id, setting.options);
    const std::vector<Operation> operations = replay(*ga, *step.generation, setting.stop).operations;
    const auto found = std::ranges::find_if(
        operations, [&](const Operation& each) { return isLandmark(each, *step.operation); });
    const Operation* operation = found == operations.end() ? nullptr : &*found;
    std::map<Field, Value> values;
    if (const auto* crossed = std::get_if<operation::Crossed>(operation)) {
        values[Field::Rho] = crossed->crossover.similarity;
    } else if (const auto* selected = std::get_if<operation::Selected>(operation)) {
        values[Field::WinnerFitness] = selected->contestants[selected->winner].fitness;
        values[Field::LoserFitness] =
            std::ranges::min(selected->contestants, {}, &Individual::fitness).fitness;
    } else if (const auto* admitted = std::get_if<operation::Admitted>(operation);
               admitted != nullptr && admitted->stages) {
        const StageTwo& stages = *admitted->stages;
        values = {{Field::Change, stages.change},
                  {Field::StageOne, stages.byVehicle.cost()},
                  {Field::CaseOne, stages.caseOne.cost()},
                  {Field::CaseTwo, stages.caseTwo ? Value(stages.caseTwo->cost()) : std::nullopt}};
    }
    return values[field];
}

Value evaluate(const Fact& fact, const LessonStep& step, const Snapshot& scenario, Seed seed,
               const std::stop_token& stop) {
    const auto& listed = step.scenario->parcels;
    const auto index =
        scenario->findParcel(fact.parcel.value_or(listed.empty() ? std::string() : listed[step.parcel].id));
    const auto trip = index ? tripOf(*scenario, scenario->parcels[*index]) : std::nullopt;
    if (!index || !trip || trip->origin == trip->destination) {
        return std::nullopt;
    }
    const Network network(scenario);
    const Planner planner = fact.field >= Field::Rho ? step.planner : fact.planner;
    const Setting setting{network, scenario->parcels[*index], *trip, {planner, seed, scenario->ga}, stop};
    if (fact.field >= Field::Rho) {
        return ofOperation(fact.field, setting, step);
    }
    if (fact.field >= Field::MeanGap) {
        return ofSeeds(fact.field, setting);
    }
    return fact.field >= Field::LastImprovement ? ofRun(fact.field, setting) : ofPlan(fact.field, setting);
}

QString textOf(Field field, double value) {
    switch (field) {
    case Field::Arrives:
        return clockText(static_cast<Minute>(value));
    case Field::Legs:
    case Field::DroneLegs:
    case Field::Wait:
    case Field::LastImprovement:
    case Field::Diversity:
    case Field::Hits:
        return fixed(value, 0);
    case Field::Rho:
    case Field::Change:
        return fixed(value, 2);
    case Field::WinnerFitness:
    case Field::LoserFitness:
        return QString::number(value, 'g', 3);
    default:
        return fixed(value);
    }
}

} // namespace

FactValues evaluateFacts(const Lesson& lesson, int step, const Snapshot& live, Seed liveSeed,
                         const std::stop_token& stop) {
    FactValues values;
    for (const auto& [name, fact] : lesson.steps.at(step).facts) {
        const LessonStep& source = lesson.steps.at(fact.step.value_or(step));
        values[name] = fact.step ? evaluate(fact, source, source.scenario, source.seed, stop)
                                 : evaluate(fact, source, live, liveSeed, stop);
    }
    return values;
}

bool holds(const Claim& claim, const FactValues& values) {
    const auto valueOf = [&](const QString& side) {
        return values.contains(side) ? values.at(side) : Value(side.toDouble());
    };
    const Value left = valueOf(claim.left);
    const Value right = valueOf(claim.right);
    if (!left || !right) {
        return false;
    }
    if (std::abs(*left - *right) <= 1e-9 * std::abs(*right)) {
        return claim.relation == u'=';
    }
    return claim.relation == (*left < *right ? u'<' : u'>');
}

QString filledText(const LessonStep& step, const FactValues& values) {
    QString text = step.text.local();
    for (const auto& [name, fact] : step.facts) {
        QString number = pendingText();
        if (const auto found = values.find(name); found != values.end()) {
            number = found->second ? textOf(fact.field, *found->second) : absentText();
        }
        text.replace(u'{' + name + u'}', number);
    }
    // A line must not break inside "12 %" or "Eq. 13".
    static const QRegularExpression tight(QStringLiteral(R"( (?=%)|(?<=Eq\.|Fig\.) )"));
    return text.replace(tight, QString(QChar::Nbsp));
}

} // namespace relaylab
