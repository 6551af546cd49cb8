#pragma once

#include "ui/workspace/view_state.h"

#include <QCoreApplication>
#include <QKeySequence>
#include <QStringList>

namespace relaylab::ui {

struct PageNames {
    Q_DECLARE_TR_FUNCTIONS(PageNames)
};

/// The titles of Inspect's tabs, in the order of RunPage.
inline QStringList runPageNames() {
    return {PageNames::tr("Family tree"), PageNames::tr("Lost legs"), PageNames::tr("Fitness"),
            PageNames::tr("Code"), PageNames::tr("Settings")};
}

/// The titles of Explore's tabs, in the order of PlanPage.
inline QStringList planPageNames() {
    return {PageNames::tr("Legs"),    PageNames::tr("Compare"),    PageNames::tr("What if"),
            PageNames::tr("Parcels"), PageNames::tr("Properties"), PageNames::tr("Parameters")};
}

/// Inspect's tabs open with Alt and their number, and Explore's with Ctrl and their number.
template <class Page>
QKeySequence keysOfPage(int index) {
    return QKeyCombination(std::is_same_v<Page, RunPage> ? Qt::AltModifier : Qt::ControlModifier,
                           static_cast<Qt::Key>(Qt::Key_1 + index));
}

} // namespace relaylab::ui
