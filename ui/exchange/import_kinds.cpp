#include "ui/exchange/import_kinds.h"

#include "core/io/import/context.h"

#include <set>

namespace relaylab::ui {
namespace {

/// How a file fares as one kind of import.
struct KindTrial {
    ImportKind kind;
    ImportReport report;
    bool isFaultless = true;                   ///< a question, such as one for a unit, is no fault
    std::set<std::pair<QString, int>> columns; ///< the sheet and the number of each column that it uses
};

KindTrial tryKind(ImportKind kind, const Scenario& base, const ImportFile& file, const ImportOptions& options,
                  const std::stop_token& stop) {
    KindTrial trial{kind};
    try {
        importFileInto(base, kind, file, options, trial.report, stop);
    } catch (const detail::WrongTable&) {
        trial.report.roles.clear();
        trial.isFaultless = false;
    } catch (const FileError&) {
        trial.isFaultless = !trial.report.question.isEmpty();
    }
    for (const ColumnRole& role : trial.report.roles) {
        if (role.column) {
            trial.columns.emplace(trial.report.sheet, *role.column);
        }
    }
    return trial;
}

/// A list of roads passes for parcels too, but reading it as roads uses one more column.
bool explainsMore(const KindTrial& first, const KindTrial& second) {
    return first.columns.size() > second.columns.size() &&
           std::ranges::includes(first.columns, second.columns);
}

} // namespace

std::vector<ImportKind> likelyKinds(const Scenario& base, const ImportFile& file,
                                    const ImportOptions& options, ImportReport& sample,
                                    const std::stop_token& stop) {
    std::vector<KindTrial> trials;
    for (const ImportKind kind : {ImportKind::Points, ImportKind::Parcels, ImportKind::Roads,
                                  ImportKind::Weather, ImportKind::Traffic}) {
        KindTrial trial = tryKind(kind, base, file, options, stop);
        if (trial.report.hasOnlyLines && kind == ImportKind::Points) {
            return {ImportKind::BaseMap};
        }
        if (!trial.columns.empty()) {
            sample = trial.report;
            sample.roles.clear();
            trials.push_back(std::move(trial));
        }
    }
    if (trials.size() > 1 && trials.front().kind == ImportKind::Points && trials.front().report.count == 1) {
        trials.erase(
            trials.begin()); // a weather file often gives its station's place, but one point is no city
    }
    const bool isAnyFaultless = std::ranges::any_of(trials, &KindTrial::isFaultless);
    std::vector<ImportKind> kinds;
    for (const KindTrial& trial : trials) {
        if ((trial.isFaultless || !isAnyFaultless) &&
            std::ranges::none_of(trials,
                                 [&](const KindTrial& other) { return explainsMore(other, trial); })) {
            kinds.push_back(trial.kind);
        }
    }
    // Districts, for example, can be drawn as a base map or give a point each.
    if (tryKind(ImportKind::BaseMap, base, file, options, stop).report.count > 0) {
        kinds.push_back(ImportKind::BaseMap);
    }
    return kinds;
}

} // namespace relaylab::ui
