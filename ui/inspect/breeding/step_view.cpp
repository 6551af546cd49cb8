#include "ui/inspect/breeding/step_view.h"

#include "core/model/link_pricer.h"
#include "ui/common/wording.h"

namespace relaylab::ui {
namespace {

using Kind = BreedingStep::Kind;

/// The route by vehicle alone, up to the first leg that is late or does not exist.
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

/// The only place where the table's chromosomes get their fixed ends.
void addEnds(const StepView& view, StepView::Row& row) {
    const Genes ends = view.problem().withEnds({});
    if (ends.empty()) {
        return;
    }
    row.genes.insert(row.genes.begin(), {ends.front()});
    row.firstGene = 1;
    // A random draw that is already late is given up before it reaches the destination.
    if (const auto* rejected = view.operation<operation::Rejected>();
        rejected == nullptr || rejected->source != Birth::Source::Drawn) {
        row.genes.push_back({ends.back()});
    }
}

/// What has become of a child, in this step or in an earlier step of its couple.
QString fateOf(const StepView& view, int side) {
    const BreedingStep& step = view.step();
    const Breeding& breeding = *view.breeding;
    if ((step.kind == Kind::Trade && view.crossover()->failed.at(side)) ||
        (step.kind == Kind::Mutate && step.side == side &&
         view.operation<operation::Mutated>()->mutation.failed)) {
        return Wording::tr("repeats");
    }
    for (int index = view.index; index >= 0 && breeding.steps[index].subject == step.subject; --index) {
        const BreedingStep& done = breeding.steps[index];
        if (done.side == side && done.kind == Kind::Reject) {
            return Wording::tr("dropped");
        }
        if (done.side == side && done.kind == Kind::Copy) {
            return memberName(std::get<operation::Copied>(breeding.operations[done.operation]).parent);
        }
        if (done.side == side && (done.kind == Kind::Join || done.kind == Kind::Keep)) {
            return memberName(breeding.newcomers[done.filled - 1]);
        }
    }
    return {};
}

} // namespace

std::vector<StepView::Row> StepView::rows() const {
    std::vector<Row> rows;
    if (const auto* culled = operation<operation::Culled>()) {
        for (int slot = 0; slot < std::min<std::ptrdiff_t>(4, std::ssize(culled->removed)); ++slot) {
            rows.push_back({slot, memberName(culled->removed[slot]), Wording::tr("dropped"),
                            strandOf(culled->removed[slot].genes, BredGene::Origin::Plain)});
        }
    }
    for (const int side : {0, 1}) {
        if (const Individual* member = parent(side)) {
            rows.push_back({side, Wording::tr("parent %1").arg(side + 1), memberName(*member),
                            strandOf(member->genes, originOf(side))});
        }
    }
    const QString lone = step().kind == Kind::Keep ? Wording::tr("elite") : Wording::tr("new");
    for (const int side : {0, 1}) {
        if (const auto& child = step().children.at(side)) {
            rows.push_back({hasCouple() ? 2 + side : 1,
                            hasCouple() ? Wording::tr("child %1").arg(side + 1) : lone, fateOf(*this, side),
                            *child});
        }
    }
    std::ranges::for_each(rows, [this](Row& row) { addEnds(*this, row); });
    return rows;
}

std::pair<QStringList, int> StepView::phases() const {
    const bool usesStages = run->usesStages();
    QStringList names{Wording::tr("Select"), Wording::tr("Cross"), Wording::tr("Mutate")};
    const bool improves = !usesStages && run->entry().reads("local_search");
    if (usesStages || improves) {
        names << (usesStages ? Wording::tr("Stage 1") : Wording::tr("Improve"));
    }
    const auto pricing = static_cast<int>(names.size());
    names << (usesStages ? Wording::tr("Stage 2") : Wording::tr("Price")) << Wording::tr("Join");
    const std::map<Kind, int> phases{{Kind::Select, 0},       {Kind::NoCross, 1},
                                     {Kind::Cut, 1},          {Kind::Trade, 1},
                                     {Kind::Mutate, 2},       {Kind::Search, improves ? 3 : 2},
                                     {Kind::Draw, -1},        {Kind::Reject, usesStages ? 3 : pricing},
                                     {Kind::StageOne, 3},     {Kind::CaseOne, pricing},
                                     {Kind::Change, pricing}, {Kind::CaseTwo, pricing},
                                     {Kind::Decode, pricing}};
    return {names, phases.contains(step().kind) ? phases.at(step().kind) : pricing + 1};
}

const Crossover* StepView::crossover() const {
    const auto crossing = step().crossing;
    return crossing ? &std::get<operation::Crossed>(breeding->operations[*crossing]).crossover : nullptr;
}

std::vector<StepView::Timetable> StepView::timetables() const {
    const Kind kind = step().kind;
    if (const auto* rejected = operation<operation::Rejected>();
        rejected != nullptr && run->usesStages() && rejected->source != Birth::Source::Drawn) {
        return {{Wording::tr("Stage 1"), drive(run->routes()->network(), trip(), rejected->genes), true}};
    }
    const auto* admitted = operation<operation::Admitted>();
    if (admitted == nullptr || kind == Kind::Draw || !run->isOfRoutes()) {
        return {};
    }
    if (!admitted->stages) {
        return {{Wording::tr("Best times"), admitted->route, true}};
    }
    const StageTwo& stages = *admitted->stages;
    const bool showsCaseTwo = kind >= Kind::CaseTwo && stages.caseTwo;
    const bool lightsCaseTwo = showsCaseTwo && (kind == Kind::CaseTwo || stages.caseTwoWon);
    std::vector<Timetable> rows{{Wording::tr("Stage 1"), stages.byVehicle, kind == Kind::StageOne}};
    if (kind >= Kind::CaseOne) {
        rows.push_back({Wording::tr("Case 1"), stages.caseOne, !lightsCaseTwo});
    }
    if (showsCaseTwo) {
        rows.push_back({Wording::tr("Case 2"), stages.caseTwo.value(), lightsCaseTwo});
    }
    return rows;
}

} // namespace relaylab::ui
