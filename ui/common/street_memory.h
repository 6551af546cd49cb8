#pragma once

#include "core/model/streets.h"

/// What each frame asks of the streets again, remembered. For the window's thread only.
namespace relaylab::ui {

Join rememberedJoin(const std::shared_ptr<const Streets>& streets, Position place);

/// It stays valid until the next call.
const std::vector<Position>& rememberedPath(const std::shared_ptr<const Streets>& streets, Position from,
                                            Position to);

} // namespace relaylab::ui
