#include "core/planners/random_search.h"

#include "core/planners/evaluator.h"

namespace relaylab {
namespace {

Plan searchAtRandom(const SearchRequest& request) {
    Random random(request.options.seed, request.stream);
    Genes genes;
    Evaluator evaluator(request,
                        [&](StepPicture& picture) { drawChromosome(picture, *request.problem, genes, 1); });
    while (!evaluator.isSpent()) {
        Genes drawn = evaluator.problem().draw(evaluator.settings(), random.fork());
        evaluator.price(drawn, Problem::Late::Rejected);
        genes = std::move(drawn);
    }
    return evaluator.finish();
}

} // namespace

PlannerEntry describeRandomSearch() {
    return {.planner = Planner::Random,
            .name = "random",
            .title = translatable("PlannerTable", "Random search"),
            .kind = PlannerEntry::Kind::Search,
            .hue = PlannerEntry::Hue::Grey,
            .settings = {"evaluations", "max_genes", "timing", "ch_threshold"},
            .pseudocode =
                {{CodeLine::None, 0, translatable("PlannerTable", "Until the evaluations are spent:")},
                 {CodeLine::Draw, 1,
                  translatable("PlannerTable", "Draw a length, and that many points, blindly")},
                 {CodeLine::Decode, 1, translatable("PlannerTable", "Give it its best modes and waits")},
                 {CodeLine::Best, 1, translatable("PlannerTable", "Remember the cheapest route so far")}},
            .plan = onRoute<searchAtRandom>,
            .picture = {.legend = translatable("PlannerTable", "Latest draw"),
                        .links = translatable("PlannerTable",
                                              "The latest draw. It owes nothing to the ones before."),
                        .dots = {translatable("PlannerTable", "A new best"), nullptr,
                                 translatable("PlannerTable", "Forgotten")}},
            .search = searchAtRandom};
}

} // namespace relaylab
