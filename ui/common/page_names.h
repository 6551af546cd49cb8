#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace relaylab::ui {

struct PageNames {
    Q_DECLARE_TR_FUNCTIONS(PageNames)
};

/// In the order of RunPage.
inline QStringList runPageNames() {
    return {PageNames::tr("Family tree"), PageNames::tr("Lost legs"), PageNames::tr("Fitness"),
            PageNames::tr("Code"), PageNames::tr("Settings")};
}

/// In the order of PlanPage.
inline QStringList planPageNames() {
    return {PageNames::tr("Legs"),    PageNames::tr("Compare"),    PageNames::tr("What if"),
            PageNames::tr("Parcels"), PageNames::tr("Properties"), PageNames::tr("Parameters")};
}

} // namespace relaylab::ui
