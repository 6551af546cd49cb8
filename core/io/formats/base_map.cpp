#include "core/io/formats/features.h"
#include "core/io/import/point_spread.h"
#include "core/model/cancellation.h"
#include "core/model/rounding.h"

namespace relaylab::detail {
namespace {

class BaseMapImporter {
    Q_DECLARE_TR_FUNCTIONS(BaseMapImporter)

public:
    BaseMapImporter(Scenario& scenario, const Features& features, const ImportContext& context)
        : scenario_(scenario), features_(features), context_(context) {}

    void run() {
        gather();
        Chain corners;
        forEachPath([&](const Chain& path) { std::ranges::copy(path, std::back_inserter(corners)); });
        constexpr std::size_t mostCorners = 1000000;
        if (corners.empty() || corners.size() > mostCorners) {
            throw FileError(
                tr("a base map needs lines or polygons, with at most %1 corners. This file has %2.")
                    .arg(mostCorners)
                    .arg(corners.size()));
        }
        const double away = features_.isPlanar() ? placePlanar(corners) : placeGeographic(corners);
        context_.note(tr("Found %n feature(s) for the base map.", nullptr, context_.report.count));
        if (points_ > 0) {
            context_.note(tr("%n point(s) left out, as a base map has none.", nullptr, points_));
        }
        if (away > 200) {
            context_.note(tr("The map lies %1 km from the points.").arg(qRound(away)));
        }
        map_.credit =
            (context_.options.credit.isEmpty() ? features_.credit : context_.options.credit).toStdString();
        if (map_.credit.empty()) {
            context_.note(tr("The map has no credit. Most licences ask for one."));
        }
        scenario_.baseMap = std::make_shared<const BaseMap>(std::move(map_));
    }

private:
    void gather() {
        for (const Feature& feature : features_.all()) {
            context_.report.count += feature.lines.empty() && feature.areas.empty() ? 0 : 1;
            points_ += static_cast<int>(feature.points.size());
            std::ranges::copy(feature.lines, std::back_inserter(map_.lines));
            for (const Area& area : feature.areas) {
                std::ranges::copy(area.holes, std::back_inserter(map_.areas.emplace_back(area.outlines)));
            }
        }
    }

    void forEachPath(const std::function<void(Chain&)>& visit) {
        std::ranges::for_each(map_.lines, visit);
        std::ranges::for_each(map_.areas, [&](auto& rings) { std::ranges::for_each(rings, visit); });
    }

    void moveCorners(const std::function<Position(Position)>& toKm) {
        forEachPath([&](Chain& path) {
            throwIfCancelled(context_.stop);
            std::ranges::for_each(path, [&](Position& place) { place = rounded(toKm(place), 3); });
        });
    }

    /// This and placePlanar return the distance in km from the map's middle to the points.
    double placeGeographic(const Chain& corners) {
        if (!scenario_.geoOrigin && !scenario_.points.empty()) {
            throw FileError(tr(
                "the scenario's points have no longitude and latitude, so a map cannot be laid under them."));
        }
        const LonLat middle = middleOf(mapped(corners, [](Position place) {
            return LonLat{place.x, place.y};
        }));
        const GeoOrigin origin = scenario_.geoOrigin.value_or(middle);
        scenario_.geoOrigin = origin;
        moveCorners([&](Position place) { return project(origin, {place.x, place.y}); });
        return distance({}, project(origin, middle));
    }

    double placePlanar(const Chain& corners) {
        if (scenario_.geoOrigin) {
            throw FileError(tr("a planar map cannot be laid under points that have longitude and latitude. "
                               "Save it in WGS 84, UTM or Web Mercator."));
        }
        // The scale may be left over from the points, so the file's own unit comes first.
        const double scale = features_.kmPerUnit().value_or(context_.options.scale.value_or(0));
        const auto [lowest, highest] = boundsOf(corners);
        if (scale <= 0 ||
            std::max({-lowest.x, -lowest.y, highest.x, highest.y}) * scale > limits::coordinate.highest) {
            context_.ask("scale", tr("the map's unit is not known. Choose the scale: 0.001 for metres, or "
                                     "0.0003048 for feet."));
        }
        context_.report.scale = scale;
        const auto toKm = [scale](Position place) { return Position{place.x * scale, place.y * scale}; };
        moveCorners(toKm);
        if (scenario_.points.empty()) {
            return 0;
        }
        context_.warn(tr("The map is taken to be on the same grid as the points."));
        return distance(scenario_.points.front().position, toKm(medianOf(corners)));
    }

    Scenario& scenario_;
    const Features& features_;
    const ImportContext& context_;
    BaseMap map_;
    int points_ = 0;
};

} // namespace

void importBaseMap(Scenario& scenario, const Features& features, const ImportContext& context) {
    BaseMapImporter(scenario, features, context).run();
}

} // namespace relaylab::detail
