#include "core/io/formats/readers.h"
#include "core/io/streets/street_import.h"

namespace relaylab::detail {

void importExtractPlaces(Source& source, Scenario& scenario) {
    if (source.kind != ImportKind::Points) {
        throw FileError(Import::tr("this is an OpenStreetMap extract, which gives only points and streets."));
    }
    const ImportContext& context = source.context;
    const Extract extract = readExtract(source.path, {}, context.stop);
    scenario = importPlaces(std::move(scenario), extract, {}, context.options, context.report, context.stop);
}

} // namespace relaylab::detail
