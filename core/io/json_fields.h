#pragma once

#include "core/experiments/generator.h"
#include "core/io/json_value.h"
#include "core/planners/planner.h"

/// Values that several kinds of file hold. Each reader throws FileError.
namespace relaylab::detail {

/// Reads the fields whose keys are `prefix` and one more word.
template <class Owner>
void readFields(JsonObject& object, std::span<const NumberField<Owner>> fields, std::string_view prefix,
                Owner& owner) {
    for (const auto& field : fields) {
        if (!field.key.starts_with(prefix) || field.key.find('.', prefix.size()) != std::string_view::npos) {
            continue;
        }
        if (const auto value = object.find(field.key.substr(prefix.size()))) {
            field.set(owner, value->number(field.range));
        }
    }
}

GaSettings readSettings(JsonObject& object);
/// Whether a setting is in use that release 0.2 would silently ignore, and so get other results. A file of
/// results then needs a version which that release refuses.
bool hasLikeForLikeSettings(const GaSettings& settings);
Planner readPlanner(const JsonValue& value);
Seed readSeed(const JsonValue& value);
/// Reads a scenario that is embedded in another file. Errors name `place`.
Scenario readEmbeddedScenario(const nlohmann::json& json, const JsonValue& place);
GeneratorSettings readGenerator(JsonObject& object);

} // namespace relaylab::detail
