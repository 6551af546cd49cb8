#include "tests/support/osm_text.h"

#include "core/io/files.h"

namespace relaylab::test {
namespace {

QString tagElements(const QString& tags) {
    QString elements;
    for (const QString& tag : tags.split(u' ', Qt::SkipEmptyParts)) {
        elements += QStringLiteral("<tag k='%1' v='%2'/>").arg(tag.section(u'=', 0, 0), tag.section(u'=', 1));
    }
    return elements;
}

} // namespace

OsmText::Node& OsmText::nodeAt(Position place) {
    return nodes_.try_emplace({place.x, place.y}, Node{nodes_.size() + 1}).first->second;
}

OsmText& OsmText::way(const std::vector<Position>& corners, const QString& tags) {
    QString members;
    for (const Position corner : corners) {
        members += QStringLiteral("<nd ref='%1'/>").arg(nodeAt(corner).id);
    }
    ways_
        << QStringLiteral("<way id='%1'>%2%3</way>\n").arg(ways_.size() + 1).arg(members, tagElements(tags));
    return *this;
}

OsmText& OsmText::node(Position place, const QString& tags) {
    nodeAt(place).tags = tags;
    return *this;
}

OsmText& OsmText::lose(Position corner) {
    nodeAt(corner).isLost = true;
    return *this;
}

QByteArray OsmText::bytes() const {
    QString text = "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n";
    for (const auto& [place, node] : nodes_) {
        if (!node.isLost) {
            text += QStringLiteral("<node id='%1' lon='%2' lat='%3'>%4</node>\n")
                        .arg(node.id)
                        .arg(place.first / 100, 0, 'f', 7)
                        .arg(place.second / 100, 0, 'f', 7)
                        .arg(tagElements(node.tags));
        }
    }
    return (text + ways_.join(QString()) + "</osm>\n").toUtf8();
}

QString OsmText::savedAs(const QString& path) const {
    writeFile(path, bytes());
    return path;
}

OsmText smallTown() {
    OsmText town;
    for (const double line : {0, 1, 2, 3, 4}) {
        const QString tags = line == 2 ? "highway=primary" : "highway=residential";
        town.way({{0, line}, {1, line}, {2, line}, {3, line}, {4, line}}, tags);
        town.way({{line, 0}, {line, 1}, {line, 2}, {line, 3}, {line, 4}}, tags);
    }
    return town.node({0.1, 0.5}, "shop=supermarket name=West")
        .node({3.9, 3.5}, "shop=supermarket name=East")
        .way({{1.1, 1.1}, {1.3, 1.1}, {1.3, 1.3}, {1.1, 1.3}, {1.1, 1.1}}, "shop=supermarket")
        .node({0.5, 1.9}, "shop=convenience name=Corner")
        .node({3.1, 0.5}, "shop=convenience name=Kiosk")
        .way({{2.2, 2.2}, {2.8, 2.2}, {2.8, 2.8}, {2.2, 2.8}, {2.2, 2.2}}, "natural=water");
}

} // namespace relaylab::test
