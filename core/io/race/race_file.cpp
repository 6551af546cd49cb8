#include "core/io/race/race_file.h"

#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/json_writer.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"

#include <set>

namespace relaylab {
namespace {

constexpr std::string_view raceFormat = "relaylab-race";

template <class Named>
std::optional<std::string> repeatedName(const std::vector<Named>& list) {
    std::set<std::string> names;
    const auto twin =
        std::ranges::find_if(list, [&](const Named& each) { return !names.insert(each.name).second; });
    return twin == list.end() ? std::nullopt : std::optional(twin->name);
}

Entrant readEntrant(const detail::JsonValue& value) {
    detail::JsonObject object(value);
    Entrant entrant{object.require("name").text()};
    if (const auto script = object.find("script")) {
        detail::JsonObject stamp(*script);
        entrant.absentScript = {stamp.require("name").text(), stamp.require("digest").text()};
        stamp.forEachIn("imports", [&](const detail::JsonValue& item) {
            detail::JsonObject module(item);
            entrant.absentScript->imports[module.require("name").text()] = module.require("digest").text();
        });
    }
    const detail::JsonValue planner = object.require("planner");
    entrant.options.planner = entrant.absentScript && planner.text() == nameOf(Planner::Script)
                                  ? Planner::Script
                                  : detail::readPlanner(planner);
    detail::JsonObject settings(object.require("settings"));
    entrant.options.ga = detail::readSettings(settings);
    return entrant;
}

RaceCity readCity(const detail::JsonValue& value) {
    detail::JsonObject object(value);
    const detail::JsonValue scenario = object.require("scenario");
    return {object.require("name").text(),
            std::make_shared<const Scenario>(readEmbeddedScenario(scenario.json(), scenario))};
}

/// Version 2 adds `timing`, `mutated_genes` and the generated cities' parameters.
int versionNeededFor(const Race& race) {
    const auto isNew = [](const Entrant& entrant) {
        return detail::hasLikeForLikeSettings(entrant.options.ga);
    };
    const bool hasParameters = race.givenCities.empty() && race.parameters != Parameters();
    return hasParameters || std::ranges::any_of(race.entrants, isNew) ? 2 : 1;
}

Parameters readRaceParameters(const detail::JsonValue& value) {
    Parameters parameters;
    detail::JsonObject object(value);
    detail::readParameterGroup(object, "", parameters);
    for (const Mode mode : modes) {
        detail::JsonObject carrier(object.require(nameOf(mode)));
        detail::readParameterGroup(carrier, std::string(nameOf(mode)) + '.', parameters);
    }
    if (minutesPerDay % parameters.slotsPerDay != 0) {
        object.require("slots_per_day").refuse(FileError::tr("it must divide 1440"));
    }
    return parameters;
}

} // namespace

QString faultOf(const Race& race) {
    if (race.entrants.empty() || std::ssize(race.entrants) > Race::mostEntrants) {
        return FileError::tr("A race takes from 1 to %1 entrants.").arg(Race::mostEntrants);
    }
    if (const auto name = repeatedName(race.entrants)) {
        return FileError::tr("Two entrants are called \"%1\".").arg(oneLine(*name));
    }
    if (const auto name = repeatedName(race.givenCities)) {
        return FileError::tr("Two cities are called \"%1\".").arg(oneLine(*name));
    }
    if (race.parcelCount() == 0) {
        return FileError::tr("A race needs a parcel.");
    }
    if (race.generator.flows == FlowModel::Normal &&
        !GeneratorSettings::normalFlowPointRange.contains(race.generator.points)) {
        return FileError::tr("With random flows, the limit is %1 points.")
            .arg(GeneratorSettings::normalFlowPointRange.highest);
    }
    if (const qint64 runs = race.parcelCount() * race.seeds * std::ssize(race.entrants);
        runs > Race::mostRuns) {
        return FileError::tr("This would be %1 runs, and the limit is %2.").arg(runs).arg(Race::mostRuns);
    }
    return {};
}

QByteArray writeRace(const Race& race) {
    using Json = nlohmann::ordered_json;
    Json file{{"format", raceFormat},
              {"version", versionNeededFor(race)},
              {"relaylab_version", RELAYLAB_VERSION},
              {"evaluations", race.budget},
              {"seeds", race.seeds},
              {"seed", race.seed}};
    for (const Entrant& entrant : race.entrants) {
        Json written{{"name", entrant.name}, {"planner", nameOf(entrant.options.planner)}};
        if (const auto stamp = stampOf(entrant)) {
            written["script"] = {{"name", stamp->name}, {"digest", stamp->digest}};
            for (const auto& [name, digest] : stamp->imports) {
                written["script"]["imports"].push_back({{"name", name}, {"digest", digest}});
            }
        }
        written["settings"] = detail::settingsToJson(entrant.options.ga);
        file["entrants"].push_back(written);
    }
    if (race.givenCities.empty()) {
        file["generator"] = {{"cities", race.cities},
                             {"points", race.generator.points},
                             {"parcels", race.generator.parcels},
                             {"deadline_hours", detail::jsonNumber(race.generator.deadlineHours)},
                             {"flows", race.generator.flows == FlowModel::Normal ? "normal" : "distance"}};
        if (race.parameters != Parameters()) {
            file["generator"]["parameters"] = detail::parametersToJson(race.parameters);
        }
    }
    for (const RaceCity& city : race.givenCities) {
        file["cities"].push_back(
            {{"name", city.name}, {"scenario", Json::parse(writeScenario(*city.scenario).toStdString())}});
    }
    return detail::layOutJson(file);
}

Race readRace(const QByteArray& bytes) {
    using detail::JsonValue;
    const nlohmann::json json = detail::parseJson(bytes);
    detail::JsonObject file{JsonValue(json)};
    if (file.require("format").text() != raceFormat || file.require("version").number(limits::positive) > 2) {
        throw FileError(FileError::tr("this is not a race, or it is from a newer Relay Lab."));
    }
    Race race{
        .budget =
            file.require("evaluations").wholeNumber({1, rangeOf("evaluations").highest, Range::Kind::Whole}),
        .seeds = file.require("seeds").wholeNumber(Race::seedRange),
        .seed = detail::readSeed(file.require("seed"))};
    race.entrants = file.require("entrants").items(readEntrant, Race::mostEntrants);
    file.forEachIn("cities", [&](const JsonValue& value) { race.givenCities.push_back(readCity(value)); });
    if (race.givenCities.empty()) {
        detail::JsonObject generator(file.require("generator"));
        race.cities = generator.require("cities").wholeNumber(Race::cityRange);
        race.generator = readGenerator(generator);
        generator.readInto(race.parameters, "parameters", readRaceParameters);
    }
    if (const QString fault = faultOf(race); !fault.isEmpty()) {
        throw FileError(fault);
    }
    return race;
}

} // namespace relaylab
