#include "core/io/import/point_columns.h"

#include "core/io/import/headings.h"
#include "core/io/import/units.h"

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
        // Clang 14 cannot compile the ranges version.
        std::stable_partition(ways.begin(), ways.end(), [this](const QStringList& way) {
            return options_.columns.contains(way.front());
        });
        const auto used =
            std::ranges::find_if(ways, [this](const QStringList& way) { return columns_.hasAll(way); });
        for (const QStringList& way : ways) {
            for (const QString& role : used != ways.end() && &way != &*used ? way : QStringList()) {
                columns_.assign(role, std::nullopt);
            }
        }
        chooseNames();
        if (columns_.hasAll({"x", "y"}) && planarLooksGeographic()) {
            context_.note(
                tr("x and y are taken as longitude and latitude. If they are planar, give a scale."));
            for (const auto& [planar, geographic] : {std::pair{"x", "lon"}, {"y", "lat"}}) {
                columns_.assign(
                    geographic,
                    std::ranges::find(context_.report.roles, QString(planar), &ColumnRole::key)->column);
                columns_.assign(planar, std::nullopt);
            }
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

    /// The share of the rows that bring a new text.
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
        if (options_.columns.contains("name") || (named && varietyOf(*named) > 0.5) ||
            (isPlainly && !isConstant)) {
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
        // Clang 14 cannot compile the ranges version.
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

    /// Programs such as QGIS call longitude and latitude X and Y.
    [[nodiscard]] bool planarLooksGeographic() const {
        static const QRegularExpression threeDecimals(R"([.,]\d{3})");
        const auto looksSo = [this](const QString& role, double limit) {
            const double first =
                parseDegrees(columns_.text(sample().front(), role)).value_or(Degrees()).value;
            const bool isFine = std::ranges::any_of(sample(), [&](const SourceRow& row) {
                return columns_.text(row, role).contains(threeDecimals);
            });
            return isFine && unitInHeading("distance", columns_.heading(role)).isEmpty() &&
                   std::ranges::all_of(sample(), [&](const SourceRow& row) {
                       const double value =
                           parseDegrees(columns_.text(row, role)).value_or(Degrees{first}).value;
                       return std::abs(value) <= limit && std::abs(value - first) < 1.5;
                   });
        };
        const auto isFarFromZero = [this](const QString& role) {
            return std::abs(parseDegrees(columns_.text(sample().front(), role)).value_or(Degrees()).value) >
                   3;
        };
        return !options_.scale && !options_.columns.contains("x") &&
               columns_.table().origin != SourceTable::Origin::Instance && looksSo("x", 180) &&
               looksSo("y", 90) && (isFarFromZero("x") || isFarFromZero("y"));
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
