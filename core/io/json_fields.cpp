#include "core/io/json_fields.h"

#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {

void readParameterGroup(JsonObject& object, std::string_view prefix, Parameters& parameters) {
    for (const auto& field : parameterFields()) {
        if (!field.key.starts_with(prefix) || field.key.find('.', prefix.size()) != std::string_view::npos) {
            continue;
        }
        if (const auto value = object.find(field.key.substr(prefix.size()))) {
            field.set(parameters, value->number(field.range));
        }
    }
}

double readChoice(const JsonValue& value, const Setting& setting) {
    const auto word = std::ranges::find(setting.words, value.text());
    if (word == setting.words.end()) {
        value.refuse(FileError::tr("it must be %1").arg(allowedText(setting)));
    }
    return static_cast<double>(word - setting.words.begin());
}

GaSettings readSettings(JsonObject& object) {
    GaSettings settings;
    for (const Setting& setting : allSettings()) {
        const auto value = object.find(setting.key);
        if (!value) {
            continue;
        }
        if (setting.kind == Setting::Kind::Number) {
            setting.set(settings, value->number(setting.range));
        } else if (setting.kind == Setting::Kind::Switch) {
            setting.set(settings, value->truth() ? 1 : 0);
        } else {
            setting.set(settings, readChoice(*value, setting));
        }
    }
    return settings;
}

bool hasLikeForLikeSettings(const GaSettings& settings) {
    return settings.timing != GaSettings().timing || settings.mutatedGenes != GaSettings().mutatedGenes;
}

Planner readPlanner(const JsonValue& value) {
    const auto planner = plannerNamed(value.text());
    if (!planner) {
        value.refuse(FileError::tr("there is no such planner"));
    }
    return *planner;
}

Seed readSeed(const JsonValue& value) {
    if (!value.json().is_number_unsigned()) {
        value.refuse(FileError::tr("it must be a whole number, not below 0"));
    }
    return value.json().get<Seed>();
}

Scenario readEmbeddedScenario(const nlohmann::json& json, const JsonValue& place) {
    return naming(toQString(place.path()),
                  [&] { return readScenario(QByteArray::fromStdString(json.dump())).scenario; });
}

GeneratorSettings readGenerator(JsonObject& object) {
    const JsonValue flows = object.require("flows");
    if (flows.text() != "normal" && flows.text() != "distance") {
        flows.refuse(FileError::tr("it must be distance or normal"));
    }
    return {.points = object.require("points").wholeNumber(GeneratorSettings::pointRange),
            .parcels = object.require("parcels").wholeNumber(GeneratorSettings::parcelRange),
            .deadlineHours = object.require("deadline_hours").number(GeneratorSettings::deadlineRange),
            .flows = flows.text() == "normal" ? FlowModel::Normal : FlowModel::Distance};
}

} // namespace relaylab::detail
