#include "core/io/streets/extract.h"

#include "core/io/file_error.h"
#include "core/io/lists.h"
#include "core/io/streets/outlines.h"
#include "core/io/streets/sea.h"
#include "core/io/text.h"
#include "core/model/cancellation.h"

namespace relaylab {
namespace {

using detail::OsmContents;

class ExtractMaker {
    Q_DECLARE_TR_FUNCTIONS(ExtractMaker)

public:
    ExtractMaker(const OsmContents& contents, const ExtractOptions& options, std::stop_token stop)
        : contents_(contents), options_(options), stop_(std::move(stop)) {}

    Extract make(const QStringList& tags) {
        extract_.tags = tags;
        extract_.closedWays = contents_.closedWays;
        extract_.streets.credit = "© OpenStreetMap contributors";
        addRoads();
        addPlaces();
        chooseOrigin();
        extract_.streets.nodes =
            mapped(extract_.nodePlaces, [this](LonLat place) { return positionOf(place); });
        for (ExtractPlace& place : extract_.places) {
            place.position = positionOf(place.place);
        }
        addWater();
        addSea();
        return std::move(extract_);
    }

private:
    [[nodiscard]] Position positionOf(LonLat place) const {
        throwIfCancelled(stop_);
        return project(extract_.origin, place);
    }

    void addRoads() {
        std::vector<int> numbers(contents_.nodes.size(), -1);
        for (const OsmContents::Road& road : contents_.roads) {
            throwIfCancelled(stop_);
            const std::vector<int> nodes = contents_.nodesOf(road.way);
            extract_.brokenWays += !options_.crop && std::ranges::count(nodes, -1) > 0 ? 1 : 0;
            for (std::vector<int>& run : detail::runsOf(nodes)) {
                for (int& node : run) {
                    if (numbers[node] < 0) {
                        numbers[node] = static_cast<int>(extract_.nodePlaces.size());
                        extract_.nodePlaces.push_back(contents_.placeOf(node));
                    }
                    node = numbers[node];
                }
                if (road.isReversed) {
                    std::ranges::reverse(run);
                }
                extract_.streets.ways.push_back({road.kind, road.isOneWay, std::move(run)});
            }
            if (std::ssize(extract_.nodePlaces) > limits::streetNodes) {
                detail::refuseLargeExtract(tr("its streets have over %L1 nodes").arg(limits::streetNodes));
            }
        }
    }

    [[nodiscard]] std::vector<LonLat> placesOf(const std::vector<int>& nodes) const {
        std::vector<LonLat> places;
        for (const int node : nodes) {
            if (node >= 0) {
                places.push_back(contents_.placeOf(node));
            }
        }
        return places;
    }

    void addPlaces() {
        for (const OsmContents::Place& found : contents_.places) {
            throwIfCancelled(stop_);
            std::optional<LonLat> centre = found.place;
            if (!centre) {
                std::vector<detail::Ring> rings;
                for (const bool isHole : {false, true}) {
                    for (const auto& ring :
                         detail::outlineOf(contents_, isHole ? found.area.inner : found.area.outer).rings) {
                        rings.push_back({placesOf(ring), isHole});
                    }
                }
                centre = detail::centreOf(rings);
            }
            if (centre) {
                extract_.places.push_back({found.id, found.name, *centre, {}, found.tags});
            } else if (!options_.crop) {
                ++extract_.lostPlaces;
            }
        }
    }

    /// The origin is the median of all nodes, which a stray road cannot move.
    void chooseOrigin() {
        std::vector<LonLat> places =
            extract_.nodePlaces.empty() ? mapped(extract_.places, &ExtractPlace::place) : extract_.nodePlaces;
        if (places.empty()) {
            return;
        }
        const auto median = [&](double LonLat::*degrees) {
            const auto middle = places.begin() + std::ssize(places) / 2;
            std::ranges::nth_element(places, middle, {}, degrees);
            return (*middle).*degrees;
        };
        extract_.origin = middleOf(std::array{LonLat{median(&LonLat::longitude), median(&LonLat::latitude)}});
    }

    Water::Path pathOf(const std::vector<int>& nodes) {
        waterCorners_ += std::ssize(nodes);
        if (waterCorners_ > limits::waterCorners / 2) { // cutting it to size adds corners
            detail::refuseLargeExtract(
                ExtractMaker::tr("its water has over %L1 nodes").arg(limits::waterCorners / 2));
        }
        return mapped(placesOf(nodes), [this](LonLat place) { return positionOf(place); });
    }

    void addLines(const std::vector<int>& nodes) {
        for (const std::vector<int>& run : detail::runsOf(nodes)) {
            extract_.streets.water.lines.push_back(pathOf(run));
        }
    }

    void addWater() {
        for (const OsmContents::Area& area : contents_.waters) {
            throwIfCancelled(stop_);
            const detail::Outline outer = detail::outlineOf(contents_, area.outer);
            const detail::Outline inner = detail::outlineOf(contents_, area.inner);
            // Where the extract cuts a shore, there is no telling which side is wet.
            const bool isWhole = outer.openEnds.empty() && !outer.rings.empty();
            std::vector<Water::Path> rings;
            for (const detail::Outline* outline : {&outer, &inner}) {
                for (const std::vector<int>& ring : outline->rings) {
                    if (!isWhole) {
                        addLines(ring);
                    } else if (Water::Path path = pathOf(ring); path.size() > 2) {
                        rings.push_back(std::move(path));
                    }
                }
                std::ranges::for_each(outline->openEnds, [this](const auto& chain) { addLines(chain); });
            }
            if (!rings.empty()) {
                extract_.streets.water.areas.push_back(std::move(rings));
            }
        }
        for (const detail::OsmId way : contents_.waterLines) {
            addLines(contents_.nodesOf(way));
        }
    }

    /// The box around the streets, cut to what the file and the crop cover.
    [[nodiscard]] MapBox coveredBox() const {
        MapBox box;
        std::ranges::for_each(extract_.streets.nodes, [&box](Position node) { box.include(node); });
        for (const std::optional<Crop>& bounds : {contents_.bounds, options_.crop}) {
            if (bounds) {
                const Position lowest = positionOf({bounds->west, bounds->south});
                const Position highest = positionOf({bounds->east, bounds->north});
                box = {{std::max(box.lowest.x, lowest.x), std::max(box.lowest.y, lowest.y)},
                       {std::min(box.highest.x, highest.x), std::min(box.highest.y, highest.y)}};
            }
        }
        return box;
    }

    void addSea() {
        std::vector<Water::Path> coasts;
        for (const detail::OsmId way : contents_.coasts) {
            for (const std::vector<int>& run : detail::runsOf(contents_.nodesOf(way))) {
                coasts.push_back(pathOf(run));
            }
        }
        Water& water = extract_.streets.water;
        if (auto sea = detail::seaOf(coasts, coveredBox(), extract_.streets.nodes); !sea.empty()) {
            water.areas.push_back(std::move(sea));
        } else {
            water.lines.insert(water.lines.end(), coasts.begin(), coasts.end());
        }
    }

    const OsmContents& contents_;
    const ExtractOptions& options_;
    std::stop_token stop_;
    Extract extract_;
    std::ptrdiff_t waterCorners_ = 0;
};

} // namespace

Crop parseCrop(const QString& text) {
    const QStringList parts = text.split(u',');
    std::vector<double> degrees;
    for (const QString& part : parts) {
        bool isNumber = false;
        const double value = part.toDouble(&isNumber);
        if (isNumber && (degrees.size() % 2 == 0 ? limits::longitude : limits::latitude).contains(value)) {
            degrees.push_back(value);
        }
    }
    // A crop across the 180th meridian is narrow. A wide one has its sides swapped.
    if (parts.size() != 4 || degrees.size() != 4 || degrees[1] >= degrees[3] ||
        (degrees[0] >= degrees[2] && degrees[0] - degrees[2] < 180)) {
        throw FileError(
            ExtractMaker::tr("the crop is \"%1\": it must be west, south, east and north in degrees, "
                             "such as -76.62,39.27,-76.57,39.30.")
                .arg(oneLine(text.toStdString())));
    }
    return {degrees[0], degrees[1], degrees[2], degrees[3]};
}

QStringList parseTags(const QString& text) {
    QStringList tags;
    for (const QString& part : text.split(u',')) {
        const QString key = part.section(u'=', 0, 0).trimmed();
        const QString value = part.section(u'=', 1).trimmed();
        if (key.isEmpty() || value.isEmpty()) {
            throw FileError(
                ExtractMaker::tr(
                    "the tag \"%1\" must be a key and a value, such as shop=supermarket or shop=*.")
                    .arg(oneLine(part.toStdString())));
        }
        tags << key + u'=' + value;
    }
    tags.removeDuplicates();
    return tags;
}

QStringList usualPlaceTags() {
    return {"shop=supermarket", "shop=convenience", "amenity=parcel_locker"};
}

std::vector<const ExtractPlace*> Extract::placesWith(const QStringList& anyTags,
                                                     const std::optional<Crop>& crop) const {
    std::vector<const ExtractPlace*> found;
    for (const ExtractPlace& place : places) {
        if (std::ranges::any_of(anyTags, [&](const QString& tag) { return place.tags.contains(tag); }) &&
            (!crop || crop->contains(place.place))) {
            found.push_back(&place);
        }
    }
    return found;
}

Extract readExtract(const QString& path, const ExtractOptions& options, const std::stop_token& stop) {
    ExtractOptions reading = options;
    reading.tags = usualPlaceTags() + options.tags;
    reading.tags.removeDuplicates();
    const auto report = [&](double share) {
        if (options.onProgress) {
            options.onProgress(share);
        }
    };
    reading.onProgress = [&](double share) { report(0.8 * share); };
    try {
        Extract extract =
            ExtractMaker(detail::readOsmContents(path, reading, stop), options, stop).make(reading.tags);
        report(1);
        return extract;
    } catch (const std::bad_alloc&) {
        detail::refuseLargeExtract(ExtractMaker::tr("it does not fit into the memory"));
    }
}

} // namespace relaylab
