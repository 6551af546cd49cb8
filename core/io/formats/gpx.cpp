#include "core/io/formats/readers.h"
#include "core/io/formats/xml_walker.h"

namespace relaylab::detail {
namespace {

class Gpx {
    Q_DECLARE_TR_FUNCTIONS(Gpx)

public:
    Gpx(Source& source, Features& features)
        : source_(source), features_(features), xml_(source.text(), source.context.stop) {}

    void read() {
        xml_.walk([this](const QString& name) {
            if (name == u"wpt") {
                features_.add(readPoint());
            } else if (name == u"rte" || name == u"trk") {
                readPath();
            } else if (name == u"metadata") {
                xml_.forEachChild([this](const QString& child) {
                    if (child == u"copyright") {
                        features_.credit = xml_.attribute("author");
                    }
                });
            }
        });
        const bool takesStops =
            source_.kind == ImportKind::Points && features_.all().empty() && !stops_.empty();
        if (takesStops) {
            source_.context.note(tr("The file has no waypoints, so the points of its routes are taken."));
            std::ranges::move(tracks_, std::back_inserter(stops_));
        } else {
            std::ranges::move(tracks_, std::back_inserter(routes_));
        }
        for (Feature& feature : takesStops ? stops_ : routes_) {
            features_.add(std::move(feature));
        }
    }

private:
    Position readPlace() {
        features_.countCorners(1);
        if (xml_.attribute("lon").isEmpty() || xml_.attribute("lat").isEmpty()) {
            xml_.refuse(tr("a point needs both lat and lon"));
        }
        return {xml_.number(xml_.attribute("lon")), xml_.number(xml_.attribute("lat"))};
    }

    void readProperty(Feature& feature, const QString& name) {
        if (name == u"name" || name == u"desc" || name == u"cmt" || name == u"type") {
            feature.properties.emplace_back(name, xml_.text());
        }
    }

    Feature readPoint() {
        Feature feature{.points = {readPlace()}};
        xml_.forEachChild([&](const QString& name) { readProperty(feature, name); });
        return feature;
    }

    void readPath() {
        Feature feature;
        Chain route;
        xml_.forEachChild([&](const QString& name) {
            checkTableSize(std::ssize(stops_) + std::ssize(feature.lines), 0);
            if (name == u"rtept") {
                route.push_back(stops_.emplace_back(readPoint()).points.front());
            } else if (name == u"trkseg") {
                Chain& segment = feature.lines.emplace_back();
                xml_.forEachChild([&](const QString& child) {
                    if (child == u"trkpt") {
                        segment.push_back(readPlace());
                    }
                });
            } else {
                readProperty(feature, name);
            }
        });
        std::vector<Feature>& paths = route.empty() ? tracks_ : routes_;
        feature.lines.push_back(std::move(route));
        if (!std::ranges::all_of(feature.lines, &Chain::empty)) {
            checkTableSize(std::ssize(paths), 0);
            paths.push_back(std::move(feature));
        }
    }

    Source& source_;
    Features& features_;
    XmlWalker xml_;
    std::vector<Feature> stops_; ///< the points of the routes
    std::vector<Feature> routes_;
    std::vector<Feature> tracks_;
};

} // namespace

void readGpx(Source& source, Features& features) {
    Gpx(source, features).read();
}

} // namespace relaylab::detail
