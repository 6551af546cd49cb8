#include "core/io/files.h"
#include "core/io/formats/readers.h"
#include "core/io/formats/xml_walker.h"

namespace relaylab::detail {
namespace {

class Kml {
    Q_DECLARE_TR_FUNCTIONS(Kml)

public:
    Kml(Source& source, Features& features)
        : context_(source.context), features_(features), xml_(source.text(), source.context.stop) {}

    void read() {
        xml_.walk([this](const QString& name) { readItem(name); });
        if (links_ > 0 && features_.all().empty()) {
            throw FileError(tr("the file only links to other files, and links are not followed. Export the "
                               "places themselves."));
        }
        if (links_ > 0) {
            context_.warn(tr("%n link(s) to other files not followed.", nullptr, links_));
        }
        if (overlays_ > 0) {
            context_.warn(tr("%n picture(s) left out.", nullptr, overlays_));
        }
    }

private:
    void readItem(const QString& name) {
        links_ += name == u"NetworkLink" ? 1 : 0;
        overlays_ += name.endsWith(u"Overlay") ? 1 : 0;
        if (name == u"Placemark") {
            readPlacemark();
        } else if (name == u"Document" || name == u"Folder") {
            xml_.forEachChild([this](const QString& child) { readItem(child); });
        }
    }

    void readPlacemark() {
        Feature feature;
        if (const QString id = xml_.attribute("id"); !id.isEmpty()) {
            feature.properties.emplace_back("id", id);
        }
        xml_.forEachChild([&](const QString& name) {
            if (name == u"name" || name == u"address") {
                feature.properties.emplace_back(name, xml_.text());
            } else if (name == u"ExtendedData") {
                readData(feature.properties);
            } else {
                readGeometry(feature, name);
            }
        });
        features_.add(std::move(feature));
    }

    void readData(Properties& properties) {
        xml_.forEachChild([&](const QString& name) {
            const QString key = xml_.attribute("name");
            checkTableSize(0, std::ssize(properties));
            if (name == u"SchemaData") {
                readData(properties);
            } else if (name == u"SimpleData") {
                properties.emplace_back(key, xml_.text());
            } else if (name == u"Data") {
                xml_.forEachChild([&](const QString& child) {
                    if (child == u"value") {
                        properties.emplace_back(key, xml_.text());
                    }
                });
            }
        });
    }

    void readGeometry(Feature& feature, const QString& name) {
        if (name == u"Point") {
            std::ranges::copy(readChain(), std::back_inserter(feature.points));
        } else if (name == u"LineString" || name == u"LinearRing" || name == u"Track") {
            feature.lines.push_back(readChain());
        } else if (name == u"Polygon") {
            features_.countCorners(0);
            Area& area = feature.areas.emplace_back();
            xml_.forEachChild([&](const QString& side) {
                xml_.forEachChild([&](const QString& /*ring*/) {
                    (side == u"outerBoundaryIs" ? area.outlines : area.holes).push_back(readChain());
                });
            });
        } else if (name == u"MultiGeometry" || name == u"MultiTrack") {
            xml_.forEachChild([&](const QString& child) { readGeometry(feature, child); });
        }
    }

    Chain readChain() {
        features_.countCorners(0);
        Chain chain;
        xml_.forEachChild([&](const QString& name) {
            if (name == u"coordinates") {
                // Spaces separate two places, but people also put them around the commas.
                const QString text = xml_.text().simplified().replace(", ", ",").replace(" ,", ",");
                for (const QStringView tuple : text.tokenize(u' ', Qt::SkipEmptyParts)) {
                    chain.push_back(placeOf(tuple, u','));
                }
            } else if (name == u"coord") {
                // A track may have moments without a place.
                if (const QString text = xml_.text().simplified(); !text.isEmpty()) {
                    chain.push_back(placeOf(text, u' '));
                }
            }
        });
        return chain;
    }

    Position placeOf(QStringView tuple, QChar separator) {
        if (const qsizetype count = tuple.count(separator); count < 1 || count > 2) {
            xml_.refuse(tr("\"%1\" must be longitude, latitude and perhaps height, with decimal points")
                            .arg(listText({tuple.toString()})));
        }
        features_.countCorners(1);
        const QList<QStringView> numbers = tuple.split(separator);
        return {xml_.number(numbers[0]), xml_.number(numbers[1])};
    }

    const ImportContext& context_;
    Features& features_;
    XmlWalker xml_;
    int links_ = 0;
    int overlays_ = 0;
};

} // namespace

void readKml(Source& source, Features& features) {
    Kml(source, features).read();
}

void readKmz(Source& source, Features& features) {
    constexpr qsizetype mostLayers = 100;
    const QStringList names = source.entriesEndingIn(".kml").mid(0, mostLayers);
    // The main file may be no more than a list of the others.
    const auto fits = mapped(names, [&](const QString& name) {
        return source.zip().startOf(name, 100000).contains("Placemark") ? 1 : 0;
    });
    const QString& name = names[source.chooseLayer(names, fits)];
    Source inner({source.unpack(name)}, source.kind, source.context);
    naming(listText({name}), [&] { readKml(inner, features); });
}

} // namespace relaylab::detail
