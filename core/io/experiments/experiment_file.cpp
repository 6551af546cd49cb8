#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/json_writer.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"

#include <set>

namespace relaylab {
namespace {

QString faultOfValues(const std::string& key, const std::vector<double>& values,
                      const Experiment& experiment) {
    const std::vector<std::string_view> keys = sweepKeys();
    if (std::ranges::count(keys, key) == 0) {
        return FileError::tr("\"%1\" is not a parameter that can be varied.").arg(oneLine(key));
    }
    if (key == "points" && !experiment.generator) {
        return FileError::tr("The number of points can be varied only on generated cities.");
    }
    if (needsGenerator(key) && !experiment.generator) {
        return FileError::tr("Surprises and their warning can be varied only on generated cities.");
    }
    if (needsSurprises(key) && !experiment.hasSurprises()) {
        return FileError::tr("%1 changes nothing without surprises. Give the cities some.")
            .arg(toQString(key));
    }
    if (values.empty() || std::ssize(values) > Experiment::mostValues ||
        std::set(values.begin(), values.end()).size() < values.size()) {
        return FileError::tr("A sweep takes from 1 to %1 different values.").arg(Experiment::mostValues);
    }
    const Range range = sweepRange(key, experiment.generator.value_or(GeneratorSettings()).flows);
    for (const double value : values) {
        if (!range.contains(value)) {
            return FileError::tr("%1 is %2: it must be %3.")
                .arg(toQString(key), QString::number(value), rangeText(range));
        }
        if (key == "slots_per_day" && std::fmod(minutesPerDay, value) != 0) {
            return FileError::tr("%1 slots do not divide the 1440 minutes of a day.").arg(value);
        }
    }
    return {};
}

QString faultOfSweep(const Sweep& sweep, const Experiment& experiment) {
    if (QString fault = faultOfValues(sweep.key, sweep.values, experiment);
        !fault.isEmpty() || (!sweep.isGrid() && sweep.secondValues.empty())) {
        return fault;
    }
    if (sweep.secondKey == sweep.key) {
        return FileError::tr("The second parameter must differ from the first.");
    }
    if (experiment.sweeps.size() > 1 || experiment.isPaper) {
        return FileError::tr("Only a single sweep can have a second parameter.");
    }
    if (QString fault = faultOfValues(sweep.secondKey, sweep.secondValues, experiment); !fault.isEmpty()) {
        return fault;
    }
    return sweep.cellCount() <= Experiment::mostCells
               ? QString()
               : FileError::tr("The two parameters have %1 combinations, and the limit is %2.")
                     .arg(sweep.cellCount())
                     .arg(Experiment::mostCells);
}

/// Version 2 adds choices, surprises and the second parameter, and version 3 `timing` and `mutated_genes`.
/// An experiment gets the lowest version that can hold it, so that earlier releases can still read it.
int versionNeededFor(const Experiment& experiment) {
    if (detail::hasLikeForLikeSettings(experiment.base.ga)) {
        return 3;
    }
    const auto isNew = [](const Sweep& sweep) { return sweep.isGrid() || isSweptChoice(sweep.key); };
    return experiment.hasSurprises() || std::ranges::any_of(experiment.sweeps, isNew) ? 2 : 1;
}

nlohmann::ordered_json sweptValuesToJson(std::string_view key, const std::vector<double>& values) {
    using Json = nlohmann::ordered_json;
    return mapped(values, [key](double value) {
        return isSweptChoice(key) ? Json(sweptWord(key, value).toStdString()) : Json(value);
    });
}

std::vector<double> readSweptValues(std::string_view key, const detail::JsonValue& list) {
    return list.items([key](const detail::JsonValue& item) {
        return isSweptChoice(key) ? readChoice(item, *settingNamed(key))
                                  : item.number(limits::lineCoefficient);
    });
}

Sweep readSweep(const detail::JsonValue& value) {
    detail::JsonObject object(value);
    Sweep sweep{object.require("parameter").text()};
    sweep.values = readSweptValues(sweep.key, object.require("values"));
    if (object.find("parameter2") || object.find("values2")) {
        sweep.secondKey = object.require("parameter2").text();
        sweep.secondValues = readSweptValues(sweep.secondKey, object.require("values2"));
    }
    return sweep;
}

} // namespace

QString faultOf(const Experiment& experiment) {
    if (experiment.sweeps.empty() || experiment.planners.empty() || experiment.parcelsPerTrial() == 0) {
        return FileError::tr("An experiment needs a sweep, a planner and a parcel.");
    }
    if (std::set(experiment.planners.begin(), experiment.planners.end()).size() <
        experiment.planners.size()) {
        return FileError::tr("A planner is named twice.");
    }
    if (const auto& generator = experiment.generator;
        generator && !sweepRange("points", generator->flows).contains(generator->points)) {
        return FileError::tr("With random flows, the limit is %1 points.")
            .arg(GeneratorSettings::normalFlowPointRange.highest);
    }
    for (const Sweep& sweep : experiment.sweeps) {
        if (QString fault = faultOfSweep(sweep, experiment); !fault.isEmpty()) {
            return fault;
        }
    }
    if (const qint64 runs =
            qint64{experiment.trialCount()} * experiment.parcelsPerTrial() * experiment.rowCount();
        runs > Experiment::mostRuns) {
        return FileError::tr("This would be %1 runs, and the limit is %2.")
            .arg(runs)
            .arg(Experiment::mostRuns);
    }
    return {};
}

QByteArray writeExperiment(const Experiment& experiment) {
    using Json = nlohmann::ordered_json;
    Json file{{"format", "relaylab-experiment"},      {"version", versionNeededFor(experiment)},
              {"relaylab_version", RELAYLAB_VERSION}, {"paper", experiment.isPaper},
              {"repeats", experiment.repeats},        {"seed", experiment.seed}};
    for (const Planner planner : experiment.planners) {
        file["planners"].push_back(nameOf(planner));
    }
    for (const Sweep& sweep : experiment.sweeps) {
        Json written{{"parameter", sweep.key}, {"values", sweptValuesToJson(sweep.key, sweep.values)}};
        if (sweep.isGrid()) {
            written["parameter2"] = sweep.secondKey;
            written["values2"] = sweptValuesToJson(sweep.secondKey, sweep.secondValues);
        }
        file["sweeps"].push_back(written);
    }
    if (const auto& generator = experiment.generator) {
        file["generator"] = {{"points", generator->points},
                             {"parcels", generator->parcels},
                             {"deadline_hours", generator->deadlineHours},
                             {"flows", generator->flows == FlowModel::Normal ? "normal" : "distance"}};
        if (experiment.hasSurprises()) {
            file["generator"].update(
                {{"surprises", generator->surprises}, {"warning_min", generator->warningMinutes}});
        }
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
        file.require("version").number(limits::positive) > 3) {
        throw FileError(FileError::tr("this is not an experiment, or it is from a newer Relay Lab."));
    }
    const JsonValue scenario = file.require("scenario");
    Experiment experiment{.repeats = file.require("repeats").wholeNumber(Experiment::repeatRange),
                          .seed = readSeed(file.require("seed")),
                          .base = readEmbeddedScenario(scenario.json(), scenario),
                          .isPaper = file.require("paper").truth()};
    experiment.planners = file.require("planners").items(detail::readPlanner);
    experiment.sweeps = file.require("sweeps").items(readSweep, 2);
    if (const auto value = file.find("generator")) {
        JsonObject generator(*value);
        experiment.generator = readGenerator(generator);
        if (const auto surprises = generator.find("surprises")) {
            experiment.generator->surprises = surprises->wholeNumber(GeneratorSettings::surpriseRange);
            experiment.generator->warningMinutes =
                generator.require("warning_min").wholeNumber(GeneratorSettings::warningRange);
        }
    }
    if (const QString fault = faultOf(experiment); !fault.isEmpty()) {
        throw FileError(fault);
    }
    return experiment;
}

} // namespace relaylab
