#pragma once

#include "core/experiments/generator.h"
#include "core/io/json_value.h"
#include "core/io/session.h"
#include "core/planners/planner.h"
#include "core/planners/settings.h"

/// Values that several kinds of file hold. Each reader throws FileError.
namespace relaylab::detail {

/// Reads the parameters whose keys are `prefix` and one more word.
void readParameterGroup(JsonObject& object, std::string_view prefix, Parameters& parameters);

/// The value of a setting whose kind is Choice, from its word.
double readChoice(const JsonValue& value, const Setting& setting);
GaSettings readSettings(JsonObject& object);
/// Whether a setting is in use that release 0.2 would silently ignore, and so get other results. A file of
/// results then needs a version which that release refuses.
bool hasLikeForLikeSettings(const GaSettings& settings);
Planner readPlanner(const JsonValue& value);
Seed readSeed(const JsonValue& value);
/// Reads a scenario that is embedded in another file. Errors name `place`.
Scenario readEmbeddedScenario(const nlohmann::json& json, const JsonValue& place);
GeneratorSettings readGenerator(JsonObject& object);

inline constexpr std::string_view sessionKey = "relaylab_session";

Session readSession(JsonObject& object);
nlohmann::ordered_json sessionToJson(const Session& session);

} // namespace relaylab::detail
