
#include "core/io/json_fields.h"
#include "core/io/json_writer.h"
#include "core/io/text.h"

namespace relaylab::detail {
namespace {

constexpr Range anyCost{0, std::numeric_limits<double>::max()};

std::optional<double> readCost(const JsonValue& value) {
    return value.json().is_null() ? std::nullopt : std::optional(value.number(anyCost));
}

PinnedRun readPin(const JsonValue& value) {
    JsonObject object(value);
    JsonObject settings(object.require("ga"));
    const JsonValue planner = object.require("planner");
    PinnedRun pin{planner.text() == nameOf(Planner::Script) ? Planner::Script : readPlanner(planner),
                  readSeed(object.require("seed")),
                  readSettings(settings),
                  object.require("parcel").text(),
                  readCost(object.require("optimum")),
                  object.require("earlier").truth()};
    object.readInto(pin.scriptName, "script", &JsonValue::text);
    object.require("samples").forEachItem([&](const JsonValue& sample) {
        if (sample.listSize() != 4) {
            sample.refuse(Text::tr("it must be a generation, evaluations, a cost and a diversity"));
        }
        pin.samples.push_back(
            {static_cast<int>(sample.item(0).number(rangeOf("generations"))),
             static_cast<std::int64_t>(sample.item(1).number({0, 1e15, Range::Kind::Whole})),
             readCost(sample.item(2)), sample.item(3).number(limits::anySign)});
    });
    return pin;
}

RouteStep readStep(const JsonValue& value) {
    JsonObject object(value);
    RouteStep step{object.require("point").text()};
    if (const auto name = object.find("mode")) {
        const auto mode = std::ranges::find(modes, name->text(), [](Mode each) { return nameOf(each); });
        if (mode == modes.end()) {
            name->refuse(Text::tr("it must be \"vehicle\" or \"drone\""));
        }
        step.mode = *mode;
    }
    step.wait =
        static_cast<Minute>(object.require("wait").number({0, limits::deliveryWindow, Range::Kind::Whole}));
    return step;
}

OwnRoute readOwnRoute(const JsonValue& value) {
    JsonObject object(value);
    return {object.require("from").text(), object.require("to").text(),
            object.require("steps").items(readStep, limits::points)};
}

} // namespace

Session readSession(JsonObject& object) {
    Session session{readPlanner(object.require("planner")), readSeed(object.require("seed"))};
    object.readInto(session.parcelId, "parcel", &JsonValue::text);
    object.readInto(session.pins, "pins",
                    [](const JsonValue& pins) { return pins.items(readPin, Session::mostPins); });
    object.readInto(session.routes, "routes",
                    [](const JsonValue& routes) { return routes.items(readOwnRoute); });
    return session;
}

nlohmann::ordered_json sessionToJson(const Session& session) {
    using Json = nlohmann::ordered_json;
    Json object{{"planner", nameOf(session.planner)}, {"seed", session.seed}, {"parcel", session.parcelId}};
    for (const PinnedRun& pin : session.pins) {
        Json samples = Json::array();
        for (const RunSample& sample : pin.samples) {
            samples.push_back({sample.generation, sample.evaluations, numberOrNull(sample.bestSoFar),
                               jsonNumber(sample.diversity)});
        }
        object["pins"].push_back({{"planner", nameOf(pin.planner)},
                                  {"seed", pin.seed},
                                  {"ga", settingsToJson(pin.ga)},
                                  {"parcel", pin.parcelId},
                                  {"optimum", numberOrNull(pin.optimum)},
                                  {"earlier", pin.isFromEarlierScenario},
                                  {"samples", std::move(samples)}});
        if (!pin.scriptName.empty()) {
            object["pins"].back()["script"] = pin.scriptName;
        }
    }
    for (const OwnRoute& route : session.routes) {
        Json steps = Json::array();
        for (const RouteStep& step : route.steps) {
            steps.push_back({{"point", step.pointId}, {"wait", step.wait}});
            if (step.mode) {
                steps.back()["mode"] = nameOf(*step.mode);
            }
        }
        object["routes"].push_back(
            {{"from", route.originId}, {"to", route.destinationId}, {"steps", std::move(steps)}});
    }
    return object;
}

} // namespace relaylab::detail
