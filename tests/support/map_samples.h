#pragma once

#include <QByteArray>

/// Small maps as texts. They stand apart from the tests, since moc misreads raw strings like these.
namespace relaylab::test {

QByteArray kmlWith(const QByteArray& items);
QByteArray pin(const QByteArray& name, const QByteArray& place);
/// A point, a polygon with a hole, a track and a link.
QByteArray mixedKml();
/// A route and a track, without the root element.
QByteArray gpxPaths();
/// As `out body; >; out skel;` gives it, with a lake whose shore is two ways.
QByteArray overpass();
/// With the layers "districts" and "shops".
QByteArray topology();
/// GeoJSON that names its coordinate system.
QByteArray pointIn(const QByteArray& system, const QByteArray& place);
/// OpenStreetMap's XML, with the supermarkets Elm and Oak, and a bench.
QByteArray smallExtract();

} // namespace relaylab::test
