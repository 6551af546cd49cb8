#include "core/model/leg_explanation.h"

namespace relaylab {

LegExplanation explainLeg(const Network& network, const Trip& trip, const Route& route, int index) {
    const Parameters& parameters = network.parameters();
    const Leg& leg = route.legs.at(index);
    const LinkPricer pricer(network, leg.from, leg.to, trip.weightKg);
    const Minute ready = index == 0 ? trip.release : route.legs[index - 1].ready();

    LegExplanation result{.quote = pricer.quote(leg.mode, leg.depart),
                          .otherMode = pricer.quote(otherMode(leg.mode), leg.depart),
                          .wait = leg.depart - ready,
                          .withoutWaiting = pricer.cheaperLeg(ready),
                          .straightKm = pricer.facts().straightKm,
                          .roadKm = pricer.facts().roadKm};
    const Conditions& mean = result.quote.mean;
    result.weatherFactor = weatherFactor(parameters, leg.mode, mean.level);
    result.flowFactor = flowFactor(parameters, leg.mode, mean.flow);

    const double plain = minutesPerHour * leg.km / mean.speedKmh * pricePerMinute(parameters, leg.mode);
    const double inWeather = leg.km > 0 ? plain / result.weatherFactor : 0;
    const double inTraffic = leg.km > 0 ? inWeather / result.flowFactor : 0;
    result.parts = {plain, inWeather - plain, inTraffic - inWeather,
                    isCheaper(inTraffic, leg.cost) ? leg.cost - inTraffic : 0};
    return result;
}

} // namespace relaylab
