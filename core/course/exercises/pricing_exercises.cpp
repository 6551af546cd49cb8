#include "core/course/basics/markup.h"
#include "core/course/exercises/answer_map.h"
#include "core/course/exercises/makers.h"
#include "core/io/number_text.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/model/link_pricer.h"

#include <numeric>

namespace relaylab::makers {
namespace {

/// A chain of three to five legs, some of them in a jam.
Scenario jammedChain(Random& random) {
    std::vector<Position> places{{0, 0}};
    std::vector<Zone> jams;
    for (int legs = random.between(3, 5); legs > 0; --legs) {
        const Position step{drawTenths(random, 4.5, 7), places.size() % 2 == 0 ? -2.0 : 2.0};
        if (random.chance(0.5)) {
            jams.push_back({.kind = ZoneKind::Jam,
                            .centre = places.back() + Position{step.x / 2, step.y / 2},
                            .speedFactor = drawTenths(random, 0.4, 0.8)});
        }
        places.push_back(places.back() + step);
    }
    Scenario city = letteredCity(places);
    city.zones = std::move(jams);
    return city;
}

} // namespace

std::optional<Exercise> priceLeg(Random& random) {
    Scenario city = letteredCity({{0, 0}, {drawTenths(random, 3, 12), 0}});
    city.day.weather = static_cast<double>(random.between(1, 5));
    city.day.vehicleSpeedKmh = 4.0 * random.between(5, 10);
    const Mode mode = modes.at(random.below(2));
    const Network network(std::make_shared<const Scenario>(city));
    const Quote quote = LinkPricer(network, 0, 1, 1).quote(mode, city.parcels.front().release);
    const double km = asShown(quote.leg.km, 1);
    const double weather = asShown(weatherFactor(city.parameters, mode, quote.mean.level), 2);
    const double flow = asShown(flowFactor(city.parameters, mode, quote.mean.flow), 2);
    const double byHand = minutesPerHour * km / (quote.mean.speedKmh * weather * flow);
    if (quote.obstacle || std::abs(byHand / quote.minutes - 1) > 0.005 || flow == 1) {
        return std::nullopt;
    }
    const QString speed = fixed(quote.mean.speedKmh, 0);
    const QString price = plainNumber(pricePerMinute(city.parameters, mode));
    const QString table = markupTable({{Text::tr("The leg goes by"), modeText(mode)},
                                       {Text::tr("Distance"), Text::tr("%1 km").arg(fixed(km))},
                                       {Text::tr("Full speed"), Text::tr("%1 km/h").arg(speed)},
                                       {Text::tr("Weather factor"), fixed(weather, 2)},
                                       {Text::tr("Flow factor"), fixed(flow, 2)},
                                       {Text::tr("Price of a minute"), price}});
    constexpr double tolerance = 0.02;
    return Exercise{
        .task =
            {Text::tr(
                 "How many minutes does this leg take, and what does it cost? Answers within 2 % count."),
             table,
             Text::tr(
                 "minutes = [60 × distance | full speed × weather × flow]        cost = minutes × price")},
        .working = {Text::tr("Weather and flow leave the carrier %1 km/h, and each of its minutes costs %2.")
                        .arg(fixed(quote.mean.speedKmh * weather * flow), price),
                    table,
                    Text::tr("minutes = [60 × %1 | %2 × %3 × %4] ≈ %5        cost = %5 × %6 ≈ %7")
                        .arg(fixed(km), speed, fixed(weather, 2), fixed(flow, 2), fixed(quote.minutes), price,
                             fixed(quote.leg.cost))},
        .blanks = {numberBlank(Text::tr("Minutes"), quote.minutes, tolerance * quote.minutes),
                   numberBlank(Text::tr("Cost"), quote.leg.cost, tolerance * quote.leg.cost)}};
}

std::optional<Exercise> droneWins(Random& random) {
    std::vector<Position> corners;
    for (const int corner : random.distinct(4, 4)) {
        const double x = drawTenths(random, 6.5, 11);
        const double y = drawTenths(random, 2.6, 3.4);
        corners.push_back({corner % 2 == 0 ? x : -x, corner < 2 ? y : -y});
    }
    Scenario city = letteredCity({{0, 0}, corners[0]});
    const double factor = drawTenths(random, 0.4, 0.6);
    city.zones = {{.kind = ZoneKind::Jam, .centre = corners[1], .radiusKm = 1.5, .speedFactor = factor},
                  {.kind = ZoneKind::Storm, .centre = corners[2], .radiusKm = 1.8},
                  {.kind = ZoneKind::NoFly, .centre = corners[3], .radiusKm = 1.8}};
    const Snapshot map = std::make_shared<const Scenario>(std::move(city));
    const auto flies = [map](const QString& given) {
        const auto place = placeNamed(given);
        return place && mapWithPlace(map, *place).route.droneLegs() > 0;
    };
    const QString solution = placeText(corners[1]);
    if (flies(placeText(corners[0])) || !flies(solution)) {
        return std::nullopt;
    }
    return Exercise{.task = {Text::tr("The parcel goes straight from A to Z, by the cheaper carrier. "
                                      "Where must Z lie for that to be the drone?")},
                    .working = {Text::tr(
                        "A drone costs more a minute, so it wins only where vehicles crawl: on a leg that "
                        "touches the jam. A storm slows it most, and a no-fly zone bars it.")},
                    .map = map,
                    .blanks = {{.kind = Blank::Kind::Place, .solution = solution, .judge = flies}}};
}

std::optional<Exercise> stageTwoCase(Random& random) {
    const Network network(std::make_shared<const Scenario>(jammedChain(random)));
    const Scenario& city = network.scenario();
    const Trip trip = tripOf(city, city.parcels.front()).value();
    Genes genes(city.points.size() - 2);
    std::iota(genes.begin(), genes.end(), 1);
    LegCache legs(network, trip.weightKg);
    const StageTwo stages =
        stageTwo(legs, trip, stageOne(legs, trip, genes).value(), city.ga.changeThreshold);

    std::vector<QStringList> given{{Text::tr("Leg"), modeText(Mode::Vehicle), modeText(Mode::Drone)}};
    std::vector<QStringList> worked = given;
    double saving = 0;
    for (const Leg& leg : stages.byVehicle.legs) {
        const double driven = asShown(leg.cost, 1);
        const double flown = asShown(legs.leg(leg.from, leg.to, Mode::Drone, leg.depart).value().cost, 1);
        if (driven == flown) {
            return std::nullopt;
        }
        saving += std::max(0.0, driven - flown);
        given.push_back({pointLabel(city, leg.from) + QStringLiteral(" → ") + pointLabel(city, leg.to),
                         fixed(driven), fixed(flown)});
        QString& cheaper = worked.emplace_back(given.back())[flown < driven ? 2 : 1];
        cheaper = "**" + cheaper + "**";
    }
    const int flownLegs = stages.caseOne.droneLegs();
    const auto allLegs = static_cast<int>(stages.byVehicle.legs.size());
    const double byHand = (1 - std::exp(-saving)) * flownLegs / allLegs;
    if (flownLegs == 0 || fixed(byHand, 2) != fixed(stages.change, 2) ||
        std::abs(stages.change - city.ga.changeThreshold) < 0.04) {
        return std::nullopt;
    }
    return Exercise{
        .task = {Text::tr("These are the costs of a chromosome's legs. In case 1 a drone takes each "
                          "leg that it does cheaper, and the saving is what all of those save. "
                          "Compute CH. Below 0.5, case 2 is tried too."),
                 markupTable(given), Text::tr("CH = [drone legs | legs] × (1 − e^[−saving])")},
        .working =
            {(stages.triedCaseTwo
                  ? Text::tr(
                        "Drones take %1 of the %2 legs and save %3. CH is below 0.5, so case 2 is tried too.")
                  : Text::tr(
                        "Drones take %1 of the %2 legs and save %3. CH is not below 0.5, so case 1 stands."))
                 .arg(flownLegs)
                 .arg(allLegs)
                 .arg(fixed(saving)),
             markupTable(worked),
             QStringLiteral("CH = [%1 | %2] × (1 − e^[−%3]) = %4")
                 .arg(flownLegs)
                 .arg(allLegs)
                 .arg(fixed(saving), fixed(stages.change, 2))},
        .blanks = {numberBlank(QStringLiteral("CH"), stages.change, 0.015),
                   choiceBlank(Text::tr("Then"), {Text::tr("case 1 stands"), Text::tr("case 2 is tried too")},
                               stages.triedCaseTwo ? 1 : 0)}};
}

} // namespace relaylab::makers
