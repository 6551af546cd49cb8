#pragma once

#include "core/model/scenario.h"

#include <QStringList>

namespace relaylab::ui {

/// What the breeding table calls each gene. The lists are indexed by gene.
struct GeneNames {
    QStringList names;
    QStringList codes; ///< for where a name has no room
    QString noGenes;   ///< for a chromosome without any
};

/// The only place where the table's genes get their names.
GeneNames geneNamesOf(const Scenario& scenario);

/// A different short code for each name. A name that is already short is its own code.
QStringList shortCodes(const QStringList& names);

} // namespace relaylab::ui
