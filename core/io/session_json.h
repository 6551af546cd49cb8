#pragma once

#include "core/io/json_value.h"
#include "core/io/session.h"

namespace relaylab::detail {

inline constexpr std::string_view sessionKey = "relaylab_session";

/// Throws FileError.
Session readSession(JsonObject& object);
nlohmann::ordered_json sessionToJson(const Session& session);

} // namespace relaylab::detail
