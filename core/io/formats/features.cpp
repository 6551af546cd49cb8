#include "core/io/formats/features.h"

#include "core/model/cancellation.h"
#include "core/model/rounding.h"

namespace relaylab::detail {

void Features::countCorners(std::size_t count) {
    constexpr std::size_t mostCorners = 4000000;
    throwIfCancelled(context_.stop);
    if ((corners_ += std::max<std::size_t>(count, 1)) > mostCorners) {
        throw FileError(tr("the file is too large. The limit is %1 corners.").arg(mostCorners));
    }
}

void Features::add(Feature feature) {
    throwIfCancelled(context_.stop);
    const auto isEmpty = [](const Chain& chain) { return chain.empty(); };
    std::erase_if(feature.lines, isEmpty);
    for (Area& area : feature.areas) {
        std::erase_if(area.outlines, isEmpty);
        std::erase_if(area.holes, isEmpty);
    }
    std::erase_if(feature.areas, [](const Area& area) { return area.outlines.empty(); });
    if (kind_ == ImportKind::BaseMap) {
        feature.properties = Properties();
    }
    if (feature.number <= 0) {
        feature.number = static_cast<int>(all_.size()) + 1;
    }
    checkTableSize(std::ssize(all_), cells_ += std::ssize(feature.properties));
    all_.push_back(std::move(feature));
}

std::optional<double> Features::kmPerUnit() const {
    return system.metresPerUnit ? std::optional(*system.metresPerUnit / 1000) : std::nullopt;
}

void Features::forEachPlace(const std::function<void(Position&, const Feature&)>& visit) {
    for (Feature& feature : all_) {
        const auto visitChain = [&](Chain& chain) {
            throwIfCancelled(context_.stop);
            std::ranges::for_each(chain, [&](Position& place) { visit(place, feature); });
        };
        visitChain(feature.points);
        std::ranges::for_each(feature.lines, visitChain);
        for (Area& area : feature.areas) {
            std::ranges::for_each(area.outlines, visitChain);
            std::ranges::for_each(area.holes, visitChain);
        }
    }
}

void Features::settleUnknownSystem() {
    bool areDegrees = true;
    forEachPlace([&](Position& place, const Feature& /*feature*/) {
        areDegrees = areDegrees && system.toDegrees(place).has_value();
    });
    system.kind = areDegrees ? CoordinateSystem::Kind::Degrees : CoordinateSystem::Kind::Planar;
    if (system.name.isEmpty()) {
        context_.warn(areDegrees
                          ? tr("The file names no coordinate system. Its numbers are taken as "
                               "longitude and latitude.")
                          : tr("The file names no coordinate system. Its numbers are taken as planar."));
    } else if (areDegrees) {
        system.isOtherDatum = true;
    } else if (!context_.options.scale) {
        system.metresPerUnit = 1;
        context_.warn(tr("The unit is taken to be the metre. For feet, give a scale of 0.0003048."));
    }
}

void Features::reportSystem() const {
    const QString name = listText({system.name});
    if (isPlanar()) {
        if (!name.isEmpty()) {
            context_.warn(tr("%1 is not converted to longitude and latitude. Its coordinates are taken as "
                             "planar.")
                              .arg(name));
        }
        return;
    }
    if (system.kind != CoordinateSystem::Kind::Degrees) {
        context_.note((system.kind == CoordinateSystem::Kind::Utm ? tr("Converted from UTM (%1).")
                                                                  : tr("Converted from Web Mercator (%1)."))
                          .arg(name));
    }
    if (system.isOtherDatum) {
        context_.warn(tr("The degrees of %1 are taken as those of WGS 84, which may shift the whole map by "
                         "some hundred metres.")
                          .arg(name));
    }
}

void Features::settle() {
    if (system.kind == CoordinateSystem::Kind::Unknown) {
        settleUnknownSystem();
    }
    forEachPlace([this](Position& place, const Feature& feature) {
        if (const auto degrees = system.toDegrees(place)) {
            // A conversion's digits beyond the centimetre would only clutter the preview.
            const Position exact{degrees->longitude, degrees->latitude};
            place = system.kind == CoordinateSystem::Kind::Degrees ? exact : rounded(exact, 7);
        } else if (!isPlanar() || !limits::lineCoefficient.contains(place.x) ||
                   !limits::lineCoefficient.contains(place.y)) {
            const QString numbers =
                QStringLiteral("%1, %2").arg(place.x, 0, 'g', 10).arg(place.y, 0, 'g', 10);
            throw FileError(
                (system.kind == CoordinateSystem::Kind::Degrees
                     ? tr("feature %1 lies at %2: it must be a longitude and a latitude, in degrees.")
                     : tr("feature %1 lies at %2, which is no place in the file's coordinate system."))
                    .arg(QString::number(feature.number), numbers));
        }
    });
    reportSystem();
}

} // namespace relaylab::detail
