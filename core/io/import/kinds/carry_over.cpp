#include "core/io/import/kinds/carry_over.h"

#include "core/io/import/kinds/link_editor.h"
#include "core/io/text.h"
#include "core/model/streets.h"

#include <set>

namespace relaylab::detail {
namespace {

struct Successor {
    std::string id;
    bool hasMoved = false;
};

using Successors = std::map<std::string, Successor>;

/// Matches each old point's id to the new point that has its id, its place or its name.
Successors findSuccessors(const Scenario& before, const Scenario& scenario, bool hasOwnIds) {
    Successors successors;
    std::set<std::string> taken;
    const auto pair = [&](const std::function<bool(const Point&, const Point&)>& isSame) {
        for (const Point& old : before.points) {
            const auto found = std::ranges::find_if(scenario.points, [&](const Point& point) {
                return isSame(old, point) && !taken.contains(point.id);
            });
            if (found != scenario.points.end() && !successors.contains(old.id)) {
                taken.insert(found->id);
                successors[old.id] = {found->id, distance(old.position, found->position) > samePlaceKm};
            }
        }
    };
    std::map<std::string, int> oldNames;
    std::map<std::string, int> newNames;
    std::ranges::for_each(before.points, [&](const Point& point) { ++oldNames[point.name]; });
    std::ranges::for_each(scenario.points, [&](const Point& point) { ++newNames[point.name]; });
    pair([&](const Point& old, const Point& point) { return hasOwnIds && old.id == point.id; });
    pair([](const Point& old, const Point& point) {
        return distance(old.position, point.position) <= samePlaceKm;
    });
    pair([&](const Point& old, const Point& point) {
        return old.name == point.name && !old.name.empty() && oldNames[old.name] == 1 &&
               newNames[old.name] == 1;
    });
    return successors;
}

void carryParcels(const Scenario& before, Scenario& scenario, const Successors& successors, bool isSameCity,
                  const ImportContext& context) {
    const auto follow = [&](ParcelEnd& end) {
        const auto* id = std::get_if<std::string>(&end);
        if (id != nullptr && successors.contains(*id)) {
            end = successors.at(*id).id;
            return true;
        }
        return id == nullptr && isSameCity && scenario.pointOf(end);
    };
    std::vector<Parcel> kept;
    std::set<std::string> ids;
    QStringList dropped;
    for (Parcel parcel : before.parcels) {
        if (kept.size() + scenario.parcels.size() < limits::parcels && follow(parcel.from) &&
            follow(parcel.to)) {
            // An instance that is imported again brings the same parcels.
            if (std::ranges::count(scenario.parcels, parcel) == 0) {
                ids.insert(kept.emplace_back(std::move(parcel)).id);
            }
        } else {
            dropped << toQString(parcel.id);
        }
    }
    if (!kept.empty()) {
        context.note(Import::tr("Kept %n parcel(s) whose ends are among the new points.", nullptr,
                                static_cast<int>(kept.size())));
    }
    if (!dropped.isEmpty()) {
        context.warn(Import::tr("Dropped %n parcel(s) with the old points: %1.", nullptr,
                                static_cast<int>(dropped.size()))
                         .arg(listText(dropped)));
    }
    int number = 0;
    for (Parcel& parcel : scenario.parcels) {
        while (!ids.insert(parcel.id).second) {
            parcel.id = 'P' + std::to_string(++number);
        }
    }
    scenario.parcels.insert(scenario.parcels.begin(), kept.begin(), kept.end());
}

void carryLinks(const Scenario& before, Scenario& scenario, const Successors& successors,
                const ImportContext& context) {
    LinkEditor links(scenario);
    int dropped = 0;
    for (const Link& old : before.links) {
        const auto from = successors.find(old.from);
        const auto to = successors.find(old.to);
        if (from == successors.end() || to == successors.end()) {
            ++dropped;
            continue;
        }
        const bool losesRoad = old.roadKm && (from->second.hasMoved || to->second.hasMoved);
        dropped += losesRoad ? 1 : 0;
        if (!losesRoad || old.vehicleFlow || old.droneFlow) {
            Link& link = links.between(from->second.id, to->second.id);
            link = {link.from,       link.to,       link.roadKm || losesRoad ? link.roadKm : old.roadKm,
                    old.vehicleFlow, old.droneFlow, old.unknownKeys};
        }
    }
    if (dropped > 0) {
        context.warn(
            Import::tr("Dropped the measured values of %n link(s) whose ends are gone or have moved.",
                       nullptr, dropped));
    }
}

} // namespace

void carryOver(const Scenario& before, Scenario& scenario, bool isSameCity, bool hasOwnIds,
               const ImportContext& context) {
    if (!before.points.empty()) {
        context.warn(Import::tr("These replace the scenario's %n point(s).", nullptr,
                                static_cast<int>(before.points.size())));
    }
    const Successors successors = isSameCity ? findSuccessors(before, scenario, hasOwnIds) : Successors();
    carryParcels(before, scenario, successors, isSameCity, context);
    carryLinks(before, scenario, successors, context);
    const auto zones = static_cast<int>(before.zones.size());
    if (isSameCity) {
        if (zones > 0) {
            context.note(Import::tr("Kept %n zone(s).", nullptr, zones));
        }
        return;
    }
    if (zones > 0) {
        context.warn(
            Import::tr("Dropped %n zone(s), since the new points are on another map.", nullptr, zones));
    }
    if (before.baseMap) {
        context.warn(Import::tr("Dropped the base map, since the new points are on another map."));
    }
    if (before.streets) {
        context.warn(Import::tr("Dropped the streets, since the new points are on another map."));
    }
    scenario.zones.clear();
    scenario.baseMap.reset();
    scenario.streets.reset();
}

void noteFarPoints(const Scenario& scenario, const ImportContext& context) {
    QStringList labels;
    double farthest = 0;
    for (const Point& point : scenario.points) {
        if (const double km = scenario.streets ? scenario.streets->join(point.position).km : 0;
            km > farFromStreetKm) {
            labels << toQString(point.label());
            farthest = std::max(farthest, km);
        }
    }
    if (!labels.isEmpty()) {
        context.warn(
            Import::tr("Far from any street, by up to %1 km, which vehicles cross in a straight line: %2.")
                .arg(QString::number(farthest, 'f', 1), listText(labels)));
    }
}

} // namespace relaylab::detail
