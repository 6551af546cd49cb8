#include "core/io/streets/osm_contents.h"

#include "core/io/file_error.h"
#include "core/io/lists.h"
#include "core/io/text.h"
#include "core/model/cancellation.h"

#include <QFileInfo>
#include <osmium/handler.hpp>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>

namespace relaylab::detail {
namespace {

/// A packed file of this size holds far more nodes than the limit, which would take a while to find out.
constexpr qint64 mostPbfMegabytes = 256;
constexpr std::size_t mostPlaces = 200000;

template <class Item>
void sortById(std::deque<Item>& items) {
    if (!std::ranges::is_sorted(items, {}, &Item::id)) {
        std::ranges::sort(items, {}, &Item::id);
    }
}

class OsmCollector : public osmium::handler::Handler {
    Q_DECLARE_TR_FUNCTIONS(OsmCollector)

public:
    OsmCollector(const ExtractOptions& options, std::stop_token stop)
        : options_(options), stop_(std::move(stop)) {
        for (const QString& tag : options.tags) {
            wanted_.push_back(
                {tag, tag.section(u'=', 0, 0).toStdString(), tag.section(u'=', 1).toStdString()});
        }
    }

    OsmContents read(const QString& path) {
        // libosmium fetches a name that starts like a web address, and no absolute path does.
        const osmium::io::File file(QFile::encodeName(QFileInfo(path).absoluteFilePath()).toStdString(),
                                    formatOf(path));
        if (options_.crop) {
            // A way is kept only if it has a node in the crop. A file may list its nodes last, so they are
            // read first.
            pass(file, osmium::osm_entity_bits::node, 0, 0.5);
            sortById(contents_.nodes);
            pass(file, osmium::osm_entity_bits::way | osmium::osm_entity_bits::relation, 0.5, 1);
        } else {
            pass(file, osmium::osm_entity_bits::nwr, 0, 1);
        }
        contents_.nodes.insert(contents_.nodes.end(), wayNodes_.begin(), wayNodes_.end());
        sortById(contents_.nodes);
        sortById(contents_.ways);
        return std::move(contents_);
    }

    void node(const osmium::Node& node) {
        if (node.visible() && isWanted(node.location())) {
            contents_.nodes.push_back({node.id(), node.location().x(), node.location().y()});
            if (OsmContents::Place* place = addPlace(node, u'n')) {
                place->place = LonLat{node.location().lon(), node.location().lat()};
            }
        }
    }

    void way(const osmium::Way& way) {
        const auto isInCrop = [this](const osmium::NodeRef& node) {
            return isWanted(node.location()) || contents_.findNode(node.ref()) >= 0;
        };
        if (!way.visible() || (options_.crop && std::ranges::none_of(way.nodes(), isInCrop))) {
            return;
        }
        contents_.ways.push_back({way.id(), static_cast<std::uint32_t>(contents_.references.size()),
                                  static_cast<std::uint32_t>(way.nodes().size())});
        for (const osmium::NodeRef& node : way.nodes()) {
            contents_.references.push_back(node.ref());
            if (isWanted(node.location())) {
                wayNodes_.push_back({node.ref(), node.x(), node.y()});
            }
        }
        if (auto road = roadWith(way.tags()); road && isOpenToCars(way.tags())) {
            road->way = way.id();
            contents_.roads.push_back(*road);
        } else if (road) {
            ++contents_.closedWays;
        }
        if (way.tags().has_tag("natural", "coastline")) {
            contents_.coasts.push_back(way.id());
        } else if (isWaterLine(way.tags())) {
            contents_.waterLines.push_back(way.id());
        } else if (isWaterArea(way.tags())) {
            contents_.waters.push_back({.outer = {way.id()}});
        }
        if (OsmContents::Place* place = addPlace(way, u'w')) {
            place->area.outer = {way.id()};
        }
    }

    void relation(const osmium::Relation& relation) {
        if (!relation.visible() || !relation.tags().has_tag("type", "multipolygon")) {
            return;
        }
        OsmContents::Area area;
        for (const osmium::RelationMember& member : relation.members()) {
            if (member.type() == osmium::item_type::way) {
                (std::string_view(member.role()) == "inner" ? area.inner : area.outer)
                    .push_back(member.ref());
            }
        }
        if (OsmContents::Place* place = addPlace(relation, u'r')) {
            place->area = area;
        }
        if (isWaterArea(relation.tags())) {
            contents_.waters.push_back(std::move(area));
        }
    }

private:
    struct WantedTag {
        QString text;
        std::string key;
        std::string value;
    };

    [[nodiscard]] std::string formatOf(const QString& path) const {
        if (QFile file(path); !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
            throw FileError(OsmCollector::tr(
                "there is no such file, or it cannot be read. An extract cannot come from a pipe."));
        }
        std::string format = osmFormatOf(path);
        if (format.empty()) {
            throw FileError(OsmCollector::tr(
                "this is not an OpenStreetMap extract (.osm.pbf, .osm, .osm.gz or .osm.bz2), or it "
                "is cut off near its start."));
        }
        if (format == "pbf" && !options_.crop && QFileInfo(path).size() > mostPbfMegabytes << 20U) {
            refuseLargeExtract(OsmCollector::tr("it has over %1 MB").arg(mostPbfMegabytes));
        }
        return format;
    }

    void pass(const osmium::io::File& file, osmium::osm_entity_bits::type kinds, double start, double end) {
        // A thread for each core of a large machine would take more memory than the map.
        osmium::thread::Pool pool(2);
        osmium::io::Reader reader(file, kinds, pool, osmium::io::read_meta::no);
        if (reader.header().has_multiple_object_versions()) {
            throw FileError(OsmCollector::tr(
                "this file holds the map's history. Use an extract of the map as it is now."));
        }
        if (const osmium::Box box = reader.header().joined_boxes(); box.valid()) {
            contents_.bounds = Crop{box.left(), box.bottom(), box.right(), box.top()};
        }
        const auto size = static_cast<double>(std::max<std::size_t>(1, reader.file_size()));
        while (const osmium::memory::Buffer buffer = reader.read()) {
            throwIfCancelled(stop_);
            osmium::apply(buffer, *this);
            const std::size_t nodes = contents_.nodes.size() + wayNodes_.size();
            if (std::max({nodes, contents_.references.size() / 2, 2 * contents_.ways.size()}) >
                options_.mostNodes) {
                refuseLargeExtract(
                    OsmCollector::tr("it has over %L1 nodes, or ways to match").arg(options_.mostNodes));
            }
            options_.onProgress(
                std::lerp(start, end, std::min(1.0, static_cast<double>(reader.offset()) / size)));
        }
        reader.close();
    }

    [[nodiscard]] bool isWanted(osmium::Location location) const {
        return location.valid() &&
               (!options_.crop || options_.crop->contains({location.lon(), location.lat()}));
    }

    /// Returns null if the object has none of the wanted tags.
    OsmContents::Place* addPlace(const osmium::OSMObject& object, QChar letter) {
        QStringList tags;
        for (const WantedTag& tag : wanted_) {
            if (const char* value = object.tags()[tag.key.c_str()];
                value != nullptr && (tag.value == value || tag.value == "*")) {
                tags << tag.text;
            }
        }
        if (tags.isEmpty()) {
            return nullptr;
        }
        if (contents_.places.size() == mostPlaces) {
            throw FileError(OsmCollector::tr("over %L1 places have these tags. Choose rarer tags, or a crop.")
                                .arg(mostPlaces));
        }
        return &contents_.places.emplace_back(
            OsmContents::Place{letter + QString::number(object.id()),
                               QString::fromUtf8(object.tags().get_value_by_key("name", "")), tags});
    }

    const ExtractOptions& options_;
    std::stop_token stop_;
    std::vector<WantedTag> wanted_;
    OsmContents contents_;
    std::deque<OsmContents::Node> wayNodes_; ///< whose places a way gives itself, as Overpass can
};

} // namespace

int OsmContents::findNode(OsmId id) const {
    const auto found = std::ranges::lower_bound(nodes, id, {}, &Node::id);
    return found != nodes.end() && found->id == id ? static_cast<int>(found - nodes.begin()) : -1;
}

LonLat OsmContents::placeOf(int node) const {
    const osmium::Location location(nodes[node].longitude, nodes[node].latitude);
    return {location.lon(), location.lat()};
}

std::vector<OsmId> OsmContents::referencesOf(OsmId way) const {
    const auto found = std::ranges::lower_bound(ways, way, {}, &Chain::id);
    if (found == ways.end() || found->id != way) {
        return {};
    }
    return {references.begin() + found->first, references.begin() + found->first + found->count};
}

std::vector<int> OsmContents::nodesOf(OsmId way) const {
    return mapped(referencesOf(way), [this](OsmId id) { return findNode(id); });
}

OsmContents readOsmContents(const QString& path, const ExtractOptions& options, const std::stop_token& stop) {
    try {
        return OsmCollector(options, stop).read(path);
    } catch (const FileError&) {
        throw;
    } catch (const Cancelled&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        if (const auto* system = dynamic_cast<const std::system_error*>(&error);
            system != nullptr && system->code() == std::errc::resource_unavailable_try_again) {
            throw FileError(OsmCollector::tr("the system has no room for the threads that read an extract."));
        }
        // libosmium and the libraries below it throw many unrelated types.
        throw FileError(OsmCollector::tr("the extract is cut off or damaged (%1). Download it again.")
                            .arg(oneLine(error.what()).left(200)));
    }
}

void refuseLargeExtract(const QString& cause) {
    throw FileError(
        OsmCollector::tr("the extract is too large for a city: %1. Take a smaller one, or cut a city "
                         "out with a crop (--crop W,S,E,N on the command line).")
            .arg(cause));
}

} // namespace relaylab::detail
