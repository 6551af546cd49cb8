#pragma once

#include "core/io/file_error.h"
#include "core/io/import/import.h"
#include "core/io/lists.h"

#include <QBitArray>

namespace relaylab::detail {

/// The translation context for the messages of all importers.
struct Import {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

/// A table that lacks the columns which this kind of import needs. Another sheet may have them.
class WrongTable : public FileError {
public:
    using FileError::FileError;
};

/// A fault of the whole table, although only one row reveals it. Skipping bad rows cannot fix it.
class TableFault : public FileError {
public:
    using FileError::FileError;
};

/// What every step of one import shares.
struct ImportContext {
    const ImportOptions& options;
    ImportReport& report;
    std::stop_token stop;

    void note(const QString& text) const { report.notes << text; }

    /// A note on something that was dropped, capped or assumed, which the user should not miss.
    void warn(const QString& text) const {
        note(text);
        report.warnings << text;
    }

    /// Throws an error that the user can resolve by choosing a value for `option`.
    [[noreturn]] void ask(const QString& option, const QString& message) const {
        report.question = option;
        throw FileError(message);
    }
};

struct SourceRow {
    int number = 0; ///< as the user's editor or spreadsheet counts it
    QStringList cells;
    qsizetype width = 0;     ///< with the empty cells at its end, which `cells` leaves out
    bool followsGap = false; ///< a blank row stands above it
    QBitArray storedNumbers; ///< the cells that a sheet stores as numbers, whose decimal mark is a point

    [[nodiscard]] bool isStoredNumber(qsizetype column) const {
        return column < storedNumbers.size() && storedNumbers.testBit(column);
    }
};

/// A parcel that a benchmark instance asks for.
struct Order {
    std::optional<int> from; ///< absent for the nearest depot
    int to = 0;
    std::optional<double> dueMinutes;
};

/// Any source of rows: delimited text, a sheet, a map's features, a JSON list or a benchmark instance.
/// Blank rows are left out.
struct SourceTable {
    enum class Origin { Text, Sheet, Features, List, Instance };

    Origin origin = Origin::Text;
    QChar separator;
    QDate firstSerialDay{1899, 12, 30}; ///< from which a spreadsheet counts its dates
    std::vector<SourceRow> rows;
    /// By role: columns that the format itself names, such as a feature's geometry. No heading outranks them.
    std::map<QString, int> knownColumns;
    std::optional<double> kmPerUnit; ///< of planar features whose file names the unit
    /// Only a benchmark instance fills these three. A node's index is that of its row below the header.
    std::vector<std::vector<double>> distances;
    std::vector<int> depots;
    std::vector<Order> orders;
};

inline constexpr qsizetype mostTableCells = 5000000;
inline constexpr qsizetype mostTableRows = 1000000;

/// Throws FileError if a table has grown past those limits.
void checkTableSize(qsizetype rows, qsizetype cells);

/// Joins a user's texts for a message, each shortened to one line. A long list ends with a count of the rest.
QString listText(const QStringList& texts);

QString decodeText(const QByteArray& bytes, const ImportContext& context);
SourceTable readDelimited(QStringView text, const ImportContext& context);
/// Returns nothing if the text is not a TSPLIB, VRPLIB or Solomon instance.
std::optional<SourceTable> readInstance(const QString& text, const ImportContext& context);

/// Hands the table to the importer for `kind`, which must not be BaseMap.
void importTable(Scenario& scenario, ImportKind kind, const SourceTable& table, const ImportContext& context);
/// Chooses the sheet by trying the import on each.
void importWorkbook(Scenario& scenario, ImportKind kind, const QByteArray& bytes,
                    const ImportContext& context);
void importPoints(Scenario& scenario, const SourceTable& table, const ImportContext& context);
void importParcels(Scenario& scenario, const SourceTable& table, const ImportContext& context);
void importRoads(Scenario& scenario, const SourceTable& table, const ImportContext& context);
void importWeather(Scenario& scenario, const SourceTable& table, const ImportContext& context);
void importTraffic(Scenario& scenario, const SourceTable& table, const ImportContext& context);

/// Guesses the code page of text that is not Unicode. It asks the user if the evidence conflicts.
QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context);

} // namespace relaylab::detail
