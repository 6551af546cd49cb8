#pragma once

#include "core/planners/problem.h"

#include <QStringList>

namespace relaylab::ui {

/// What the breeding table calls each gene. The lists are indexed by gene.
struct GeneNames {
    QStringList names;
    QStringList codes; ///< for where a name has no room; all differ, and a short name is its own code
    QString noGenes;   ///< for a chromosome without any
};

/// The only place where the table's genes get their names.
GeneNames geneNamesOf(const Problem& problem);

} // namespace relaylab::ui
