#include "core/io/files.h"
#include "core/io/formats/readers.h"

namespace relaylab::detail {
namespace {

SourceTable readFeedTable(Source& source, const QString& name) {
    const QStringList paths = source.entriesEndingIn(u'/' + name);
    if (paths.isEmpty()) {
        throw FileError(Import::tr("the GTFS feed has no %1.").arg(name));
    }
    const QString& path = paths[source.chooseLayer(paths, std::vector<int>(paths.size()))];
    const QByteArray bytes = source.unpack(path);
    source.context.note(Import::tr("Read from the feed: %1.").arg(listText({path})));
    return naming(name, [&] { return readDelimited(decodeText(bytes, source.context), source.context); });
}

} // namespace

SourceTable readGtfsStops(Source& source) {
    return readFeedTable(source, "stops.txt");
}

void readGtfsShapes(Source& source, Features& features) {
    const SourceTable table = readFeedTable(source, "shapes.txt");
    std::map<QString, std::multimap<double, Position>> shapes;
    for (std::size_t index = 1; index < table.rows.size(); ++index) {
        const SourceRow& row = table.rows[index];
        const auto cell = [&](const char* heading) {
            return row.cells.value(table.rows.front().cells.indexOf(QLatin1String(heading)));
        };
        const auto number = [&](const char* heading) {
            bool isNumber = false;
            const double value = cell(heading).toDouble(&isNumber);
            if (!isNumber || !std::isfinite(value)) {
                throw FileError(Import::tr("shapes.txt, row %1: %2 must be a number.")
                                    .arg(QString::number(row.number), QLatin1String(heading)));
            }
            return value;
        };
        features.countCorners(1);
        const Position place{number("shape_pt_lon"), number("shape_pt_lat")};
        shapes[cell("shape_id")].emplace(number("shape_pt_sequence"), place);
    }
    for (const auto& shape : shapes) {
        features.add({.lines = {mapped(shape.second, [](const auto& step) { return step.second; })}});
    }
}

} // namespace relaylab::detail
