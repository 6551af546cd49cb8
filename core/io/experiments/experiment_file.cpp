#include "core/io/experiments/experiment_folder.h"
#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/json_value.h"
#include "core/io/json_writer.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"

#include <set>

namespace relaylab {
namespace {

struct ExperimentFile {
    Q_DECLARE_TR_FUNCTIONS(ExperimentFile)
};

QString faultOfSweep(const Sweep& sweep, const Experiment& experiment) {
    const std::vector<std::string_view> keys = sweepKeys();
    if (std::ranges::count(keys, sweep.key) == 0) {
        return ExperimentFile::tr("\"%1\" is not a parameter that can be varied.").arg(oneLine(sweep.key));
    }
    if (sweep.key == "points" && !experiment.generator) {
        return ExperimentFile::tr("The number of points can be varied only on generated cities.");
    }
    if (sweep.values.empty() || std::ssize(sweep.values) > Experiment::mostValues ||
        std::set(sweep.values.begin(), sweep.values.end()).size() < sweep.values.size()) {
        return ExperimentFile::tr("A sweep takes from 1 to %1 different values.").arg(Experiment::mostValues);
    }
    const Range range = sweepRange(sweep.key, experiment.generator.value_or(GeneratorSettings()).flows);
    for (const double value : sweep.values) {
        if (!range.contains(value)) {
            return ExperimentFile::tr("%1 is %2: it must be %3.")
                .arg(toQString(sweep.key), QString::number(value), rangeText(range));
        }
        if (sweep.key == "slots_per_day" && std::fmod(minutesPerDay, value) != 0) {
            return ExperimentFile::tr("%1 slots do not divide the 1440 minutes of a day.").arg(value);
        }
    }
    return {};
}

} // namespace

QString faultOf(const Experiment& experiment) {
    if (experiment.sweeps.empty() || experiment.planners.empty() || experiment.parcelsPerTrial() == 0) {
        return ExperimentFile::tr("An experiment needs a sweep, a planner and a parcel.");
    }
    if (std::set(experiment.planners.begin(), experiment.planners.end()).size() <
        experiment.planners.size()) {
        return ExperimentFile::tr("A planner is named twice.");
    }
    if (const auto& generator = experiment.generator;
        generator && !sweepRange("points", generator->flows).contains(generator->points)) {
        return ExperimentFile::tr("With random flows, the limit is %1 points.")
            .arg(GeneratorSettings::normalFlowPointRange.highest);
    }
    for (const Sweep& sweep : experiment.sweeps) {
        if (QString fault = faultOfSweep(sweep, experiment); !fault.isEmpty()) {
            return fault;
        }
    }
    if (const qint64 runs =
            qint64{experiment.trialCount()} * experiment.parcelsPerTrial() * std::ssize(experiment.planners);
        runs > Experiment::mostRuns) {
        return ExperimentFile::tr("This would be %1 runs, and the limit is %2.")
            .arg(runs)
            .arg(Experiment::mostRuns);
    }
    return {};
}

QByteArray writeExperiment(const Experiment& experiment) {
    using Json = nlohmann::ordered_json;
    Json file{{"format", "relaylab-experiment"},      {"version", 1},
              {"relaylab_version", RELAYLAB_VERSION}, {"paper", experiment.isPaper},
              {"repeats", experiment.repeats},        {"seed", experiment.seed}};
    for (const Planner planner : experiment.planners) {
        file["planners"].push_back(nameOf(planner));
    }
    for (const Sweep& sweep : experiment.sweeps) {
        file["sweeps"].push_back({{"parameter", sweep.key}, {"values", sweep.values}});
    }
    if (const auto& generator = experiment.generator) {
        file["generator"] = {{"points", generator->points},
                             {"parcels", generator->parcels},
                             {"deadline_hours", generator->deadlineHours},
                             {"flows", generator->flows == FlowModel::Normal ? "normal" : "distance"}};
    }
    file["scenario"] = Json::parse(writeScenario(experiment.base).toStdString());
    return detail::layOutJson(file);
}

Experiment readExperiment(const QByteArray& bytes) {
    using detail::JsonObject;
    using detail::JsonValue;
    const nlohmann::json json = detail::parseJson(bytes);
    JsonObject file{JsonValue(json)};
    if (file.require("format").text() != "relaylab-experiment" ||
        file.require("version").number(limits::positive) > 1) {
        throw FileError(ExperimentFile::tr("this is not an experiment, or it is from a newer Relay Lab."));
    }
    Experiment experiment{
        .planners = {},
        .repeats = static_cast<int>(file.require("repeats").number(Experiment::repeatRange)),
        .seed = readSeed(file.require("seed")),
        .base = readScenario(QByteArray::fromStdString(file.require("scenario").json().dump())).scenario,
        .isPaper = file.require("paper").truth()};
    file.require("planners").forEachItem([&](const JsonValue& name) {
        experiment.planners.push_back(readPlanner(name));
    });
    file.require("sweeps").forEachItem(
        [&](const JsonValue& value) {
            JsonObject object(value);
            Sweep& sweep = experiment.sweeps.emplace_back(Sweep{object.require("parameter").text()});
            object.require("values").forEachItem([&](const JsonValue& number) {
                sweep.values.push_back(number.number(limits::lineCoefficient));
            });
        },
        2);
    if (const auto value = file.find("generator")) {
        JsonObject generator(*value);
        experiment.generator = {
            .points = static_cast<int>(generator.require("points").number(GeneratorSettings::pointRange)),
            .parcels = static_cast<int>(generator.require("parcels").number(GeneratorSettings::parcelRange)),
            .deadlineHours = generator.require("deadline_hours").number(GeneratorSettings::deadlineRange),
            .flows = generator.require("flows").text() == "normal" ? FlowModel::Normal : FlowModel::Distance};
    }
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    return experiment;
}

} // namespace relaylab
