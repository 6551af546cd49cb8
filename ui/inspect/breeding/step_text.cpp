#include "ui/inspect/breeding/step_text.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

class Narrator {
    Q_DECLARE_TR_FUNCTIONS(Narrator)

public:
    explicit Narrator(const StepView& view)
        : view_(view), step_(view.step()), settings_(view.run->options().ga) {}

    [[nodiscard]] StepText tell() const {
        using Kind = BreedingStep::Kind;
        if (const auto told = view_.run->isOfRoutes() ? std::nullopt : inTheProblemsWords()) {
            return *told;
        }
        switch (step_.kind) {
        case Kind::Keep:
            return {tr("An elite passes on"),
                    tr("%1 is among the fittest, so it enters the new generation unchanged.")
                        .arg(memberName(view_.operation<operation::Kept>()->elite))};
        case Kind::Select:
            if (isOwn(Script::Function::Select)) {
                const Individual& parent = *view_.parent(step_.side);
                return {tr("Your select() picks parent %1").arg(step_.side + 1),
                        tr("It saw every fitness, and chose %1, whose fitness is %2.")
                            .arg(memberName(parent), QString::number(parent.fitness, 'g', 3))};
            }
            return {tr("A tournament picks parent %1").arg(step_.side + 1), selection()};
        case Kind::NoCross:
            return {tr("These parents are not crossed"),
                    tr("Parents are crossed with a chance of %1, and these two were not. The children start "
                       "as copies of them.")
                        .arg(shareText(settings_.crossoverRate))};
        case Kind::Cut:
            return cut();
        case Kind::Trade:
            return trade();
        case Kind::Mutate: {
            const Mutation& mutation = view_.operation<operation::Mutated>()->mutation;
            if (mutation.before) {
                return ownMutation(*mutation.before, *view_.operation<operation::Mutated>());
            }
            return {tr("Child %1 mutates").arg(step_.side + 1), replacements(mutation)};
        }
        case Kind::Search: {
            const LocalSearch& search = view_.operation<operation::Searched>()->search;
            return {
                tr("Local search"),
                tr("It removes, inserts, replaces or swaps genes while that helps: %1 before, and %2 after.")
                    .arg(costText(search.before), costText(search.after))};
        }
        case Kind::Draw:
            return {tr("A new chromosome appears"),
                    isIntroduced() ? introduction()
                                   : tr("It has no parents: its points are drawn at random.")};
        case Kind::Reject:
            return rejection();
        case Kind::Decode:
            return {tr("It gets its best modes and waits"),
                    tr("Its points stay as they are. The GA finds the cheapest modes and waits for them.")};
        case Kind::Join:
            return joining();
        case Kind::Copy:
            return copy();
        case Kind::Cull:
            return {tr("Only the best survive"),
                    tr("%n chromosome(s) must go: near copies of the leaders, and the costliest.", nullptr,
                       static_cast<int>(view_.operation<operation::Culled>()->removed.size()))};
        default:
            return stage(view_.operation<operation::Admitted>()->stages.value());
        }
    }

private:
    /// Nothing for a step that is the same in every problem, such as a tournament.
    [[nodiscard]] std::optional<StepText> inTheProblemsWords() const {
        using Kind = BreedingStep::Kind;
        const std::map<Kind, QString> titles{{Kind::Draw, tr("A new chromosome appears")},
                                             {Kind::Cut, tr("The parents are crossed")},
                                             {Kind::Trade, tr("The crossover gives two children")},
                                             {Kind::Mutate, tr("Child %1 mutates").arg(step_.side + 1)},
                                             {Kind::Decode, tr("The chromosome is priced")},
                                             {Kind::Reject, tr("The chromosome is invalid, and is dropped")}};
        if (!titles.contains(step_.kind)) {
            return std::nullopt;
        }
        const char* text = view_.problem().describe(linesOf(step_).back());
        return StepText{titles.at(step_.kind), text != nullptr ? tableText(text) : QString()};
    }

    [[nodiscard]] bool isOwn(Script::Function function) const {
        return view_.run->options().script && view_.run->options().script->replaces(function);
    }

    [[nodiscard]] QString replacements(const Mutation& mutation) const {
        if (!mutation.further.empty()) {
            return tr("%1 genes are replaced by points that the chromosome does not use.")
                .arg(1 + mutation.further.size());
        }
        return tr("%1 is replaced by %2, a point that the chromosome does not use.")
            .arg(oneLine(view_.problem().nameOf(mutation.removed)),
                 oneLine(view_.problem().nameOf(mutation.inserted)));
    }

    [[nodiscard]] StepText ownMutation(const Genes& before, const operation::Mutated& mutated) const {
        const QString title = tr("Your mutate() gets child %1").arg(step_.side + 1);
        if (mutated.mutation.failed) {
            return {
                title,
                tr("The result repeats a point, which no route may (Eq. 10). The child stays as it was.")};
        }
        return {title,
                mutated.result == before
                    ? tr("It gives the child back unchanged.")
                    : tr("Before, the child was: %1").arg(genesText(view_.problem(), before).left(160))};
    }

    [[nodiscard]] QString introduction() const {
        return view_.run->isReplanning
                   ? tr("It is carried over from the previous run, and shortened to start at the new origin.")
                   : tr("These are the points of your own route.");
    }

    [[nodiscard]] bool isIntroduced() const {
        const auto* admitted = view_.operation<operation::Admitted>();
        return admitted != nullptr && admitted->source == Birth::Source::Introduced;
    }

    [[nodiscard]] QString selection() const {
        const auto& [contestants, place] = *view_.operation<operation::Selected>();
        const Individual& winner = contestants[place];
        const Individual* second = nullptr;
        for (const Individual& rival : contestants) {
            if (rival.id != winner.id && (second == nullptr || rival.fitness > second->fitness)) {
                second = &rival;
            }
        }
        if (second == nullptr) {
            return tr("Only %1 was drawn, so it becomes a parent whatever its fitness.")
                .arg(memberName(winner));
        }
        return (second->fitness == winner.fitness
                    ? tr("Of %1 drawn at random, %2 and %3 tie in fitness, so the first drawn wins.")
                    : tr("Of %1 drawn at random, %2 is the fittest, ahead of %3."))
            .arg(contestants.size())
            .arg(memberName(winner), memberName(*second));
    }

    [[nodiscard]] StepText cut() const {
        const Crossover& crossover = *view_.crossover();
        if (crossover.kind == CrossoverKind::Own) {
            return {tr("The parents go to your crossover()"),
                    tr("It gets their points without the two ends, and returns two children.")};
        }
        const QString title = crossover.kind == CrossoverKind::CutAndSplice ? tr("Each parent is cut")
                                                                            : tr("Genes are picked to move");
        if (settings_.crossoverKind != CrossoverChoice::BySimilarity) {
            return {title, tr("The settings ask for this crossover, however alike the parents are.")};
        }
        return {title,
                (crossover.similarity >= 0.5
                     ? tr("The parents are alike, so few genes move (similarity ρ = %1 ≥ 0.5, Eq. 14).")
                     : tr("The parents differ, so many genes may move (similarity ρ = %1 < 0.5, Eq. 14)."))
                    .arg(fixed(crossover.similarity, 2))};
    }

    [[nodiscard]] StepText trade() const {
        const Crossover& crossover = *view_.crossover();
        const std::map<CrossoverKind, QString> titles{
            {CrossoverKind::CutAndSplice, tr("The parents trade tails")},
            {CrossoverKind::SingleGene, tr("The parents trade one gene")},
            {CrossoverKind::SeveralGenes, tr("The parents trade several genes")},
            {CrossoverKind::InsideSwap, tr("Two genes swap within each parent")},
            {CrossoverKind::Own, tr("Your crossover() returns two children")}};
        StepText told{titles.at(crossover.kind),
                      tr("This is the crossover \"%1\" (Fig. 3). Each gene keeps its parent's colour.")
                          .arg(operatorText(operatorOf(crossover.kind)))};
        const bool isScripts = crossover.kind == CrossoverKind::Own;
        if (isScripts) {
            told.text =
                tr("Each gene has the colour of a parent that has it. A gene from neither parent is green.");
        }
        const auto isOld = [&](const Genes& child) {
            return child == view_.parent(0)->genes || child == view_.parent(1)->genes;
        };
        if (crossover.failed[0] && crossover.failed[1]) {
            told.text = tr("Both children repeat a point, which no route may (Eq. 10). Copies of the parents "
                           "take their places.");
        } else if (crossover.failed[0] || crossover.failed[1]) {
            told.text = tr("Child %1 repeats a point, which no route may (Eq. 10). A copy of its parent "
                           "takes its place.")
                            .arg(crossover.failed[0] ? 1 : 2);
        } else if (!isScripts && crossover.places[0].empty() && crossover.places[1].empty()) {
            told = {tr("Nothing can be crossed"),
                    tr("There are too few genes for this crossover, so the children are copies.")};
        } else if (std::ranges::all_of(crossover.children, isOld)) {
            told.text = tr("The crossover makes nothing new: each child equals one of the parents.");
        }
        return told;
    }

    [[nodiscard]] StepText rejection() const {
        const operation::Rejected& rejected = *view_.operation<operation::Rejected>();
        const QString deadline = clockText(view_.trip().deadline);
        const QString unpriced = view_.run->entry().keepsLate
                                     ? tr("A leg on the way does not exist at any hour.")
                                     : tr("No modes and waits can meet the deadline of %1.").arg(deadline);
        if (rejected.source == Birth::Source::Drawn) {
            return {tr("%n random chromosome(s) dropped", nullptr, rejected.count),
                    view_.run->usesStages() ? tr("By vehicle alone they cannot meet the deadline of %1. "
                                                 "This is how the last one began.")
                                                  .arg(deadline)
                                            : unpriced};
        }
        return {rejected.source == Birth::Source::Bred ? tr("Child %1 is dropped").arg(step_.side + 1)
                                                       : tr("Your route is dropped"),
                view_.run->usesStages() ? tr("By vehicle alone it misses the deadline of %1.").arg(deadline)
                                        : unpriced};
    }

    [[nodiscard]] StepText stage(const StageTwo& stages) const {
        using Kind = BreedingStep::Kind;
        const QString caseOne = fixed(stages.caseOne.cost());
        if (step_.kind == Kind::StageOne) {
            return {tr("Stage 1: by vehicle alone"),
                    tr("It arrives at %1, which meets the deadline, so it is valid. It costs %2.")
                        .arg(clockText(stages.byVehicle.readyAt(0)), fixed(stages.byVehicle.cost()))};
        }
        if (step_.kind == Kind::CaseOne) {
            return {
                tr("Case 1: drones, at the same times"),
                stages.caseOne.droneLegs() == 0
                    ? tr("No drone is both cheaper and in time for the next departure, so nothing changes.")
                    : tr("Drones take %n leg(s), and every departure stays (Fig. 4). The cost falls to %1.",
                         nullptr, stages.caseOne.droneLegs())
                          .arg(caseOne)};
        }
        if (step_.kind == Kind::Change) {
            return {tr("How much did drones change?"),
                    (stages.triedCaseTwo
                         ? tr("Drones changed little, so the GA also tries new departure times (CH = %1 < "
                              "%2, Eq. 15).")
                         : tr("Drones changed a lot, so the departure times stay (CH = %1 ≥ %2, Eq. 15)."))
                        .arg(fixed(stages.change, 2), plainNumber(settings_.changeThreshold))};
        }
        const QString title = tr("Case 2: leave as soon as ready");
        if (!stages.caseTwo || !view_.trip().isOnTime(*stages.caseTwo)) {
            return {title, tr("At the new times it is late, or a leg is closed, so case 1 stays.")};
        }
        return {
            title,
            (stages.caseTwoWon
                 ? tr("Each leg is priced at its new time (Fig. 5). That costs %1, and beats case 1 at %2.")
                 : tr("Each leg is priced at its new time (Fig. 5). That costs %1, so case 1 stays, at %2."))
                .arg(fixed(stages.caseTwo->cost()), caseOne)};
    }

    [[nodiscard]] StepText joining() const {
        const operation::Admitted& admitted = *view_.operation<operation::Admitted>();
        const Individual& member = admitted.individual;
        return {(admitted.isNewBest ? tr("It joins as %1: a new best") : tr("It joins as %1"))
                    .arg(memberName(member)),
                member.isLate()
                    ? tr("It arrives %1 late, and stays only until a better member replaces it.")
                          .arg(durationText(member.minutesLate))
                    : (isOwn(Script::Function::Fitness) ? tr("It costs %1, and your fitness() gives it %2.")
                                                        : tr("It costs %1, and has fitness %2."))
                          .arg(fixed(member.cost), QString::number(member.fitness, 'g', 3))};
    }

    [[nodiscard]] StepText copy() const {
        const QString name = memberName(view_.operation<operation::Copied>()->parent);

        return {tr("It is a copy of %1").arg(name),
                view_.hasJustJoined() ? tr("It joins under the same name. Its cost is already known.")
                                      : tr("The population has it already, so it is left out.")};
    }

    const StepView& view_;
    const BreedingStep& step_;
    const GaSettings& settings_;
};

} // namespace

StepText tell(const StepView& view) {
    return Narrator(view).tell();
}

} // namespace relaylab::ui
