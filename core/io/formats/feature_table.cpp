#include "core/io/formats/property_table.h"
#include "core/io/streets/rings.h"
#include "core/model/cancellation.h"

#include <QLocale>

namespace relaylab::detail {
namespace {

/// The centre of all areas, less their holes. There must be one.
Position centreOfAreas(const std::vector<Area>& areas, bool isPlanar) {
    const auto wrapped = [isPlanar](double x) { return isPlanar ? x : std::remainder(x, 360); };
    const Position base = areas.front().outlines.front().front();
    const auto offset = [&](Position place) { return Position{wrapped(place.x - base.x), place.y - base.y}; };
    RingSum sum;
    for (const Area& area : areas) {
        std::ranges::for_each(area.outlines, [&](const Chain& ring) { sum.add(ring, false, offset); });
        std::ranges::for_each(area.holes, [&](const Chain& ring) { sum.add(ring, true, offset); });
    }
    const auto [size, moment] = sum;
    return size > 1e-16 ? Position{wrapped(base.x + moment.x / size), base.y + moment.y / size} : base;
}

bool isOnlyLines(const Feature& feature) {
    return feature.points.empty() && feature.areas.empty() && !feature.lines.empty();
}

class FeatureTable {
    Q_DECLARE_TR_FUNCTIONS(FeatureTable)

public:
    explicit FeatureTable(bool isPlanar)
        : isPlanar_(isPlanar), axes_(isPlanar ? QStringList{"x", "y"} : QStringList{"longitude", "latitude"}),
          table_(SourceTable::Origin::Features, axes_) {}

    void add(const Feature& feature) {
        SourceRow row{feature.number};
        for (const auto& [key, text] : feature.properties) {
            // The geometry outranks a property of the same name.
            if (!axes_.contains(key)) {
                table_.set(row, key, text);
            }
        }
        Chain places = feature.points;
        if (!feature.areas.empty()) {
            places.push_back(centreOfAreas(feature.areas, isPlanar_));
        }
        if (isOnlyLines(feature)) {
            setPlace(row, "from ", feature.lines.front().front());
            setPlace(row, "to ", feature.lines.back().back());
        }
        for (const Position place : places) {
            setPlace(row, {}, place);
            table_.add(row);
        }
        if (places.empty()) {
            table_.add(row);
        }
    }

    SourceTable finish(const ImportContext& context) {
        SourceTable table = table_.finish(context);
        table.knownColumns = roles_;
        return table;
    }

private:
    void setPlace(SourceRow& row, const QString& prefix, Position place) {
        for (const auto& [axis, value] : {std::pair{axes_[0], place.x}, {axes_[1], place.y}}) {
            table_.set(row, prefix + axis, QString::number(value, 'g', QLocale::FloatingPointShortest), true);
            roles_[QString(prefix + axis.left(3)).replace(u' ', u'_')] = table_.columnOf(prefix + axis);
        }
    }

    bool isPlanar_;
    QStringList axes_;
    PropertyTable table_;
    std::map<QString, int> roles_;
};

} // namespace

SourceTable tableOf(const Features& features, ImportKind kind, const ImportContext& context) {
    const std::vector<Feature>& all = features.all();
    const auto lines = static_cast<int>(std::ranges::count_if(all, isOnlyLines));
    const bool hasPlaces = std::ranges::any_of(
        all, [](const Feature& feature) { return !feature.points.empty() || !feature.areas.empty(); });
    const bool dropsLines = kind == ImportKind::Points && hasPlaces && lines > 0;
    context.report.hasOnlyLines = !hasPlaces && lines > 0;
    FeatureTable builder(features.isPlanar());
    int polygons = 0;
    for (const Feature& feature : all) {
        throwIfCancelled(context.stop);
        polygons += feature.areas.empty() ? 0 : 1;
        if (!dropsLines || !isOnlyLines(feature)) {
            builder.add(feature);
        }
    }
    if (polygons > 0) {
        context.note(FeatureTable::tr("%n polygon(s) taken by the centre.", nullptr, polygons));
    }
    if (dropsLines) {
        context.warn(
            FeatureTable::tr("%n line(s) left out. Lines can be imported as a base map.", nullptr, lines));
    }
    SourceTable table = builder.finish(context);
    table.kmPerUnit = features.kmPerUnit();
    return table;
}

} // namespace relaylab::detail
