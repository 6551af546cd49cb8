#pragma once

#include "core/model/streets.h"

/// A cache of street queries, since every repaint repeats them. Use it only on the window's thread.
namespace relaylab::ui {

Join rememberedJoin(const std::shared_ptr<const Streets>& streets, Position place);

/// The returned path stays valid until the next call.
const std::vector<Position>& rememberedPath(const std::shared_ptr<const Streets>& streets, Position from,
                                            Position to);

} // namespace relaylab::ui
