#include "core/course/lessons/readings.h"
#include "core/experiments/sweep.h"
#include "core/io/number_text.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"

#include <mutex>

namespace relaylab {
namespace {

/// The score is cached until the program ends. It takes a second or two, and depends on no open scenario.
Score paperScore(Planner planner, const Sweep& point, const QStringList& assignments,
                 const std::stop_token& stop) {
    static std::mutex mutex;
    static std::map<std::tuple<Planner, std::string, double, QString>, Score> known;
    const std::tuple key(planner, point.key, point.values.front(), assignments.join(u','));
    if (const std::scoped_lock lock(mutex); known.contains(key)) {
        return known.at(key);
    }
    Experiment experiment = paperExperiment(FlowModel::Distance, Experiment().repeats, 1);
    experiment.sweeps = {point};
    experiment.planners = {planner};
    for (const QString& assignment : assignments) {
        applyToScenario(experiment.base, assignment);
    }
    Score score;
    for (int trial = 0; trial < experiment.trialCount(); ++trial) {
        const TrialResult result = runTrial(experiment, trial, stop);
        for (const RunOutcome& outcome : result.front()) {
            ++score.parcels;
            score.delivered += outcome.status == Status::Delivered ? 1 : 0;
            score.deliveredCost += outcome.status == Status::Delivered ? outcome.cost : 0;
        }
    }
    const std::scoped_lock lock(mutex);
    return known[key] = score;
}

} // namespace

FactValue figureReading(Planner planner, int figure, std::span<const std::string> arguments,
                        const std::stop_token& stop) {
    const int value = toQString(arguments.front()).toInt();
    Sweep point = paperExperiment(FlowModel::Distance, 1, 1).sweeps.at(figure < 8 ? 0 : 1);
    if (std::ranges::count(point.values, value) == 0) {
        return {};
    }
    point.values = {static_cast<double>(value)};
    QStringList assignments;
    std::ranges::transform(arguments.subspan(1), std::back_inserter(assignments), toQString);
    const Score score = paperScore(planner, point, assignments, stop);
    return figure % 2 == 0 ? FactValue{score.meanCost(), fixed(score.meanCost())}
                           : FactValue{100 * score.successRate(), fixed(100 * score.successRate(), 0)};
}

} // namespace relaylab
