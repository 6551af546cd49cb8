#include "ui/inspect/breeding/step_view.h"

#include "core/model/link_pricer.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct Timetables {
    Q_DECLARE_TR_FUNCTIONS(Timetables)
};

/// By vehicle, up to the first leg that is late or does not exist.
Route drive(const Network& network, const Trip& trip, const Genes& genes) {
    Route route;
    for (std::size_t index = 0; index <= genes.size() && route.readyAt(trip.release) <= trip.deadline;
         ++index) {
        const auto [from, to] = endsOfLeg(trip, genes, index);
        const auto leg =
            LinkPricer(network, from, to, trip.weightKg).leg(Mode::Vehicle, route.readyAt(trip.release));
        if (!leg) {
            break;
        }
        route.legs.push_back(*leg);
    }
    return route;
}

} // namespace

const Crossover* StepView::crossover() const {
    const auto crossing = step().crossing;
    return crossing ? &std::get<operation::Crossed>(breeding->operations[*crossing]).crossover : nullptr;
}

std::vector<StepView::Timetable> StepView::timetables() const {
    using Kind = BreedingStep::Kind;
    const Kind kind = step().kind;
    if (const auto* rejected = operation<operation::Rejected>();
        rejected != nullptr && results->usesStages() && rejected->source != Birth::Source::Drawn) {
        return {{Timetables::tr("Stage 1"), drive(*results->network, trip(), rejected->genes), true}};
    }
    const auto* admitted = operation<operation::Admitted>();
    if (admitted == nullptr || kind == Kind::Draw) {
        return {};
    }
    if (!admitted->stages) {
        return {{Timetables::tr("Best times"), admitted->route, true}};
    }
    const StageTwo& stages = *admitted->stages;
    const bool showsCaseTwo = kind >= Kind::CaseTwo && stages.caseTwo;
    const bool lightsCaseTwo = showsCaseTwo && (kind == Kind::CaseTwo || stages.caseTwoWon);
    std::vector<Timetable> rows{{Timetables::tr("Stage 1"), stages.byVehicle, kind == Kind::StageOne}};
    if (kind >= Kind::CaseOne) {
        rows.push_back({Timetables::tr("Case 1"), stages.caseOne, !lightsCaseTwo});
    }
    if (showsCaseTwo) {
        rows.push_back({Timetables::tr("Case 2"), stages.caseTwo.value(), lightsCaseTwo});
    }
    return rows;
}

} // namespace relaylab::ui
