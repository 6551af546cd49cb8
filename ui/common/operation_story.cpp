#include "ui/common/operation_story.h"

#include "core/io/text.h"
#include "core/planners/decoder.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

using Row = OperationStory::Row;
using Tone = OperationStory::Tone;

constexpr std::size_t mostRows = 4;

class Narrator {
    Q_DECLARE_TR_FUNCTIONS(Narrator)

public:
    explicit Narrator(const Results& results)
        : network_(*results.network), trip_(results.trip.value()), settings_(results.options.ga),
          decodes_(!results.usesStages()) {}

    OperationStory operator()(const operation::Kept& kept) const {
        return {tr("Elite"),
                tr("The fittest chromosome passes on unchanged."),
                {outcome(rowOf(kept.elite, Tone::First))},
                {},
                {CodeLine::Keep}};
    }

    OperationStory operator()(const operation::Selected& selected) const {
        OperationStory story{
            tr("Selection"),
            tr("%n chromosome(s) drawn at random. The fittest becomes a parent; a tie goes to the first.",
               nullptr, static_cast<int>(selected.contestants.size()))};
        story.lines = {CodeLine::Select};
        const auto winner = static_cast<std::size_t>(selected.winner);
        for (std::size_t place = 0; place < selected.contestants.size(); ++place) {
            if (place == winner) {
                story.rows.push_back(outcome(rowOf(selected.contestants[place], Tone::First)));
                story.rows.back().caption = tr("%1 wins").arg(story.rows.back().caption);
            } else if (story.rows.size() + (place < winner ? 1 : 0) < mostRows) {
                story.rows.push_back(rowOf(selected.contestants[place], Tone::Second));
            }
        }
        return story;
    }

    OperationStory operator()(const operation::Crossed& crossed) const {
        const Crossover& crossover = crossed.crossover;
        const QString rho = fixed(crossover.similarity, 2);
        OperationStory story{
            tr("Crossover: %1").arg(operatorText(operatorOf(crossover.kind))),
            crossover.similarity >= 0.5
                ? tr("ρ = %1 ≥ 0.5 (Eq. 14): the parents are alike, so few genes move.").arg(rho)
                : tr("ρ = %1 < 0.5 (Eq. 14): the parents differ, so many genes may move.").arg(rho)};
        story.lines = {CodeLine::Cross};
        story.rows.resize(4);
        for (std::size_t side = 0; side < 2; ++side) {
            const Tone own = side == 0 ? Tone::First : Tone::Second;
            Row& parent = story.rows[side] = rowOf(crossed.parents.at(side), own);
            Row& child = story.rows[2 + side] =
                outcome(rowOf(side == 0 ? tr("Child 1") : tr("Child 2"), crossover.children.at(side), own));
            showExchange(crossover.kind, crossover.places.at(side), parent, child);
            child.hasFailed = crossover.failed.at(side);
            child.verdict = child.hasFailed ? tr("fails: repeats a point") : QString();
        }
        return story;
    }

    OperationStory operator()(const operation::Mutated& mutated) const {
        const Mutation& mutation = mutated.mutation;
        Genes before = mutated.result;
        before[mutation.place] = mutation.removed;
        OperationStory story{tr("Mutation"),
                             tr("%1 is replaced by %2, a point that the chromosome does not use.")
                                 .arg(pointLabel(network_.scenario(), mutation.removed),
                                      pointLabel(network_.scenario(), mutation.inserted)),
                             {rowOf(tr("Before"), before, Tone::First),
                              outcome(rowOf(tr("After"), mutated.result, Tone::First))},
                             {},
                             {CodeLine::Mutate}};
        story.rows[0].chips[mutation.place + 1].isMarked = true;
        story.rows[1].chips[mutation.place + 1].isMarked = true;
        story.rows[1].chips[mutation.place + 1].tone = story.rows[1].tone = Tone::Second;
        return story;
    }

    OperationStory operator()(const operation::Copied& copied) const {
        return {tr("Copy"),
                tr("The child is the same as a known chromosome, so it is not priced again."),
                {outcome(rowOf(copied.parent, Tone::First))},
                {},
                {CodeLine::Copy}};
    }

    OperationStory operator()(const operation::Rejected& rejected) const {
        const bool wasDrawn = rejected.source == Birth::Source::Drawn;
        Row row = outcome(rowOf(wasDrawn ? tr("The last") : tr("Child"), rejected.genes, Tone::First));
        row.hasFailed = true;
        row.verdict = tr("invalid");
        const QString cause =
            decodes_ ? tr("A leg on the way does not exist at any hour.")
                     : tr("By vehicle alone it misses the deadline of %1.").arg(clockText(trip_.deadline));
        OperationStory story{wasDrawn ? tr("%n random chromosome(s) rejected", nullptr, rejected.count)
                                      : tr("Child rejected"),
                             cause,
                             {row}};
        story.lines = {wasDrawn ? CodeLine::Draw : CodeLine::None,
                       decodes_ ? CodeLine::Decode : CodeLine::StageOne};
        return story;
    }

    OperationStory operator()(const operation::Admitted& admitted) const {
        OperationStory story =
            admitted.stages ? tellStages(admitted.individual, *admitted.stages) : tellDecoding(admitted);
        if (admitted.source == Birth::Source::Drawn) {
            story.lines.push_back(CodeLine::Draw);
        }
        if (admitted.isNewBest) {
            story.title = tr("%1: a new best").arg(story.title);
            story.lines.push_back(CodeLine::Best);
        }
        return story;
    }

    OperationStory operator()(const operation::Searched& searched) const {
        const LocalSearch& search = searched.search;
        OperationStory story{
            tr("Local search"),
            tr("It removes, inserts, replaces or swaps genes while that helps, and priced %n chromosome(s).",
               nullptr, search.evaluations),
            {rowOf(search.before, Tone::First), outcome(rowOf(search.after, Tone::Second))},
            {},
            {CodeLine::Search}};
        story.rows[0].caption = tr("Before");
        story.rows[1].caption = tr("After");
        return story;
    }

    OperationStory operator()(const operation::Culled& culled) const {
        OperationStory story{tr("Survival"),
                             tr("%n chromosome(s) must go: near copies of the leaders, and the costliest.",
                                nullptr, static_cast<int>(culled.removed.size()))};
        story.lines = {CodeLine::Cull};
        for (std::size_t place = 0; place < std::min(mostRows, culled.removed.size()); ++place) {
            story.rows.push_back(rowOf(culled.removed[place], Tone::Second));
        }
        return story;
    }

private:
    static Row outcome(Row row) {
        row.isOutcome = true;
        return row;
    }

    static void showExchange(CrossoverKind kind, const std::vector<int>& places, Row& parent, Row& child) {
        const Tone other = parent.tone == Tone::First ? Tone::Second : Tone::First;
        if (kind == CrossoverKind::CutAndSplice) {
            parent.cutAfter = child.cutAfter = places.front();
            std::for_each(child.chips.begin() + places.front() + 1, child.chips.end() - 1,
                          [&](auto& chip) { chip.tone = other; });
            return;
        }
        for (const int place : places) {
            parent.chips[place + 1].isMarked = child.chips[place + 1].isMarked = true;
            child.chips[place + 1].tone = kind == CrossoverKind::InsideSwap ? parent.tone : other;
        }
    }

    [[nodiscard]] QString slotText(Minute time) const {
        const Parameters& parameters = network_.parameters();
        return QStringLiteral("t%1").arg(timeOfDay(time) / parameters.slotLength() + 1);
    }

    /// The chromosome as its GA times it, for as long as it is on time.
    [[nodiscard]] Route timed(const Genes& genes) const {
        if (decodes_) {
            return repeatsAPoint(genes) ? Route()
                                        : Decoder(network_, trip_).cheapest(genes).value_or(Route());
        }
        Route route;
        for (std::size_t index = 0; index <= genes.size(); ++index) {
            const auto [from, to] = endsOfLeg(trip_, genes, index);
            const LinkPricer pricer(network_, from, to, trip_.weightKg);
            const auto leg = pricer.leg(Mode::Vehicle, route.readyAt(trip_.release));
            if (!leg || leg->ready() > trip_.deadline) {
                break;
            }
            route.legs.push_back(*leg);
        }
        return route;
    }

    [[nodiscard]] Row rowOf(const QString& caption, const Genes& genes, Tone tone) const {
        Row row{.caption = caption, .chips = {{trip_.origin, slotText(trip_.release)}}, .tone = tone};
        const Route route = timed(genes);
        for (std::size_t index = 0; index <= genes.size(); ++index) {
            const bool isInner = index < genes.size();
            row.chips.push_back({isInner ? genes[index] : trip_.destination,
                                 index < route.legs.size() ? slotText(route.legs[index].ready()) : tr("late"),
                                 isInner ? tone : Tone::Plain});
        }
        return row;
    }

    [[nodiscard]] Row rowOf(const Individual& individual, Tone tone) const {
        Row row = rowOf(tr("No. %1").arg(individual.id), individual.genes, tone);
        row.verdict = individual.isLate()
                          ? tr("%1 late").arg(durationText(individual.minutesLate))
                          : tr("fitness %1\ncost %2")
                                .arg(QString::number(individual.fitness, 'g', 3), fixed(individual.cost));
        return row;
    }

    [[nodiscard]] QString droneTrial(const Leg& byVehicle, const Leg& kept) const {
        const Quote drone = LinkPricer(network_, byVehicle.from, byVehicle.to, trip_.weightKg)
                                .quote(Mode::Drone, byVehicle.depart);
        if (drone.obstacle) {
            return obstacleText(*drone.obstacle);
        }
        const bool isTooLate = kept.mode == Mode::Vehicle && isCheaper(drone.leg.cost, byVehicle.cost);
        return isTooLate ? tr("drone late")
                         : tr("drone %1").arg(signedFixed(drone.leg.cost - byVehicle.cost));
    }

    [[nodiscard]] QString verdictOf(const Route& route) const {
        return trip_.isOnTime(route) ? tr("cost %1").arg(fixed(route.cost())) : tr("late");
    }

    [[nodiscard]] OperationStory tellStages(const Individual& individual, const StageTwo& stages) const {
        Row row = rowOf(individual, Tone::First);
        for (std::size_t index = 0; index < stages.byVehicle.legs.size(); ++index) {
            row.chips[index + 1].note = droneTrial(stages.byVehicle.legs[index], stages.caseOne.legs[index]);
            row.chips[index + 1].isMarked = stages.caseOne.legs[index].mode == Mode::Drone;
        }
        const QString text = stages.triedCaseTwo
                                 ? tr("CH = %1 < %2 (Eq. 15): drones changed little, so case 2 is tried too.")
                                 : tr("CH = %1 ≥ %2 (Eq. 15): drones changed much, so the timetable stays.");
        OperationStory story{tr("Stages 1 and 2"),
                             text.arg(fixed(stages.change, 2), plainNumber(settings_.changeThreshold)),
                             {row},
                             {{tr("Stage 1"), stages.byVehicle, verdictOf(stages.byVehicle)},
                              {tr("Case 1"), stages.caseOne, verdictOf(stages.caseOne), !stages.caseTwoWon},
                              {tr("Case 2"), {}, stages.triedCaseTwo ? tr("no route") : tr("not tried")}},
                             {CodeLine::StageOne, CodeLine::CaseOne,
                              stages.triedCaseTwo ? CodeLine::CaseTwo : CodeLine::None}};
        if (stages.caseTwo) {
            story.timetables.back() = {tr("Case 2"), *stages.caseTwo, verdictOf(*stages.caseTwo),
                                       stages.caseTwoWon};
        }
        return story;
    }

    [[nodiscard]] OperationStory tellDecoding(const operation::Admitted& admitted) const {
        return {tr("Decoding"),
                tr("The points are given. Every mode and every wait is weighed for them."),
                {rowOf(admitted.individual, Tone::First)},
                {{tr("Timetable"), admitted.route, verdictOf(admitted.route), true}},
                {CodeLine::Decode}};
    }

    const Network& network_;
    Trip trip_;
    const GaSettings& settings_;
    bool decodes_;
};

} // namespace

OperationStory tell(const Operation& operation, const Results& results) {
    return std::visit(Narrator(results), operation);
}

} // namespace relaylab::ui
