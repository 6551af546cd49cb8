#include "tests/support/map_samples.h"

namespace relaylab::test {

QByteArray kmlWith(const QByteArray& items) {
    return R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>All</name>)" + items +
           "</Document></kml>";
}

QByteArray pin(const QByteArray& name, const QByteArray& place) {
    return "<Placemark><name>" + name + "</name><Point><coordinates>" + place +
           "</coordinates></Point></Placemark>";
}

QByteArray mixedKml() {
    return kmlWith("<Folder>" + pin("<![CDATA[Elm & Co]]>", "\n 15.01, 52.02 ,30\n") + R"(</Folder>
        <Placemark><atom:author><atom:name>Nobody</atom:name></atom:author>
          <ExtendedData><SchemaData><SimpleData name="name">Park</SimpleData></SchemaData></ExtendedData>
          <MultiGeometry><Polygon>
            <innerBoundaryIs><LinearRing><coordinates>15,52 15.02,52 15.02,52.04 15,52.04</coordinates></LinearRing></innerBoundaryIs>
            <outerBoundaryIs><LinearRing><coordinates>15,52 15.04,52 15.04,52.04 15,52.04 15,52</coordinates></LinearRing></outerBoundaryIs>
          </Polygon></MultiGeometry></Placemark>
        <Placemark><gx:Track><gx:coord>15 52 0</gx:coord><gx:coord>15.1 52 0</gx:coord></gx:Track></Placemark>
        <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>)");
}

QByteArray gpxPaths() {
    return R"(<rte><name>Round</name><rtept lat="52" lon="15"><name>Start</name></rtept>
    <rtept lat="52.1" lon="15"><name>End</name></rtept></rte>
    <trk><trkseg><trkpt lat="52" lon="15"/><trkpt lat="52" lon="15.1"/><trkpt lat="52" lon="15.2"/></trkseg></trk>)";
}

QByteArray overpass() {
    return R"({"elements": [
    {"type": "way", "id": 1, "nodes": [1, 2, 3, 4, 1], "tags": {"name": "Hall", "shop": "supermarket"}},
    {"type": "way", "id": 2, "nodes": [1, 2, 99, 3, 4], "tags": {"highway": "service"}},
    {"type": "relation", "id": 1, "tags": {"type": "multipolygon", "name": "Lake"}, "members": [
      {"type": "way", "ref": 7, "role": "outer", "geometry": [{"lon": 15, "lat": 52}, {"lon": 15.03, "lat": 52}]},
      {"type": "way", "ref": 8, "role": "outer", "geometry": [{"lon": 15, "lat": 52}, {"lon": 15, "lat": 52.03}, {"lon": 15.03, "lat": 52}]}]},
    {"type": "way", "id": 3, "center": {"lon": 15.05, "lat": 52.05}, "nodes": [50, 51], "tags": {"name": "Mall"}},
    {"type": "node", "id": 1, "lon": 15, "lat": 52}, {"type": "node", "id": 2, "lon": 15.04, "lat": 52},
    {"type": "node", "id": 3, "lon": 15.04, "lat": 52.04, "tags": {"entrance": "main"}},
    {"type": "node", "id": 4, "lon": 15, "lat": 52.04}]})";
}

QByteArray topology() {
    return R"({"transform": {"scale": [0.01, 0.01], "translate": [15, 52]},
    "arcs": [[[0, 0], [4, 0], [0, 4]], [[0, 0], [0, 4], [4, 0]]],
    "objects": {
      "districts": {"type": "GeometryCollection", "geometries": [{"type": "Polygon", "arcs": [[0, -2]], "properties": {"name": "Old Town"}}]},
      "shops": {"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [1, 2], "properties": {"name": "Elm"}}]}},
    "type": "Topology"})";
}

QByteArray pointIn(const QByteArray& system, const QByteArray& place) {
    return R"({"type": "Feature", "crs": {"type": "name", "properties": {"name": ")" + system +
           R"("}}, "properties": {"name": "Elm"}, "geometry": {"type": "Point", "coordinates": [)" + place +
           "]}}";
}

QByteArray smallExtract() {
    return R"(<osm version="0.6">
        <node id="1" lon="15.01" lat="52.02"><tag k="shop" v="supermarket"/><tag k="name" v="Elm"/></node>
        <node id="2" lon="15.02" lat="52.03"><tag k="amenity" v="bench"/></node>
        <node id="3" lon="15.03" lat="52.04"><tag k="shop" v="supermarket"/><tag k="name" v="Oak"/></node>
        </osm>)";
}

} // namespace relaylab::test
