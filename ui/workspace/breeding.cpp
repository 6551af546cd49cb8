#include "ui/workspace/breeding.h"

#include "core/io/lists.h"

#include <map>

namespace relaylab::ui {
namespace {

using StepKind = BreedingStep::Kind;
using Origin = BredGene::Origin;

/// A script says only what came out, so each gene is traced to a parent that has it, the child's own first.
Strand tracedChildOf(const operation::Crossed& crossed, int side) {
    Strand child = strandOf(crossed.crossover.children.at(side), Origin::Fresh);
    for (BredGene& gene : child) {
        for (const int parent : {side, 1 - side}) {
            if (gene.origin == Origin::Fresh &&
                std::ranges::count(crossed.parents.at(parent).genes, gene.point) > 0 &&
                std::ranges::count(child, BredGene{gene.point, originOf(parent)}) == 0) {
                gene.origin = originOf(parent);
            }
        }
    }
    return child;
}

/// The genes that `before` has too keep their origin.
Strand changedTo(const Strand& before, const Genes& genes) {
    Strand after = strandOf(genes, Origin::Fresh);
    for (BredGene& gene : after) {
        const auto kept = std::ranges::find(before, gene.point, &BredGene::point);
        if (kept != before.end() && std::ranges::count(after, *kept) == 0) {
            gene = *kept;
        }
    }
    return after;
}

Strand childOf(const operation::Crossed& crossed, int side) {
    const Crossover& crossover = crossed.crossover;
    if (crossover.kind == CrossoverKind::Own) {
        return tracedChildOf(crossed, side);
    }
    Strand child = strandOf(crossover.children.at(side), originOf(side));
    const std::vector<int>& places = crossover.places.at(side);
    for (int place = 0; place < std::ssize(child); ++place) {
        const bool isTraded = crossover.kind == CrossoverKind::CutAndSplice
                                  ? place >= places.front()
                                  : std::ranges::count(places, place) > 0;
        if (isTraded && crossover.kind != CrossoverKind::InsideSwap) {
            child[place].origin = originOf(1 - side);
        }
    }
    return child;
}

/// Follows the operations in order, and knows at each which couple and which child it belongs to.
class StepWriter {
public:
    StepWriter(Breeding& breeding, bool copiesJoin) : breeding_(breeding), copiesJoin_(copiesJoin) {}

    void write() {
        for (now_.operation = 0; now_.operation < std::ssize(breeding_.operations); ++now_.operation) {
            std::visit(*this, breeding_.operations[now_.operation]);
        }
    }

    void operator()(const operation::Kept& kept) {
        startAlone(kept.elite.genes);
        join(StepKind::Keep, kept.elite);
    }

    void operator()(const operation::Selected& selected) {
        const bool isSecond = phase_ == Phase::OneParent;
        if (!isSecond) {
            now_ = {.operation = now_.operation, .subject = now_.operation, .filled = now_.filled};
        }
        now_.side = isSecond ? 1 : 0;
        const auto& parents = breeding_.parents;
        now_.parents.at(now_.side) = static_cast<int>(
            std::ranges::find(parents, selected.contestants[selected.winner].id, &Individual::id) -
            parents.begin());
        add(StepKind::Select);
        phase_ = isSecond ? Phase::Children : Phase::OneParent;
        if (isSecond &&
            !std::holds_alternative<operation::Crossed>(breeding_.operations.at(now_.operation + 1))) {
            now_.children = {copyOfParent(0), copyOfParent(1)};
            add(StepKind::NoCross);
        }
        now_.side = 0;
    }

    void operator()(const operation::Crossed& crossed) {
        now_.crossing = now_.operation;
        add(StepKind::Cut);
        now_.children = {childOf(crossed, 0), childOf(crossed, 1)};
        add(StepKind::Trade);
        for (const int side : {0, 1}) {
            if (crossed.crossover.failed.at(side)) {
                now_.children.at(side) = copyOfParent(side);
            }
        }
    }

    void operator()(const operation::Mutated& mutated) {
        const Strand before = inHand();
        inHand() = changedTo(before, mutated.result);
        add(StepKind::Mutate);
        if (mutated.mutation.failed) {
            inHand() = before;
        }
    }

    void operator()(const operation::Searched& searched) {
        takeUp(searched.search.before.genes, phase_ == Phase::Children);
        inHand() = changedTo(inHand(), searched.search.after.genes);
        add(StepKind::Search);
    }

    void operator()(const operation::Copied& copied) {
        takeUp(copied.parent.genes, phase_ == Phase::Children);
        if (copiesJoin_) {
            join(StepKind::Copy, copied.parent);
        } else {
            finish(StepKind::Copy);
        }
    }

    void operator()(const operation::Rejected& rejected) {
        if (rejected.source != Birth::Source::Bred) {
            startAlone(rejected.genes);
        }
        finish(StepKind::Reject);
    }

    void operator()(const operation::Admitted& admitted) {
        takeUp(admitted.individual.genes, admitted.source == Birth::Source::Bred);
        if (const auto& stages = admitted.stages) {
            add(StepKind::StageOne);
            add(StepKind::CaseOne);
            add(StepKind::Change);
            if (stages->triedCaseTwo) {
                add(StepKind::CaseTwo);
            }
        } else {
            add(StepKind::Decode);
        }
        join(StepKind::Join, admitted.individual);
    }

    void operator()(const operation::Culled& /*culled*/) {
        now_ = {.operation = now_.operation, .subject = now_.operation, .filled = now_.filled};
        add(StepKind::Cull);
    }

private:
    enum class Phase { Between, OneParent, Children, Alone };

    Strand& inHand() { return now_.children.at(now_.side).value(); }

    [[nodiscard]] Strand copyOfParent(int side) const {
        return strandOf(breeding_.parents.at(now_.parents.at(side)).genes, originOf(side));
    }

    void add(StepKind kind) {
        now_.kind = kind;
        breeding_.steps.push_back(now_);
    }

    void startAlone(const Genes& genes) {
        now_ = {.operation = now_.operation,
                .subject = now_.operation,
                .children = {strandOf(genes, Origin::Plain)},
                .filled = now_.filled};
        phase_ = Phase::Alone;
    }

    /// A chromosome without parents first has to appear.
    void takeUp(const Genes& genes, bool isBred) {
        if (!isBred && phase_ != Phase::Alone) {
            startAlone(genes);
            add(StepKind::Draw);
        }
    }

    void finish(StepKind kind) {
        add(kind);
        if (phase_ == Phase::Children && now_.side == 0) {
            now_.side = 1;
        } else {
            phase_ = Phase::Between;
        }
    }

    void join(StepKind kind, const Individual& member) {
        breeding_.newcomers.push_back(member);
        ++now_.filled;
        finish(kind);
    }

    Breeding& breeding_;
    bool copiesJoin_;
    BreedingStep now_;
    Phase phase_ = Phase::Between;
};

} // namespace

Strand strandOf(const Genes& genes, BredGene::Origin origin) {
    Strand strand = mapped(genes, [origin](PointIndex point) { return BredGene{point, origin}; });
    return strand;
}

Breeding breedingOf(ReplayedGeneration generation, const PlanOptions& options) {
    Breeding breeding{std::move(generation)};
    StepWriter(breeding, entryOf(options.planner).replacesParents || !options.ga.diversityControl).write();
    return breeding;
}

bool Breeding::isAt(const BreedingStep& step, Landmark landmark) const {
    static const std::map<Landmark, StepKind> kinds{
        {Landmark::Selection, StepKind::Select},   {Landmark::Mutation, StepKind::Mutate},
        {Landmark::CaseOne, StepKind::Change},     {Landmark::CaseTwo, StepKind::CaseTwo},
        {Landmark::LocalSearch, StepKind::Search}, {Landmark::NewBest, StepKind::Join}};
    return step.kind == (kinds.contains(landmark) ? kinds.at(landmark) : StepKind::Trade) &&
           isLandmark(operations[step.operation], landmark);
}

std::vector<CodeLine> linesOf(const BreedingStep& step) {
    // A GA's pseudocode has either the stages or the decoding, and the memetic GA's decoding may be the
    // stages.
    switch (step.kind) {
    case StepKind::Keep:
        return {CodeLine::Keep};
    case StepKind::Select:
        return {CodeLine::Select};
    case StepKind::NoCross:
    case StepKind::Cut:
    case StepKind::Trade:
        return {CodeLine::Cross};
    case StepKind::Mutate:
        return {CodeLine::Mutate};
    case StepKind::Search:
        return {CodeLine::Search};
    case StepKind::Draw:
        return {CodeLine::Draw};
    case StepKind::Reject:
    case StepKind::StageOne:
    case StepKind::Decode:
        return {CodeLine::StageOne, CodeLine::Decode};
    case StepKind::CaseOne:
        return {CodeLine::CaseOne, CodeLine::Decode};
    case StepKind::Change:
    case StepKind::CaseTwo:
        return {CodeLine::CaseTwo, CodeLine::Decode};
    case StepKind::Join:
        return {CodeLine::Best};
    case StepKind::Copy:
        return {CodeLine::Copy};
    case StepKind::Cull:
        return {CodeLine::Cull};
    }
    return {};
}

} // namespace relaylab::ui
