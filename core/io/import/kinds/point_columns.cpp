#include "core/io/import/kinds/point_steps.h"
#include "core/io/import/point_spread.h"
#include "core/io/import/values/headings.h"
#include "core/io/import/values/units.h"

#include <QRegularExpression>
#include <QSet>

namespace relaylab::detail {
namespace {

/// No city lies this far north or south, so a larger number must be a longitude.
constexpr double highestCityLatitude = 80;

std::span<const SourceRow> sampleOf(const Columns& columns) {
    return columns.rows().first(std::min<std::size_t>(columns.rows().size(), 200));
}

class PointColumns {
    Q_DECLARE_TR_FUNCTIONS(PointColumns)

public:
    explicit PointColumns(Columns& columns)
        : columns_(columns), context_(columns.context()), options_(context_.options) {}

    void settle() {
        keepStations();
        if (sample().empty()) {
            return;
        }
        if (!columns_.isComplete() || !columns_.hasHeader()) {
            guessColumns();
        }
        std::vector<QStringList> ways{{"lon", "lat"}, {"x", "y"}, {"place"}};
        if (columns_.table().knownColumns.contains("x")) {
            std::swap(ways[0], ways[1]);
        }
        // Clang 14 cannot compile std::ranges::stable_partition.
        std::stable_partition(ways.begin(), ways.end(),
                              [this](const QStringList& way) { return columns_.isChosen(way.front()); });
        const auto used =
            std::ranges::find_if(ways, [this](const QStringList& way) { return columns_.hasAll(way); });
        for (const QStringList& way : ways) {
            for (const QString& role : used != ways.end() && &way != &*used ? way : QStringList()) {
                columns_.assign(role, std::nullopt);
            }
        }
        chooseNames();
        if (columns_.hasAll({"x", "y"})) {
            takeDegreesForWhatTheyAre();
        }
    }

private:
    [[nodiscard]] std::span<const SourceRow> sample() const { return sampleOf(columns_); }

    [[nodiscard]] bool mostly(int column, const std::function<bool(const QString&)>& test) const {
        return 2 * std::ranges::count_if(
                       sample(), [&](const SourceRow& row) { return test(row.cells.value(column)); }) >
               std::ssize(sample());
    }

    /// A GTFS feed lists a station's platforms, entrances and passages beside it.
    void keepStations() {
        const QStringList& headings = context_.report.headings;
        const qsizetype type = headings.indexOf(u"location_type");
        const qsizetype parent = headings.indexOf(u"parent_station");
        const qsizetype id = headings.indexOf(u"stop_id");
        if (id < 0 || (type < 0 && parent < 0)) {
            return;
        }
        QSet<QString> ids;
        for (const SourceRow& row : columns_.rows()) {
            ids << row.cells.value(id);
        }
        ids.remove({});
        const std::size_t before = columns_.rows().size();
        columns_.removeRows([&](const SourceRow& row) {
            return row.cells.value(type).toInt() > 1 || ids.contains(row.cells.value(parent));
        });
        if (const auto parts = static_cast<int>(before - columns_.rows().size()); parts > 0) {
            context_.warn(
                tr("%n row(s) left out, which location_type or parent_station marks as part of a station.",
                   nullptr, parts));
        }
    }

    /// The number of distinct texts in the column, as a share of its rows.
    [[nodiscard]] double varietyOf(int column) const {
        QSet<QString> texts;
        for (const SourceRow& row : sample()) {
            texts << row.cells.value(column);
        }
        texts.remove({});
        return static_cast<double>(texts.size()) / static_cast<double>(sample().size());
    }

    /// Names differ from row to row, where a district or a kind of shop repeats.
    void chooseNames() {
        const auto named = columns_.columnOf("name");
        const bool isPlainly = named && Heading(columns_.heading("name")).rank("name") &&
                               !Heading(columns_.heading("name")).rulesOut("name");
        const bool isConstant =
            named && sample().size() > 2 && varietyOf(*named) * static_cast<double>(sample().size()) < 1.5;
        if (columns_.isChosen("name") || (named && varietyOf(*named) > 0.5) || (isPlainly && !isConstant)) {
            return;
        }
        std::vector<int> texts = columns_.unusedColumns();
        texts.resize(std::min<std::size_t>(texts.size(), columnsToSearch));
        std::erase_if(texts, [this](int column) {
            return Heading(columns_.headingAt(column)).rulesOut("name") ||
                   !mostly(column, [](const QString& cell) {
                       return !isMissingCell(cell) && !looksNumeric(cell) && !parseDegrees(cell) &&
                              !parseDegreePair(cell);
                   });
        });
        const auto isHeaded = [this](int column) {
            return Heading(columns_.headingAt(column)).rankByWords("name").has_value();
        };
        // Clang 14 cannot compile std::ranges::stable_partition.
        std::stable_partition(texts.begin(), texts.end(), isHeaded);
        const auto varied =
            std::ranges::find_if(texts, [this](int column) { return varietyOf(column) > 0.5; });
        if (varied != texts.end() && (!isPlainly || isHeaded(*varied))) {
            columns_.assign("name", *varied);
            context_.note(tr("The names are taken from column %1, whose texts differ from row to row.")
                              .arg(*varied + 1));
        } else if (!columns_.hasHeader() && !texts.empty()) {
            columns_.assign("name", texts.front());
        }
    }

    /// Without a header: the two columns of fractional degrees, or the one of pairs.
    void guessColumns() {
        std::vector<int> angles;
        std::optional<int> pairs;
        static const QRegularExpression angleMark("[.,°]");
        for (int column = 0; column < std::min<qsizetype>(context_.report.headings.size(), 50); ++column) {
            if (mostly(column, [](const QString& cell) {
                    return std::abs(parseDegrees(cell).value_or(Degrees{999}).value) <= 180 &&
                           cell.contains(angleMark);
                })) {
                angles.push_back(column);
            } else if (mostly(column,
                              [](const QString& cell) { return parseDegreePair(cell).has_value(); })) {
                pairs = pairs.value_or(column);
            }
        }
        if (columns_.isComplete() || columns_.has("lon") || columns_.has("lat")) {
            return;
        }
        if (angles.size() == 2 && !columns_.hasHeader()) {
            const bool isFirst = isLongitudeFirst(
                columns_,
                [&](const SourceRow& row) {
                    return std::array{parseDegrees(row.cells.value(angles[0])).value_or(Degrees()),
                                      parseDegrees(row.cells.value(angles[1])).value_or(Degrees())};
                },
                {});
            columns_.assign("lon", angles[isFirst ? 0 : 1]);
            columns_.assign("lat", angles[isFirst ? 1 : 0]);
        } else {
            columns_.assign("place", pairs);
        }
    }

    [[nodiscard]] bool hasDecimals(int count) const {
        const QRegularExpression decimals(QStringLiteral(R"([.,]\d{%1})").arg(count));
        return std::ranges::all_of(std::array{"x", "y"}, [&](const char* role) {
            return std::ranges::any_of(
                sample(), [&](const SourceRow& row) { return columns_.text(row, role).contains(decimals); });
        });
    }

    /// Programs such as QGIS call longitude and latitude X and Y, and surveyors call them Y and X.
    void takeDegreesForWhatTheyAre() {
        std::vector<Position> places;
        for (const SourceRow& row : sample()) {
            const auto x = parseDegrees(columns_.text(row, "x"));
            const auto y = parseDegrees(columns_.text(row, "y"));
            if (x && y) {
                places.push_back({x->value, y->value});
            }
        }
        if (places.empty() || options_.scale || columns_.isChosen("x") ||
            columns_.table().knownColumns.contains("x") ||
            columns_.table().origin == SourceTable::Origin::Instance ||
            !unitInHeading("distance", columns_.heading("x")).isEmpty()) {
            return;
        }
        constexpr double cityDegrees = 3;
        const std::vector<Position> city = withoutStrays(places, findStrays(places, cityDegrees));
        const auto [lowest, highest] = boundsOf(city);
        const Position reach{std::max(-lowest.x, highest.x), std::max(-lowest.y, highest.y)};
        const double extent = std::max(highest.x - lowest.x, highest.y - lowest.y);
        const double offset = std::max(reach.x, reach.y);
        if (!hasDecimals(1) || offset > limits::longitude.highest ||
            std::min(reach.x, reach.y) > limits::latitude.highest) {
            return;
        }
        // Read as km, these would be a tiny village far from the origin of its own map, so degrees are
        // likelier.
        const bool isCompact = extent < cityDegrees && offset > std::max(cityDegrees, 2 * extent);
        if (options_.order.isEmpty() && !(isCompact && hasDecimals(city.size() < places.size() ? 4 : 3))) {
            if ((isCompact && city.size() == places.size() && city.size() > 1 && hasDecimals(2)) ||
                (hasDecimals(4) && offset > std::max(cityDegrees, 3 * extent))) {
                context_.ask("order", tr("x and y may be degrees. If so, choose which comes first. If they "
                                         "are planar, give a scale."));
            }
            return;
        }
        const bool isXLongitude =
            options_.order.isEmpty() ? reach.y <= limits::latitude.highest : options_.order == u"lonlat";
        context_.warn(
            isXLongitude
                ? tr("x and y are taken as longitude and latitude. If they are planar, give a scale.")
                : tr("x and y are taken as latitude and longitude. If they are planar, give a scale."));
        columns_.assign("lon", columns_.columnOf(isXLongitude ? "x" : "y"));
        columns_.assign("lat", columns_.columnOf(isXLongitude ? "y" : "x"));
        columns_.assign("x", std::nullopt);
        columns_.assign("y", std::nullopt);
    }

    Columns& columns_;
    const ImportContext& context_;
    const ImportOptions& options_;
};

} // namespace

Layout pointLayout() {
    return {.roles = {"name", "lon", "lat", "place", "x", "y", "id", "activity", "origin_lon", "origin_lat"},
            .needs = {{"lon", "lat"}, {"x", "y"}, {"place"}},
            .rivals = {"lon", "lat", "place", "x", "y", "id"},
            .extras = {"name", "id", "activity"}};
}

void settlePointColumns(Columns& columns) {
    PointColumns(columns).settle();
}

bool isLongitudeFirst(const Columns& columns, const PairReader& pairOf, const QString& heading) {
    if (!columns.context().options.order.isEmpty()) {
        return columns.context().options.order == u"lonlat";
    }
    for (const SourceRow& row : sampleOf(columns)) {
        const std::array pair = pairOf(row).value_or(std::array<Degrees, 2>());
        if (pair[0].axis != Degrees::Axis::Unknown || pair[1].axis != Degrees::Axis::Unknown) {
            return pair[0].axis == Degrees::Axis::Longitude || pair[1].axis == Degrees::Axis::Latitude;
        }
    }
    const qsizetype lat = heading.toLower().indexOf(QLatin1String("lat"));
    const qsizetype lon = heading.toLower().indexOf(QRegularExpression("lon|lng"));
    if (lat >= 0 && lon >= 0) {
        return lon < lat;
    }
    for (const SourceRow& row : sampleOf(columns)) {
        const std::array pair = pairOf(row).value_or(std::array<Degrees, 2>());
        if (const bool isFirst = std::abs(pair[0].value) > highestCityLatitude;
            isFirst != (std::abs(pair[1].value) > highestCityLatitude)) {
            columns.context().note(isFirst
                                       ? PointColumns::tr("Longitude comes first, judging by the numbers.")
                                       : PointColumns::tr("Latitude comes first, judging by the numbers."));
            return isFirst;
        }
    }
    columns.context().ask(
        "order",
        PointColumns::tr("row %1: nothing says whether longitude or latitude comes first. Choose the order.")
            .arg(sampleOf(columns).front().number));
}

} // namespace relaylab::detail
