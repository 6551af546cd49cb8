#include "core/course/exercises/makers.h"

#include "core/io/number_text.h"

namespace relaylab::makers {

Scenario letteredCity(const std::vector<Position>& places) {
    Scenario city;
    for (const Position place : places) {
        city.points.push_back(
            {.id = std::string(1, static_cast<char>('A' + city.points.size())), .position = place});
    }
    city.points.back().id = std::string(1, 'Z');
    city.parcels.push_back({"P1", "A", "Z", 8 * minutesPerHour, minutesPerDay - 1});
    return city;
}

Scenario scatteredCity(int innerPoints, Random& random) {
    const double width = drawTenths(random, 19, 23);
    const double column = width / (innerPoints + 1);
    std::vector<Position> places{{0, 0}};
    double side = random.chance(0.5) ? 1 : -1;
    for (int point = 1; point <= innerPoints; ++point) {
        Position place = places.back();
        // Neighbours must not lie on each other on the map.
        while (std::hypot(place.x - places.back().x, place.y - places.back().y) < 2.45) {
            // Two statements, since the order in which arguments are evaluated differs between compilers.
            place.x = point * column + drawTenths(random, -0.3 * column, 0.3 * column);
            place.y = side * drawTenths(random, 0.8, 5.5);
        }
        places.push_back(place);
        if (random.chance(0.75)) {
            side = -side;
        }
    }
    places.push_back({width, 0});
    return letteredCity(places);
}

double drawTenths(Random& random, double lowest, double highest) {
    return random.between(qRound(10 * lowest), qRound(10 * highest)) / 10.0;
}

double asShown(double value, int decimals) {
    return QString::number(value, 'f', decimals).toDouble();
}

Blank numberBlank(const QString& label, double value, double tolerance) {
    return {Blank::Kind::Number, label, plainNumber(value), tolerance};
}

Blank choiceBlank(const QString& label, const QStringList& choices, int right) {
    return {Blank::Kind::Choice, label, QString::number(right + 1), 0, choices};
}

} // namespace relaylab::makers
