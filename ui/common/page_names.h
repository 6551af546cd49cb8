#pragma once

#include "ui/toolkit/format.h"
#include "ui/workspace/view_state.h"

#include <QKeySequence>
#include <QStringList>

namespace relaylab::ui {

/// The titles of Inspect's tabs, in the order of RunPage.
inline QStringList runPageNames() {
    return {Wording::tr("Family tree"), Wording::tr("Lost legs"), Wording::tr("Fitness"), Wording::tr("Code"),
            Wording::tr("Settings")};
}

/// The titles of Explore's tabs, in the order of PlanPage.
inline QStringList planPageNames() {
    return {Wording::tr("Legs"),    Wording::tr("Compare"),    Wording::tr("What if"),
            Wording::tr("Parcels"), Wording::tr("Properties"), Wording::tr("Parameters")};
}

/// Inspect's tabs open with Alt and their number, and Explore's with Ctrl and their number.
template <class Page>
QKeySequence keysOfPage(int index) {
    return QKeyCombination(std::is_same_v<Page, RunPage> ? Qt::AltModifier : Qt::ControlModifier,
                           static_cast<Qt::Key>(Qt::Key_1 + index));
}

} // namespace relaylab::ui
