#include "core/planners/lineage.h"

#include "core/planners/crossover_table.h"

#include <algorithm>
#include <utility>

namespace relaylab {

Operator operatorOf(CrossoverKind kind) {
    return entryOf(kind).tally;
}

Ancestor::Ancestor(const Individual& born, const Birth& birth, int bornIn)
    : individual(born), generation(bornIn) {
    if (birth.source != Birth::Source::Bred) {
        operators.push_back(birth.source == Birth::Source::Drawn ? Operator::Draw : Operator::User);
    }
    if (birth.crossover && !birth.crossoverFailed) {
        operators.push_back(operatorOf(*birth.crossover));
    }
    if (birth.mutated) {
        operators.push_back(Operator::Mutation);
    }
    if (birth.searched) {
        operators.push_back(Operator::LocalSearch);
    }
}

Ancestor::~Ancestor() {
    // In a loop, as a line can be longer than the stack is deep. Holding on to the grandparent keeps the
    // parent's destructor from going further.
    auto next = std::exchange(parent, nullptr);
    while (next && next.use_count() == 1) {
        auto following = next->parent;
        next = std::move(following);
    }
}

double sharedLegs(const Genes& first, const Genes& second) {
    constexpr PointIndex end = -1; // stands for the origin and for the destination
    const auto after = [](const Genes& genes, auto place) { return place == genes.end() ? end : *place; };
    int shared = after(first, first.begin()) == after(second, second.begin()) ? 1 : 0;
    for (auto gene = first.begin(); gene != first.end(); ++gene) {
        const auto twin = std::ranges::find(second, *gene);
        shared += twin != second.end() && after(first, gene + 1) == after(second, twin + 1) ? 1 : 0;
    }
    return shared / static_cast<double>(first.size() + 1);
}

} // namespace relaylab
