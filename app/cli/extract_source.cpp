#include "app/cli/extract_source.h"

#include "core/io/files.h"

namespace relaylab::cli {

void ExtractSource::addOptions(Command& command) {
    command.addText("--streets", "FILE", tr("Streets for the vehicles: an OpenStreetMap extract"),
                    streetsPath_);
    command.addText("--tags", "KEY=VALUE,…",
                    tr("The places of an extract that become points (default shop=supermarket)"),
                    [this](const QString& text) {
                        choice_.tags = naming("--tags", [&] { return parseTags(text); });
                        hasTags_ = true;
                    });
    command.addText(
        "--crop", "W,S,E,N", tr("Take only this rectangle of an extract, in degrees"),
        [this](const QString& text) { choice_.crop = naming("--crop", [&] { return parseCrop(text); }); });
}

void ExtractSource::check(const QString& pointsPath, const Scenario& base) const {
    const bool givesPoints =
        pointsPath.isEmpty() ? !streetsPath_.isEmpty() && base.points.empty() : isExtract(pointsPath);
    if (hasTags_ && !givesPoints) {
        throw FileError(tr("--tags needs an OpenStreetMap extract as --points."));
    }
    if (choice_.crop && !givesPoints && streetsPath_.isEmpty()) {
        throw FileError(tr("--crop needs an OpenStreetMap extract as --streets or --points."));
    }
}

const Extract& ExtractSource::extractAt(const QString& path) {
    if (!isSameFile(path, readPath_)) {
        extract_ = readExtract(path, {.tags = choice_.tags, .crop = choice_.crop});
        readPath_ = path;
    }
    return extract_;
}

Scenario ExtractSource::readPoints(Scenario scenario, const QString& path, const ImportOptions& options,
                                   ImportReport& report) {
    return importPlaces(std::move(scenario), extractAt(path), choice_, options, report);
}

Scenario ExtractSource::readStreets(Scenario scenario, const ImportOptions& options, ImportReport& report) {
    const Extract& extract = extractAt(streetsPath_);
    if (!scenario.points.empty()) {
        return importStreets(std::move(scenario), extract, choice_.crop, report);
    }
    choice_.junctionPoints = options.keep.value_or(usualJunctionPoints);
    return importCity(std::move(scenario), extract, choice_, options, report);
}

} // namespace relaylab::cli
