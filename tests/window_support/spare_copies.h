#pragma once

#include "ui/workspace/spare_copies.h"

namespace relaylab::test {

/// Waits until a spare copy of this kind holds `words`. Then it leaves that copy behind a second time, as a
/// killed window would have.
void leaveCopyAsIfKilled(const ui::SpareCopies& copies, const QByteArray& words);

} // namespace relaylab::test
