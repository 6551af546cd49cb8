#include "core/io/import/context.h"

#include <QLocale>
#include <QRegularExpression>

#include <numeric>
#include <set>

namespace relaylab::detail {
namespace {

/// TSPLIB and VRPLIB files, and Solomon's.
class InstanceReader {
    Q_DECLARE_TR_FUNCTIONS(InstanceReader)

public:
    explicit InstanceReader(const QString& text) {
        static const QRegularExpression lineEnd(QStringLiteral("\r*\n|\r"));
        static const QRegularExpression keyword(QStringLiteral(R"(^([A-Za-z][A-Za-z_]*)\s*:?\s*(.*)$)"));
        static const QRegularExpression comment(QStringLiteral("#|%|//"));
        checkTableSize(text.count(u'\n') + text.count(u'\r') / 2, 0);
        QString section;
        int number = 0;
        qsizetype cells = 0;
        for (const QString& raw : text.split(lineEnd)) {
            const QString line = raw.left(raw.indexOf(comment)).simplified();
            ++number;
            if (const QRegularExpressionMatch match = keyword.match(line); match.hasMatch()) {
                section = match.captured(1).toUpper();
                header_[section] = match.captured(2);
            } else if (!line.isEmpty() && section != u"EOF") {
                checkTableSize(0, cells += line.count(u' ') + 1);
                sections_[section].push_back({number, line.split(u' ')});
            }
        }
    }

    SourceTable readTsplib(const ImportContext& context) {
        const bool hasNodes = sections_.contains("NODE_COORD_SECTION");
        const QString type = hasNodes ? header_["EDGE_WEIGHT_TYPE"].toUpper() : QString();
        const bool isGeographic = type == u"GEO" || type == u"GEOM";
        const auto& nodes = sections_[hasNodes ? "NODE_COORD_SECTION" : "DISPLAY_DATA_SECTION"];
        if (nodes.empty()) {
            throw FileError(tr("this instance has no coordinates, so it cannot be put on a map."));
        }
        if (header_.contains("DIMENSION") && header_["DIMENSION"].toLongLong() != std::ssize(nodes)) {
            throw FileError(tr("DIMENSION is %1, but %2 points follow. The file may be cut off.")
                                .arg(header_["DIMENSION"].left(20), QString::number(nodes.size())));
        }
        table_.rows.push_back(
            {0, isGeographic ? QStringList{"id", "latitude", "longitude"} : QStringList{"id", "x", "y"}});
        for (const SourceRow& node : nodes) {
            addNode(node, type == u"GEO");
        }
        if (sections_.contains("EDGE_WEIGHT_SECTION") && std::ssize(nodes) <= limits::points) {
            readWeights(rowsByNumber(nodes));
        }
        context.note(tr("Format: TSPLIB or VRPLIB."));
        readOrders(context);
        QStringList unused;
        for (const auto& [name, rows] : sections_) {
            static const QStringList used{"NODE_COORD_SECTION",  "DISPLAY_DATA_SECTION",
                                          "EDGE_WEIGHT_SECTION", "DEPOT_SECTION",
                                          "TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION"};
            if (!rows.empty() && !name.isEmpty() && !used.contains(name)) {
                unused << name;
            }
        }
        if (!unused.isEmpty()) {
            context.warn(tr("Sections not used: %1.").arg(listText(unused)));
        }
        return std::move(table_);
    }

    SourceTable readSolomon(const ImportContext& context) {
        table_.rows.push_back({0, {"id", "x", "y"}});
        table_.depots = {0};
        for (const SourceRow& customer : sections_["CUST"]) {
            addNode(customer, false);
            if (const auto node = static_cast<int>(table_.rows.size()) - 2; node > 0) {
                table_.orders.push_back({{}, node, numberIn(customer, 5)});
            }
        }
        context.note(tr("Format: Solomon."));
        return std::move(table_);
    }

private:
    static double numberIn(const SourceRow& row, qsizetype column) {
        bool isNumber = false;
        const double value = row.cells.value(column).toDouble(&isNumber);
        if (!isNumber || !limits::lineCoefficient.contains(value)) {
            throw FileError(tr("row %1: entry %2 is \"%3\", and must be a number.")
                                .arg(QString::number(row.number), QString::number(column + 1),
                                     row.cells.value(column).left(30)));
        }
        return value;
    }

    /// The node that a cell names, as its place among the nodes.
    [[nodiscard]] int nodeIn(const SourceRow& row, qsizetype column) const {
        const auto node = nodes_.find(row.cells.value(column));
        if (node == nodes_.end()) {
            throw FileError(tr("row %1: there is no node \"%2\".")
                                .arg(QString::number(row.number), listText({row.cells.value(column)})));
        }
        return node->second;
    }

    /// A matrix is ordered by node number, even if the coordinates are listed in another order.
    static std::vector<int> rowsByNumber(const std::vector<SourceRow>& nodes) {
        std::vector<int> rows(nodes.size());
        std::iota(rows.begin(), rows.end(), 0);
        std::ranges::stable_sort(rows, {}, [&](int row) { return nodes[row].cells.front().toLongLong(); });
        return rows;
    }

    /// Returns false if the section holds amounts instead of partners, as with simultaneous pickup and
    /// delivery.
    bool readPairs() {
        constexpr int latest = 3;
        constexpr int pickup = 5;
        constexpr int delivery = 6;
        std::map<QString, const SourceRow*> rows;
        for (const SourceRow& row : sections_["PICKUP_AND_DELIVERY_SECTION"]) {
            rows[row.cells.front()] = &row;
        }
        std::vector<Order> pairs;
        for (const SourceRow& row : sections_["PICKUP_AND_DELIVERY_SECTION"]) {
            if (numberIn(row, delivery) <= 0) {
                continue;
            }
            const auto partner = rows.find(row.cells[delivery]);
            if (partner == rows.end() || partner->second->cells.value(pickup) != row.cells.front()) {
                return false;
            }
            const double due = numberIn(*partner->second, latest);
            pairs.push_back(
                {nodeIn(row, 0), nodeIn(row, delivery), due > 0 ? std::optional(due) : std::nullopt});
        }
        table_.orders = std::move(pairs);
        return !table_.orders.empty();
    }

    void readDepots(const ImportContext& context) {
        for (const SourceRow& row : sections_["DEPOT_SECTION"]) {
            for (const QString& cell : row.cells) {
                if (const auto node = nodes_.find(cell); node != nodes_.end()) {
                    table_.depots.push_back(node->second);
                } else if (cell != u"-1") {
                    context.warn(tr("Row %1 names the depot \"%2\", which is no node. No parcels are made.")
                                     .arg(QString::number(row.number), listText({cell})));
                    table_.depots.clear();
                    return;
                }
            }
        }
        const bool hasCustomers = header_["TYPE"].contains(u"VRP", Qt::CaseInsensitive) ||
                                  sections_.contains("DEMAND_SECTION") ||
                                  sections_.contains("TIME_WINDOW_SECTION");
        if (table_.depots.empty() && hasCustomers) {
            table_.depots = {0};
            context.warn(tr("No depot is named, so the first node is taken as the depot."));
        }
    }

    void readOrders(const ImportContext& context) {
        readDepots(context);
        if (readPairs()) {
            return;
        }
        if (!sections_["PICKUP_AND_DELIVERY_SECTION"].empty()) {
            context.warn(tr("PICKUP_AND_DELIVERY_SECTION names no pairs, and is not used."));
        }
        std::map<int, double> dues;
        for (const SourceRow& window : sections_["TIME_WINDOW_SECTION"]) {
            dues[nodeIn(window, 0)] = numberIn(window, 2);
        }
        const std::set depots(table_.depots.begin(), table_.depots.end());
        for (int node = 0; node + 1 < std::ssize(table_.rows) && !depots.empty(); ++node) {
            if (!depots.contains(node)) {
                table_.orders.push_back(
                    {{}, node, dues.contains(node) ? std::optional(dues[node]) : std::nullopt});
            }
        }
    }

    void addNode(const SourceRow& node, bool hasMinutes) {
        nodes_.emplace(node.cells.front(), static_cast<int>(table_.rows.size()) - 1);
        SourceRow& row = table_.rows.emplace_back(SourceRow{node.number, {node.cells.front()}});
        for (const int column : {1, 2}) {
            const double value = numberIn(node, column);
            // Under GEO, TSPLIB writes degrees and minutes as DDD.MM.
            row.cells << QString::number(
                hasMinutes ? std::trunc(value) + (value - std::trunc(value)) * 100 / 60 : value, 'g',
                QLocale::FloatingPointShortest);
        }
    }

    void readWeights(const std::vector<int>& rows) {
        const auto count = static_cast<int>(rows.size());
        static const QRegularExpression triangle(QStringLiteral("^(UPPER|LOWER)(_DIAG)?_(ROW|COL)$"));
        const QString format = header_["EDGE_WEIGHT_FORMAT"].toUpper();
        const QRegularExpressionMatch shape = triangle.match(format);
        if (!shape.hasMatch() && format != u"FULL_MATRIX") {
            throw FileError(
                tr("EDGE_WEIGHT_FORMAT is \"%1\", which is not a TSPLIB matrix.").arg(format.left(30)));
        }
        std::vector<double> weights;
        for (const SourceRow& row : sections_["EDGE_WEIGHT_SECTION"]) {
            for (qsizetype column = 0; column < row.cells.size(); ++column) {
                weights.push_back(numberIn(row, column));
            }
        }
        // The upper triangle by columns is the lower one by rows.
        const bool isUpper = (shape.captured(1) == u"UPPER") == (shape.captured(3) == u"ROW");
        table_.distances.assign(count, std::vector<double>(count));
        std::size_t next = 0;
        for (int from = 0; from < count; ++from) {
            for (int to = 0; to < count; ++to) {
                const bool isListed =
                    !shape.hasMatch() || (from == to ? shape.hasCaptured(2) : isUpper == (to > from));
                if (isListed && next++ < weights.size()) {
                    table_.distances[rows[from]][rows[to]] = weights[next - 1];
                    if (shape.hasMatch()) {
                        table_.distances[rows[to]][rows[from]] = weights[next - 1];
                    }
                }
            }
        }
        if (next != weights.size() || std::ranges::min(weights) < 0) {
            throw FileError(tr("EDGE_WEIGHT_SECTION has %1 numbers. It needs %2, none of them negative.")
                                .arg(weights.size())
                                .arg(next));
        }
    }

    std::map<QString, QString> header_;
    std::map<QString, std::vector<SourceRow>> sections_;
    std::map<QString, int> nodes_; ///< by id
    SourceTable table_{.origin = SourceTable::Origin::Instance};
};

} // namespace

std::optional<SourceTable> readInstance(const QString& text, const ImportContext& context) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression tsplib(
        QStringLiteral(R"((^|[\r\n])[ \t]*((NODE_COORD|EDGE_WEIGHT)_SECTION|DIMENSION[ \t]*:))"), anyCase);
    static const QRegularExpression solomon(QStringLiteral(R"((^|[\r\n])[ \t]*CUST[ \t]+NO\.?[ \t]+XCOORD)"),
                                            anyCase);
    const QString start = text.left(4000);
    if (start.contains(tsplib)) {
        return InstanceReader(text).readTsplib(context);
    }
    return start.contains(solomon) ? std::optional(InstanceReader(text).readSolomon(context)) : std::nullopt;
}

} // namespace relaylab::detail
