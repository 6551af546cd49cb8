#pragma once

#include "core/io/json_value.h"
#include "core/model/streets.h"

namespace relaylab::detail {

/// The texts of a scenario file's `streets`, as docs/formats.md describes them.
struct StoredStreets {
    std::string credit;
    std::string roads;
    std::string water;

    bool operator==(const StoredStreets&) const = default;
};

/// Encodes the streets once, and remembers the result for as long as they exist.
std::shared_ptr<const StoredStreets> storedFormOf(const std::shared_ptr<const Streets>& streets);

/// If this process already holds the same streets, it returns those, with their cached drives. Throws
/// FileError.
std::shared_ptr<const Streets> readStreets(JsonObject& object);

} // namespace relaylab::detail
