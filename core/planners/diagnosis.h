#pragma once

#include "core/planners/planner.h"
#include "core/planners/run_recorder.h"
#include "core/planners/stall.h"

namespace relaylab {

/// One change to a run, made to see whether it matters.
enum class Variation {
    FitnessByCost,
    NoSelection,
    OneElite,
    LargerPopulation,
    MoreMutation,
    Memetic,
    TwoStage,
    BuiltIn,     ///< without the script
    CarriedOver, ///< only for a replanning, like the next
    Afresh,
    BestTiming
};

/// Equal to `options` where the variation has nothing to change.
PlanOptions varied(PlanOptions options, Variation variation);

/// The varied run, with exactly the evaluations that the run with `options` has spent. Otherwise a variation
/// could win just by doing more work.
PlanOptions variedAtEqualWork(const PlanOptions& options, Variation variation, std::int64_t evaluations);

/// Something that the run shows at one generation, with the variation that would test it.
struct Finding {
    enum class Kind {
        NoneValid,     ///< no chromosome has been on time
        AllTiming,     ///< the best route has the right points, and costs `first` too much
        FitnessTies,   ///< `count` members share the top fitness, at costs from `first` to `second`
        LostDiversity, ///< members differ in a share `first` of their legs, and `count` are different
        MeanRises,     ///< from `first` around generation `count` to `second`
        BestLost,      ///< the best route, at `first`, was last there in generation `count`; now `second` is
        FewValid,      ///< only `count` places are filled, and a share `first` of the attempts was valid
        Solved,        ///< the optimum was found in generation `count`
        Unexplained,   ///< none of these; the last gain was in generation `count`
        PartlyTiming,  ///< timing is `first` of the extra cost `second`
    };

    Kind kind = Kind::Unexplained;
    Variation test = Variation::NoSelection;
    int count = 0;
    double first = 0;
    double second = 0;
};

/// At least one finding. Timing leads where it is the larger part of the extra cost, and is otherwise last.
/// `records` run from generation 0 to that of `population`.
/// `stall` is absent where there is no best route or no optimum.
std::vector<Finding> diagnose(const PlanOptions& options, std::span<const GenerationRecord> records,
                              std::span<const Individual> population, const std::optional<Stall>& stall);

} // namespace relaylab
