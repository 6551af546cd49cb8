#include "core/planners/script_search.h"

#include "core/planners/evaluator.h"

namespace relaylab {
namespace {

Plan searchByScript(const PlanRequest& request) {
    const auto& script = request.options.script;
    if (!script || !script->isSearch()) {
        throw std::invalid_argument("this planner needs a script with a search");
    }
    Evaluator evaluator(request);
    script
        ->start(request.network, request.trip, scriptSeed(request.options.seed, request.parcelId),
                request.stop)
        ->search({[&] { return evaluator.isSpent(); },
                  [&](const Genes& genes) { return evaluator.evaluate(genes); }, request.stop});
    return evaluator.finish();
}

} // namespace

const PlannerEntry& scriptSearchEntry() {
    static const PlannerEntry entry{
        .planner = Planner::Script,
        .name = "script",
        .title = translatable("PlannerTable", "My script"),
        .kind = PlannerEntry::Kind::Search,
        .hue = PlannerEntry::Hue::Violet,
        .settings = {"evaluations", "timing", "ch_threshold"},
        .pseudocode = {{CodeLine::None, 0, translatable("PlannerTable", "Until the evaluations are spent:")},
                       {CodeLine::Draw, 1, translatable("PlannerTable", "The script proposes a chromosome")},
                       {CodeLine::Decode, 1,
                        translatable("PlannerTable", "Give it its best modes and waits")},
                       {CodeLine::Best, 1,
                        translatable("PlannerTable", "Remember the cheapest route so far")}},
        .plan = searchByScript,
        .picture = {.legend = translatable("PlannerTable", "Latest route"),
                    .links = translatable("PlannerTable", "The latest route that the script evaluated."),
                    .dots = {translatable("PlannerTable", "A new best"), nullptr,
                             translatable("PlannerTable", "Evaluated")}}};
    return entry;
}

} // namespace relaylab
