#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/drawing.h"

namespace relaylab::ui {

/// A panel that paints itself. It must paint only from what `refresh` has kept, because the workspace may
/// have changed since then.
class PicturePanel : public Painted<Panel> {
protected:
    PicturePanel(const Planning& planning, const char* name, const QString& description)
        : Painted(name, description, planning) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }
};

} // namespace relaylab::ui
