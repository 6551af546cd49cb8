#include "core/experiments/generator.h"
#include "core/io/import/kinds/carry_over.h"
#include "core/io/import/kinds/point_steps.h"
#include "core/io/import/point_spread.h"
#include "core/io/import/values/units.h"
#include "core/io/text.h"
#include "core/model/rounding.h"
#include "core/planners/cancellation.h"

#include <QRegularExpression>

#include <numeric>
#include <set>

namespace relaylab::detail {
namespace {

/// Planar coordinates without a unit are scaled to a city of the paper's size.
constexpr double cityKm = 30;
/// Planar coordinates that span more are not in km.
constexpr double largestKmExtent = 200;
/// No relay reaches a point this far from the rest of its city.
constexpr double strayKm = 50;
constexpr std::size_t mostRowsToThin = 200000;
constexpr Minute lastSampleDeadline = 23 * minutesPerHour;

class PointImporter {
    Q_DECLARE_TR_FUNCTIONS(PointImporter)

public:
    PointImporter(Scenario& scenario, const SourceTable& table, const ImportContext& context)
        : scenario_(scenario), table_(table), context_(context), options_(context.options),
          columns_(table, context, pointLayout()) {}

    void run() {
        settlePointColumns(columns_);
        columns_.require(tr("longitude and latitude, or x and y"));
        checkCount(columns_.rows().size(), true);
        if (table_.origin == SourceTable::Origin::Features &&
            std::ranges::all_of(columns_.rows(), [this](const SourceRow& row) {
                return columns_.isMissing(row, columns_.has("x") ? "x" : "lon");
            })) {
            throw FileError(tr("the file has no points or polygons. Lines can be imported as a base map."));
        }
        columns_.forEachRow([this](const SourceRow& row) { readRow(row); });
        checkCount(points_.size(), false);
        const Scenario before = scenario_;
        if (columns_.has("x")) {
            placePlanar();
        } else {
            placeGeographic();
        }
        reportStrays();
        if (options_.append) {
            dropKnownPoints();
        } else {
            scenario_.points.clear();
            scenario_.links.clear();
            scenario_.parcels.clear();
        }
        const bool hasOwnIds = nameIds();
        const std::vector<int> kept = thinned();
        std::ranges::transform(kept, std::back_inserter(scenario_.points),
                               [this](int index) { return points_[index]; });
        context_.report.count = static_cast<int>(kept.size());
        if (kept.size() < points_.size() && !options_.append) {
            context_.report.allPoints = points_;
        }
        context_.note(kept.size() < points_.size() && options_.keep
                          ? tr("Kept %1 well-spread points of %2.").arg(kept.size()).arg(points_.size())
                          : tr("Found %n point(s).", nullptr, context_.report.count));
        if (!options_.append) {
            addExtras(kept);
            carryOver(before, scenario_, scenario_.geoOrigin == before.geoOrigin, hasOwnIds, context_);
        } else if (!table_.orders.empty() || !table_.distances.empty()) {
            context_.warn(tr("Added points come without the instance's parcels and distances."));
        }
        noteFarPoints(scenario_, context_);
    }

private:
    void checkCount(std::size_t count, bool isBeforeReading) const {
        const int room = limits::points - (options_.append ? static_cast<int>(scenario_.points.size()) : 0);
        if (count > mostRowsToThin) {
            throw FileError(tr("the file has %1 rows. The limit for points is %2, even when thinning.")
                                .arg(count)
                                .arg(mostRowsToThin));
        }
        if (std::min(static_cast<int>(count), options_.keep.value_or(limits::points + 1)) > room &&
            !(isBeforeReading && options_.skipBadRows)) {
            context_.ask("keep",
                         tr("the file has %1 points, and there is room for %2. Choose how many to keep.")
                             .arg(count)
                             .arg(room));
        }
    }

    LonLat readPair(const SourceRow& row) {
        const auto pairOf = [this](const SourceRow& each) {
            return parseDegreePair(columns_.text(each, "place"));
        };
        const auto pair = pairOf(row);
        if (pair && !longitudeFirst_) {
            longitudeFirst_ = isLongitudeFirst(columns_, pairOf, columns_.heading("place"));
        }
        const std::array values = pair.value_or(std::array<Degrees, 2>());
        const bool isFirst = values[0].axis == Degrees::Axis::Unknown
                                 ? longitudeFirst_.value_or(true)
                                 : values[0].axis == Degrees::Axis::Longitude;
        const LonLat place{values[isFirst ? 0 : 1].value, values[isFirst ? 1 : 0].value};
        if (!pair || !limits::longitude.contains(place.longitude) ||
            !limits::latitude.contains(place.latitude)) {
            columns_.refuse(row, "place", tr("it must be a longitude and a latitude, in degrees"));
        }
        return {columns_.withSide(values[isFirst ? 0 : 1], row, "place", Degrees::Axis::Longitude),
                columns_.withSide(values[isFirst ? 1 : 0], row, "place", Degrees::Axis::Latitude)};
    }

    void readRow(const SourceRow& row) {
        Point point{.id = columns_.text(row, "id").toStdString(),
                    .name = columns_.text(row, "name").toStdString()};
        if (!columns_.isMissing(row, "activity")) {
            point.activity = columns_.number(row, "activity", limits::notNegative);
        }
        if (columns_.has("x")) {
            point.position = {columns_.number(row, "x", limits::lineCoefficient),
                              columns_.number(row, "y", limits::lineCoefficient)};
        } else {
            if (!statedOrigin_ && !columns_.isMissing(row, "origin_lon") && columns_.has("origin_lat")) {
                statedOrigin_ = {columns_.degrees(row, "origin_lon", Degrees::Axis::Longitude),
                                 columns_.degrees(row, "origin_lat", Degrees::Axis::Latitude)};
            }
            const LonLat place = columns_.has("place")
                                     ? readPair(row)
                                     : LonLat{columns_.degrees(row, "lon", Degrees::Axis::Longitude),
                                              columns_.degrees(row, "lat", Degrees::Axis::Latitude)};
            if (place == LonLat()) {
                columns_.refuse(row, columns_.has("place") ? "place" : "lat",
                                tr("0, 0 lies in the ocean, and usually stands for an unknown place"));
            }
            places_.push_back(place);
        }
        points_.push_back(std::move(point));
        sourceRows_.push_back(static_cast<int>(&row - columns_.rows().data()));
    }

    void startNewCity(std::optional<GeoOrigin> origin) {
        scenario_.geoOrigin = origin;
        if (!options_.append) {
            scenario_.name.clear();
        }
    }

    void placeGeographic() {
        // Project about the median, since the midpoint between a city and an outlier lies in neither.
        const Position median = medianOf(mapped(places_, [](LonLat place) {
            return Position{place.longitude, place.latitude};
        }));
        const std::vector<Position> rough = mapped(places_, [&](LonLat place) {
            throwIfCancelled(context_.stop);
            return project({median.x, median.y}, place);
        });
        strays_ = findStrays(rough, strayKm);
        const GeoOrigin middle = statedOrigin_.value_or(middleOf(withoutStrays(places_, strays_)));
        if (options_.append && !scenario_.geoOrigin && !scenario_.points.empty()) {
            throw FileError(tr("the scenario's points have no longitude and latitude, so these cannot be "
                               "placed among them."));
        }
        // Other points of the same city keep its base map and its zones.
        constexpr double sameCityKm = 60;
        if (!scenario_.geoOrigin ||
            (!options_.append && distance({}, project(*scenario_.geoOrigin, middle)) > sameCityKm)) {
            startNewCity(middle);
        }
        double farthest = 0;
        for (std::size_t index = 0; index < points_.size(); ++index) {
            throwIfCancelled(context_.stop);
            points_[index].position =
                rounded(project(scenario_.geoOrigin.value(), places_[index]), statedOrigin_ ? 6 : 3);
            if (!strays_[index]) {
                farthest = std::max(farthest, distance({}, points_[index].position));
            }
        }
        if (farthest > 150) {
            context_.warn(tr("The points reach %1 km from their middle. The model is made for a city, and "
                             "legs over about 20 km are too slow to exist.")
                              .arg(qRound(farthest)));
        }
    }

    [[nodiscard]] std::vector<Position> positions() const { return mapped(points_, &Point::position); }

    [[nodiscard]] double guessScale(double extent, Position middle) const {
        static const QRegularExpression grid(QStringLiteral("easting|rechtswert|ostwert|utm"),
                                             QRegularExpression::CaseInsensitiveOption);
        constexpr double kmPerMetre = 0.001;
        if (table_.kmPerUnit) {
            return *table_.kmPerUnit;
        }
        if (const auto stated = unitFactor("distance", unitInHeading("distance", columns_.heading("x")))) {
            return *stated;
        }
        const bool isInstance = table_.origin == SourceTable::Origin::Instance;
        // A map's grid has its zero far from any city, where a made-up one starts at its own corner.
        const double offset = distance({}, middle);
        const bool isOnGrid = !isInstance && offset > 20000 && offset > 2 * extent;
        if (columns_.heading("x").contains(grid) && (isOnGrid || extent > largestKmExtent)) {
            context_.warn(tr("The coordinates are those of a map's grid, and are taken as metres. If they "
                             "are not, give a scale."));
            return kmPerMetre;
        }
        if (isOnGrid) {
            context_.ask("scale", tr("the coordinates look like a map's grid, and name no unit. Choose the "
                                     "scale: 0.001 for metres, or 0.0003048 for feet."));
        }
        if (extent < 1e-9 || (extent <= largestKmExtent && !isInstance)) {
            context_.note(tr("The coordinates name no unit, and are taken as km."));
            return 1;
        }
        if (options_.append && !scenario_.points.empty()) {
            context_.ask("scale", tr("the coordinates name no unit, and must match the points that are "
                                     "there. Choose the scale."));
        }
        if (isInstance) {
            return cityKm / extent;
        }
        context_.warn(tr("The coordinates name no unit, so they are fitted to a city of %1 km. For metres, "
                         "give a scale of 0.001.")
                          .arg(cityKm));
        return cityKm / extent;
    }

    [[nodiscard]] bool dropsStrays() const {
        return options_.skipBadRows || (options_.keep && *options_.keep < std::ssize(points_));
    }

    void reportStrays() const {
        QStringList rows;
        for (std::size_t index = 0; index < points_.size(); ++index) {
            if (strays_[index]) {
                rows << columns_.placeOf(columns_.rows()[sourceRows_[index]]);
            }
        }
        if (!rows.isEmpty()) {
            context_.warn((dropsStrays()
                               ? tr("Far from all others, and left out: %1.")
                               : tr("Far from all others: %1. Check the place, or leave out bad rows."))
                              .arg(listText(rows)));
        }
    }

    void placePlanar() {
        const std::vector<Position> all = positions();
        strays_ = findStrays(all, table_.origin == SourceTable::Origin::Instance ? qInf() : largestKmExtent);
        const auto [lowest, highest] = boundsOf(withoutStrays(all, strays_));
        const double extent = std::max(highest.x - lowest.x, highest.y - lowest.y);
        const double scale = context_.report.scale.emplace(
            options_.scale ? *options_.scale : guessScale(extent, medianOf(all)));
        context_.note(tr("Scale: %1 km for each unit, so the points span %2 km.")
                          .arg(scale, 0, 'g', 4)
                          .arg(extent * scale, 0, 'g', 4));
        if (extent * scale > limits::coordinate.highest) {
            context_.ask("scale", tr("at this scale the points span more than %1 km. Choose a smaller one.")
                                      .arg(limits::coordinate.highest, 0, 'f', 0));
        }
        const bool isOutOfRange =
            std::max({-lowest.x, -lowest.y, highest.x, highest.y}) * scale > limits::coordinate.highest;
        for (Point& point : points_) {
            const Position place = point.position - (isOutOfRange ? lowest : Position());
            point.position = scale == 1 ? place : rounded({place.x * scale, place.y * scale}, 6);
            if (!limits::coordinate.contains(point.position.x) ||
                !limits::coordinate.contains(point.position.y)) {
                throw FileError(
                    tr("%1 lies more than %2 km from the other points.")
                        .arg(columns_.placeOf(columns_.rows()[sourceRows_[&point - points_.data()]]))
                        .arg(limits::coordinate.highest, 0, 'f', 0));
            }
        }
        if (!options_.append) {
            startNewCity(std::nullopt);
        }
    }

    /// Added points that the scenario has already are left out.
    void dropKnownPoints() {
        std::multimap<double, const Point*> byX;
        for (const Point& point : scenario_.points) {
            byX.emplace(point.position.x, &point);
        }
        std::vector<bool> isKnown;
        QStringList known;
        QStringList stacked;
        for (const Point& point : points_) {
            bool isStacked = false;
            bool isSame = false;
            for (auto old = byX.lower_bound(point.position.x - samePlaceKm);
                 old != byX.end() && old->first <= point.position.x + samePlaceKm; ++old) {
                if (distance(old->second->position, point.position) <= samePlaceKm) {
                    isStacked = true;
                    isSame = isSame || old->second->label() == point.label() ||
                             (point.label().empty() && old->second->name.empty());
                }
            }
            if (isStacked) {
                (isSame ? known : stacked) << columns_.placeOf(columns_.rows()[sourceRows_[isKnown.size()]]);
            }
            isKnown.push_back(isSame);
        }
        if (!known.isEmpty()) {
            context_.warn(tr("In the scenario already, with the same name and place, and left out: %1.")
                              .arg(listText(known)));
        }
        if (!stacked.isEmpty()) {
            context_.warn(tr("Added at the very place of another point: %1.").arg(listText(stacked)));
        }
        points_ = withoutStrays(points_, isKnown);
        sourceRows_ = withoutStrays(sourceRows_, isKnown);
        strays_ = withoutStrays(strays_, isKnown);
    }

    /// Added points keep every id that is free, since parcels and roads may name them by it.
    void renameClashes(std::set<std::string> used) {
        std::vector<Point*> clashing;
        for (Point& point : points_) {
            if (point.id.empty() || !used.insert(point.id).second) {
                clashing.push_back(&point);
            }
        }
        QStringList changes;
        int number = 0;
        for (Point* point : clashing) {
            const std::string old = point->id;
            if (point->name.empty()) {
                point->name = old;
            }
            do {
                point->id = "cs" + std::to_string(++number);
            } while (!used.insert(point->id).second);
            changes << toQString(old.empty() ? point->name : old) + QStringLiteral(" → ") +
                           toQString(point->id);
        }
        context_.warn(tr("Ids that are missing, repeated or taken are replaced: %1.").arg(listText(changes)));
    }

    /// Returns false if the points had to be numbered.
    bool nameIds() {
        std::set<std::string> used;
        std::ranges::transform(scenario_.points, std::inserter(used, used.end()), &Point::id);
        std::set<std::string> all = used;
        if (std::ranges::all_of(points_, [&](const Point& point) {
                return !point.id.empty() && all.insert(point.id).second;
            })) {
            return true;
        }
        if (columns_.has("id") && !used.empty()) {
            renameClashes(std::move(used));
            return true;
        }
        if (columns_.has("id")) {
            context_.warn(tr(
                "Some ids are missing, repeated or taken, so the points are numbered cs1, cs2 and so on."));
        }
        int number = 0;
        for (Point& point : points_) {
            if (point.name.empty()) {
                point.name = point.id;
            }
            do {
                point.id = "cs" + std::to_string(++number);
            } while (used.contains(point.id));
        }
        return false;
    }

    /// The indices of the points that are kept, in the file's order.
    [[nodiscard]] std::vector<int> thinned() const {
        std::vector<int> candidates(points_.size());
        std::iota(candidates.begin(), candidates.end(), 0);
        if (!dropsStrays() || std::ranges::count(strays_, false) == 0) {
            return dropsStrays() ? std::vector<int>() : candidates;
        }
        candidates = withoutStrays(candidates, strays_);
        const auto depot = std::ranges::find_if(candidates, [this](int index) {
            return !table_.depots.empty() && sourceRows_[index] == table_.depots.front();
        });
        const std::vector<int> kept =
            wellSpread(withoutStrays(positions(), strays_), options_.keep.value_or(limits::points),
                       depot != candidates.end() ? std::optional(static_cast<int>(depot - candidates.begin()))
                                                 : std::nullopt,
                       context_.stop);
        return mapped(kept, [&](int place) { return candidates[place]; });
    }

    /// An instance's own roads and parcels, or else sample parcels.
    void addExtras(const std::vector<int>& kept) {
        PointsByRow byRow;
        for (const int index : kept) {
            byRow[sourceRows_[index]] = &points_[index];
        }
        scenario_.links = instanceRoads(table_, byRow, scenario_.parameters.vehicle.detour, context_);
        scenario_.parcels = instanceParcels(table_, byRow, context_);
        if (table_.orders.empty()) {
            scenario_.parcels =
                sampleParcels(dropsStrays() ? scenario_.points : withoutStrays(points_, strays_));
        }
    }

    [[nodiscard]] std::vector<Parcel> sampleParcels(std::vector<Point> points) const {
        constexpr Minute opening = 8 * minutesPerHour;
        const Scenario city{.points = std::move(points)};
        std::vector<Parcel> parcels =
            randomParcels(city.points, {.parcels = options_.randomParcels, .deadlineHours = 5});
        for (Parcel& parcel : parcels) {
            const double km = distance(placeOf(city, parcel.from), placeOf(city, parcel.to));
            const Minute window = std::max(parcel.deadline - parcel.release, comfortableWindow(km));
            // A long trip starts earlier, since times past 24:00 puzzle a newcomer.
            parcel.release = std::min(parcel.release, std::max(opening, lastSampleDeadline - window));
            parcel.deadline = parcel.release + window;
        }
        return parcels;
    }

    Scenario& scenario_;
    const SourceTable& table_;
    const ImportContext& context_;
    const ImportOptions& options_;
    Columns columns_;
    std::vector<Point> points_;
    std::vector<LonLat> places_;
    std::vector<bool> strays_;    ///< for each point
    std::vector<int> sourceRows_; ///< for each point, its place among the table's rows
    std::optional<bool> longitudeFirst_;
    std::optional<GeoOrigin> statedOrigin_;
};

} // namespace

void importPoints(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    PointImporter(scenario, table, context).run();
}

} // namespace relaylab::detail
