#include "core/io/import/xlsx/workbook.h"

namespace relaylab::detail {
namespace {

/// How many roles find a column on a sheet, and -1 where it is not the right kind of table.
int fitOf(Scenario scenario, ImportKind kind, const SourceTable& table, const ImportContext& context,
          QStringList& headings) {
    ImportReport trial;
    try {
        importTable(scenario, kind, table, {context.options, trial, context.stop});
    } catch (const WrongTable&) {
        headings = trial.headings;
        headings.removeAll(QString());
        return -1;
    } catch (const FileError&) {
        // Any other fault is reported when the chosen sheet is read.
    }
    return static_cast<int>(
        std::ranges::count_if(trial.roles, [](const ColumnRole& role) { return role.column.has_value(); }));
}

/// The sheet that the user names, or the first if it fits, or else the one that fits best.
qsizetype chooseSheet(Workbook& workbook, const Scenario& scenario, ImportKind kind,
                      const ImportContext& context) {
    const QStringList& names = workbook.sheetNames();
    if (const QString& wanted = context.options.sheet; !wanted.isEmpty()) {
        const qsizetype index =
            names.contains(wanted) ? names.indexOf(wanted) : wanted.toInt() - qsizetype{1};
        if (index < 0 || index >= names.size()) {
            context.ask(
                "sheet",
                Import::tr("there is no sheet \"%1\". The workbook has: %2.").arg(wanted, listText(names)));
        }
        return index;
    }
    if (names.size() == 1) {
        return 0;
    }
    std::vector<int> fits;
    QStringList seen;
    // A list of roads also looks like a list of parcels, so for parcels every sheet is tried.
    while (std::ssize(fits) < names.size() &&
           (fits.empty() || fits.front() < 0 || kind == ImportKind::Parcels)) {
        QStringList headings;
        const qsizetype index = std::ssize(fits);
        fits.push_back(fitOf(scenario, kind, workbook.readSheet(index), context, headings));
        seen << QStringLiteral("\"%1\" (%2)").arg(listText({names[index]}), listText(headings));
    }
    if (std::ranges::max(fits) < 0) {
        context.ask(
            "sheet",
            Import::tr("no sheet has the columns that are needed. Choose a sheet, and then its columns. "
                       "The sheets and their headings are: %1.")
                .arg(seen.mid(0, 20).join(QLatin1String("; "))));
    }
    // From and to alone do not show a sheet to be of parcels.
    constexpr int bareEnds = 3;
    return fits.front() >= bareEnds ? 0 : std::ranges::max_element(fits) - fits.begin();
}

SourceTable readWorkbook(const QByteArray& bytes, const Scenario& scenario, ImportKind kind,
                         const ImportContext& context) {
    Workbook workbook(bytes, context.stop);
    const QStringList& names = context.report.sheets = workbook.sheetNames();
    const qsizetype index = chooseSheet(workbook, scenario, kind, context);
    context.report.sheet = names[index];
    context.note(
        Import::tr("Sheet: %1 (%2 of %3).")
            .arg(listText({names[index]}), QString::number(index + 1), QString::number(names.size())));
    if (names.size() > 1) {
        context.note(
            Import::tr("Sheets not used: %1.").arg(listText(names.first(index) + names.mid(index + 1))));
    }
    return workbook.readSheet(index);
}

} // namespace

void importTable(Scenario& scenario, ImportKind kind, const SourceTable& table,
                 const ImportContext& context) {
    if (table.rows.empty()) {
        throw WrongTable(Import::tr("the file has no rows."));
    }
    const std::array importers{importPoints, importParcels, importRoads, importWeather, importTraffic};
    importers.at(static_cast<std::size_t>(kind))(scenario, table, context);
}

void importWorkbook(Scenario& scenario, ImportKind kind, const QByteArray& bytes,
                    const ImportContext& context) {
    importTable(scenario, kind, readWorkbook(bytes, scenario, kind, context), context);
}

} // namespace relaylab::detail
