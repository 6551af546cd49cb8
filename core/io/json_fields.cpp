#include "core/io/json_fields.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

struct JsonFields {
    Q_DECLARE_TR_FUNCTIONS(JsonFields)
};

} // namespace

GaSettings readSettings(JsonObject& object) {
    GaSettings settings;
    readFields(object, gaFields(), "", settings);
    if (const auto name = object.find("fitness")) {
        const auto fitness = fitnessNamed(name->text());
        if (!fitness) {
            name->refuse(JsonFields::tr("it must be \"text\", \"printed\" or \"cost\""));
        }
        settings.fitness = *fitness;
    }
    for (const SwitchField& field : gaSwitches()) {
        if (const auto state = object.find(field.key)) {
            settings.*field.member = state->truth();
        }
    }
    return settings;
}

Planner readPlanner(const JsonValue& value) {
    const auto planner = plannerNamed(value.text());
    if (!planner) {
        value.refuse(JsonFields::tr("there is no such planner"));
    }
    return *planner;
}

Seed readSeed(const JsonValue& value) {
    if (!value.json().is_number_unsigned()) {
        value.refuse(JsonFields::tr("it must be a whole number, not below 0"));
    }
    return value.json().get<Seed>();
}

} // namespace relaylab::detail
