#include "core/io/streets/street_import.h"

#include "core/io/import/kinds/carry_over.h"
#include "core/io/import/point_spread.h"
#include "core/io/streets/outlines.h"
#include "core/io/text.h"
#include "core/model/cancellation.h"

namespace relaylab {
namespace {

using detail::ImportContext;

/// Beyond this, the flat map is no longer true, and no relay is worth planning.
constexpr double widestCityKm = 300;
/// Within this of an origin, a place is part of the same city.
constexpr double nearOriginKm = 30;
constexpr double waterMarginKm = 1;

QString kmText(double km) {
    return QString::number(km, 'f', km < 100 ? 1 : 0);
}

/// The ways within the crop, about `origin`.
RawStreets rawStreetsOf(const Extract& extract, GeoOrigin origin, const std::optional<Crop>& crop,
                        const std::stop_token& stop) {
    RawStreets raw{.water = extract.streets.water, .credit = extract.streets.credit};
    std::vector<int> numbers(extract.nodePlaces.size(), -1);
    for (std::size_t node = 0; node < numbers.size(); ++node) {
        throwIfCancelled(stop);
        if (const LonLat place = extract.nodePlaces[node]; !crop || crop->contains(place)) {
            numbers[node] = static_cast<int>(raw.nodes.size());
            raw.nodes.push_back(origin == extract.origin ? extract.streets.nodes[node]
                                                         : project(origin, place));
        }
    }
    for (Way way : extract.streets.ways) {
        std::ranges::transform(way.nodes, way.nodes.begin(), [&](int node) { return numbers[node]; });
        for (std::vector<int>& run : detail::runsOf(way.nodes)) {
            raw.ways.push_back({way.kind, way.isOneWay, std::move(run)});
        }
    }
    const auto move = [&](std::vector<Water::Path>& paths) {
        for (Water::Path& path : paths) {
            throwIfCancelled(stop);
            std::ranges::transform(path, path.begin(), [&](Position corner) {
                return project(origin, unproject(extract.origin, corner));
            });
        }
    };
    if (origin != extract.origin) {
        move(raw.water.lines);
        std::ranges::for_each(raw.water.areas, move);
    }
    MapBox box;
    std::ranges::for_each(raw.nodes, [&](Position node) { box.include(node); });
    const Position margin{waterMarginKm, waterMarginKm};
    raw.water =
        raw.nodes.empty() ? Water() : detail::clipped(raw.water, {box.lowest - margin, box.highest + margin});
    return raw;
}

GeoOrigin originFor(const Extract& extract, const std::optional<Crop>& crop) {
    std::vector<LonLat> inside;
    std::ranges::copy_if(extract.nodePlaces, std::back_inserter(inside),
                         [&](LonLat place) { return crop && crop->contains(place); });
    return inside.empty() || distance({}, project(extract.origin, middleOf(inside))) <= nearOriginKm
               ? extract.origin
               : middleOf(inside);
}

BuiltStreets streetsOf(const Extract& extract, GeoOrigin origin, const std::optional<Crop>& crop,
                       const std::stop_token& stop) {
    const RawStreets raw = rawStreetsOf(extract, origin, crop, stop);
    if (raw.ways.empty()) {
        if (extract.streets.ways.empty() && extract.brokenWays > 0) {
            throw FileError(Text::tr(
                "the file has roads, but lacks their nodes. Export the ways together with their nodes."));
        }
        throw FileError(
            crop ? Text::tr("there are no streets that a car may use within the crop.")
                 : Text::tr("the file has no streets that a car may use. If it should, it may be cut off."));
    }
    const QString tooWide = Text::tr("its streets span over %1 km").arg(widestCityKm);
    BuiltStreets built;
    try {
        built = buildStreets(raw, stop);
    } catch (const std::invalid_argument&) {
        detail::refuseLargeExtract(tooWide);
    }
    if (!built.streets) {
        throw FileError(Text::tr("all its streets are one way, and none leads back."));
    }
    if (const Position size = built.streets->box().highest - built.streets->box().lowest;
        std::max(size.x, size.y) > widestCityKm) {
        detail::refuseLargeExtract(tooWide);
    }
    if (std::ssize(built.streets->all()) > limits::streets) {
        detail::refuseLargeExtract(Text::tr("it has over %L1 streets").arg(limits::streets));
    }
    return built;
}

void noteStreets(const Extract& extract, const BuiltStreets& built, const ImportContext& context) {
    context.note(Text::tr("Found %1 km of streets, with %n junction(s).", nullptr,
                          built.streets->layout().junctionCount)
                     .arg(kmText(built.streets->totalKm())));
    if (built.droppedKm > 0) {
        const QString text = Text::tr("Dropped %1 km of streets that cannot be both reached and left.")
                                 .arg(kmText(built.droppedKm));
        // Every extract loses some at its edges.
        if (built.droppedKm > built.streets->totalKm() / 4) {
            context.warn(text);
        } else {
            context.note(text);
        }
    }
    if (extract.brokenWays > 0) {
        context.warn(Text::tr("Cut %n road(s) at nodes that the file lacks.", nullptr, extract.brokenWays));
    }
    if (extract.closedWays > 0) {
        context.note(Text::tr("The file has %n private or closed road(s), which vehicles do not use.",
                              nullptr, extract.closedWays));
    }
}

/// A place without a name is called by its kind, which says more than its id would.
QString nameOf(const ExtractPlace& place) {
    const QStringList kinds{Text::tr("Supermarket"), Text::tr("Shop"), Text::tr("Locker")};
    return place.name.isEmpty() ? kinds.value(usualPlaceTags().indexOf(place.tags.value(0))) : place.name;
}

/// Imports places as rows of a table, so that they are thinned, added and given parcels like any other
/// points.
void importAsPoints(Scenario& scenario, const std::vector<const ExtractPlace*>& places,
                    const ImportContext& context) {
    detail::SourceTable table{.origin = detail::SourceTable::Origin::Features,
                              .rows = {{.cells = {"id", "name", "longitude", "latitude"}}},
                              .knownColumns = {{"id", 0}, {"name", 1}, {"lon", 2}, {"lat", 3}}};
    std::map<QString, int> namesakes;
    for (const ExtractPlace* place : places) {
        // A route from one branch of a chain to another must be readable.
        QString name = nameOf(*place);
        if (const int number = ++namesakes[name]; number > 1 && !name.isEmpty()) {
            name += u' ' + QString::number(number);
        }
        table.rows.push_back({static_cast<int>(table.rows.size()),
                              {place->id, name, QString::number(place->place.longitude, 'f', 7),
                               QString::number(place->place.latitude, 'f', 7)}});
    }
    // The user's ways of reading a table do not apply to this one.
    const ImportOptions options{.columns = {{"id", "1"}, {"name", "2"}, {"lon", "3"}, {"lat", "4"}},
                                .decimal = "point",
                                .keep = context.options.keep,
                                .append = context.options.append,
                                .randomParcels = context.options.randomParcels};
    ImportReport own;
    detail::importPoints(scenario, table, {options, own, context.stop});
    // The other notes are about columns, which the user never saw.
    if (own.count < std::ssize(places) && options.keep) {
        context.warn(Text::tr("Kept %1 well-spread points of %2.").arg(own.count).arg(places.size()));
    } else {
        context.note(Text::tr("Found %n point(s).", nullptr, own.count));
    }
    std::ranges::for_each(own.warnings, [&](const QString& warning) { context.warn(warning); });
    context.report.count = own.count;
    context.report.allPoints = std::move(own.allPoints);
}

void importJunctions(Scenario& scenario, int count, const ImportContext& context) {
    const Streets& streets = *scenario.streets;
    std::vector<Position> junctions;
    for (int index = 0; index < std::ssize(streets.all()); ++index) {
        if (index == 0 || streets.all()[index].from != streets.all()[index - 1].from) {
            junctions.push_back(streets.cornersOf(index).front());
        }
    }
    std::vector<ExtractPlace> places;
    for (const int index : detail::wellSpread(junctions, count, {}, context.stop)) {
        places.push_back({.id = "cs" + QString::number(places.size() + 1),
                          .place = unproject(scenario.geoOrigin.value(), junctions[index])});
    }
    context.warn(Text::tr("The points are made up, at well-spread junctions."));
    importAsPoints(scenario, mapped(places, [](const ExtractPlace& place) { return &place; }), context);
}

QString noPlacesText(const Extract& extract, const ExtractChoice& choice) {
    QStringList counts;
    for (const QString& tag : usualPlaceTags()) {
        if (const std::size_t count = extract.placesWith({tag}, choice.crop).size(); count > 0) {
            counts << QStringLiteral("%1 × %2").arg(count).arg(tag);
        }
    }
    const QString none = Text::tr("No place has the tag %1.").arg(detail::listText(choice.tags));
    return counts.isEmpty() ? none : Text::tr("%1 There are %2.").arg(none, counts.join(QLatin1String(", ")));
}

} // namespace

ExtractChoice usualChoice(const Extract& extract) {
    constexpr std::size_t enoughPlaces = 15;
    ExtractChoice choice{.tags = {}, .junctionPoints = usualJunctionPoints};
    for (const QString& tag : usualPlaceTags()) {
        if (extract.placesWith(choice.tags).size() < enoughPlaces && !extract.placesWith({tag}).empty()) {
            choice.tags << tag;
        }
    }
    return choice;
}

Scenario importPlaces(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                      const ImportOptions& options, ImportReport& report, const std::stop_token& stop) {
    const ImportContext context{options, report, stop};
    const std::vector<const ExtractPlace*> places = extract.placesWith(choice.tags, choice.crop);
    if (places.empty()) {
        context.ask("tags", noPlacesText(extract, choice));
    }
    context.note(Text::tr("The points are the places tagged %1.").arg(detail::listText(choice.tags)));
    if (extract.lostPlaces > 0) {
        context.warn(
            Text::tr("Left out %n place(s) whose outline is not in the file.", nullptr, extract.lostPlaces));
    }
    importAsPoints(scenario, places, context);
    return scenario;
}

Scenario importStreets(Scenario scenario, const Extract& extract, const std::optional<Crop>& crop,
                       ImportReport& report, const std::stop_token& stop) {
    const ImportOptions options;
    const ImportContext context{options, report, stop};
    if (!scenario.geoOrigin && !scenario.points.empty()) {
        throw FileError(Text::tr(
            "the scenario's points have no longitude and latitude, so streets cannot be laid under them."));
    }
    const GeoOrigin own = originFor(extract, crop);
    const GeoOrigin origin = scenario.geoOrigin.value_or(own);
    if (const double km = distance({}, project(origin, own));
        km > widestCityKm && !extract.streets.ways.empty()) {
        throw FileError(Text::tr("these streets lie %1 km from the scenario's city.").arg(kmText(km)));
    }
    const BuiltStreets built = streetsOf(extract, origin, crop, stop);
    if (scenario.streets) {
        context.warn(Text::tr("These replace the scenario's streets."));
    }
    scenario.geoOrigin = origin;
    scenario.streets = built.streets;
    noteStreets(extract, built, context);
    if (const auto measured =
            std::ranges::count_if(scenario.links, [](const Link& link) { return link.roadKm.has_value(); });
        measured > 0) {
        context.note(Text::tr("The road distance of %n link(s) is given, and comes before the streets'.",
                              nullptr, static_cast<int>(measured)));
    }
    detail::noteFarPoints(scenario, context);
    return scenario;
}

Scenario importCity(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                    const ImportOptions& options, ImportReport& report, const std::stop_token& stop) {
    const ImportContext context{options, report, stop};
    if (!extract.placesWith(choice.tags, choice.crop).empty() && !extract.streets.ways.empty()) {
        // The points come first, since they choose another origin if they lie far from this one.
        scenario.geoOrigin = scenario.geoOrigin.value_or(originFor(extract, choice.crop));
        scenario.streets.reset();
        return importStreets(importPlaces(std::move(scenario), extract, choice, options, report, stop),
                             extract, choice.crop, report, stop);
    }
    scenario = importStreets(std::move(scenario), extract, choice.crop, report, stop);
    if (!choice.tags.isEmpty()) {
        context.warn(noPlacesText(extract, choice));
    }
    if (choice.junctionPoints > 0) {
        importJunctions(scenario, choice.junctionPoints, context);
    }
    return scenario;
}

} // namespace relaylab
