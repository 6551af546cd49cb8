#include "ui/explore/journey/leg_text.h"

#include "core/io/text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

QString number(double value) {
    return QString::number(value, 'g', 3).replace(u'-', u'−');
}

QString tableRow(const QString& name, const QString& working, const QString& amount) {
    return QStringLiteral("<tr><td style='white-space:pre'>%1</td><td style='color:%2'>%3</td><td "
                          "align='right' style='white-space:pre'><b>%4</b></td></tr>")
        .arg(name, theme().muted.name(), working, amount);
}

QString costTable(const Parameters& parameters, const LegExplanation& explanation) {
    const Leg& leg = explanation.quote.leg;
    const Conditions& mean = explanation.quote.mean;
    const CostParts& parts = explanation.parts;
    const bool flies = leg.mode == Mode::Drone;
    const QString price = flies ? number(parameters.drone.energyPerMinute * parameters.drone.pricePerEnergy)
                                : number(parameters.vehicle.pricePerMinute);
    const QString severity = number(parameters.weatherScale) + u'×' + number(mean.level);
    const QString weather =
        (flies ? QStringLiteral("e<sup>−%1</sup> = %2") : QStringLiteral("1 / ln(e + e<sup>%1</sup>) = %2"))
            .arg(severity, number(explanation.weatherFactor));
    const double ideal = idealFlow(parameters, leg.mode);
    const QString flow = QStringLiteral("e<sup>−(%1 %2 %3)²</sup> = %4")
                             .arg(number(mean.flow), ideal >= 0 ? QStringLiteral("−") : QStringLiteral("+"),
                                  number(std::abs(ideal)), number(explanation.flowFactor));
    const QString speedFactor = Wording::tr("speed factor %1 (Eq. %2)");
    // Each part is a difference of rounded sums, so that the column adds up as it is shown.
    const double withWeather = parts.distance + parts.weather;

    QString rows = tableRow(
        Wording::tr("Distance"),
        Wording::tr("%1 km at %2 km/h, for %3 a minute").arg(fixed(leg.km), number(mean.speedKmh), price),
        fixed(parts.distance));
    rows += tableRow(Wording::tr("Weather"), speedFactor.arg(weather).arg(flies ? 4 : 3),
                     signedFixed(shownDifference(withWeather, parts.distance)));
    rows += tableRow(Wording::tr("Flow"), speedFactor.arg(flow).arg(flies ? 5 : 6),
                     signedFixed(shownDifference(withWeather + parts.flow, withWeather)));
    if (parts.minimum > 0) {
        rows += tableRow(Wording::tr("Minimum"), Wording::tr("a leg takes at least one minute"),
                         signedFixed(shownDifference(leg.cost, withWeather + parts.flow)));
    }
    const QString total = Wording::tr("%1 min × %2, over %n slot(s)", nullptr, explanation.quote.slotCount)
                              .arg(fixed(leg.minutes()), price);
    rows += tableRow("<b>" + Wording::tr("Cost") + "</b>", total, fixed(leg.cost));
    return "<table width='100%' cellpadding='2' cellspacing='0'>" + rows + "</table>";
}

QString otherModeSentence(const Parameters& parameters, const LegExplanation& explanation) {
    const Quote& other = explanation.otherMode;
    const bool isDrone = other.leg.mode == Mode::Drone;
    if (!other.obstacle) {
        return (isDrone ? Wording::tr("A drone would cost %1 (%2) and arrive at %3.")
                        : Wording::tr("A vehicle would cost %1 (%2) and arrive at %3."))
            .arg(fixed(other.leg.cost),
                 signedFixed(shownDifference(other.leg.cost, explanation.quote.leg.cost)),
                 clockText(other.leg.ready()));
    }
    switch (*other.obstacle) {
    case Obstacle::OutOfRange:
        return Wording::tr("A drone cannot go: %1 km needs %2 units of energy, and it has %3 (Eq. 8).")
            .arg(fixed(other.leg.km), fixed(energyNeeded(parameters.drone, other.leg.km)),
                 plainNumber(parameters.drone.energy));
    case Obstacle::TooHeavy:
        return Wording::tr("A drone cannot go: the parcel weighs more than its payload of %1 kg.")
            .arg(plainNumber(parameters.drone.payloadKg));
    case Obstacle::NoFlyZone:
        return Wording::tr("A drone cannot go: the way touches a no-fly zone at that time.");
    case Obstacle::TooSlow:
        break;
    }
    return (isDrone ? Wording::tr("A drone cannot go: it would take more than %1 slots.")
                    : Wording::tr("A vehicle cannot go: it would take more than %1 slots."))
        .arg(parameters.maxLegSlots);
}

/// Empty where the road is only the straight line times the detour.
QString roadSentence(const Scenario& scenario, const LegExplanation& explanation) {
    if (!scenario.streets || explanation.straightKm < 0.01) {
        return {};
    }
    return Wording::tr("By road it is %1 km, which is %2 times the straight %3 km.")
               .arg(fixed(explanation.roadKm), fixed(explanation.roadKm / explanation.straightKm),
                    fixed(explanation.straightKm)) +
           u' ';
}

QString waitSentence(const LegExplanation& explanation) {
    const Leg& leg = explanation.quote.leg;
    const QString wait = durationText(explanation.wait);
    if (explanation.wait == 0) {
        return Wording::tr("The parcel leaves as soon as it is ready.");
    }
    if (!explanation.withoutWaiting) {
        return Wording::tr("The parcel first waits %1, since nothing can leave at %2.")
            .arg(wait, clockText(leg.depart - explanation.wait));
    }
    const Leg& sooner = *explanation.withoutWaiting;
    return (isCheaper(leg.cost, sooner.cost)
                ? Wording::tr("Waiting %1 first saves %2: leaving at %3 would cost %4.")
                : Wording::tr("Waiting %1 first saves nothing (%2): leaving at %3 would cost %4. The two "
                              "stages of the paper can leave such a wait: they time a route for vehicles, "
                              "and keep those departures when they add drones (case 1)."))
        .arg(wait, fixed(sooner.cost - leg.cost), clockText(sooner.depart), fixed(sooner.cost));
}

} // namespace

QString otherModeText(const LegExplanation& explanation) {
    const Quote& other = explanation.otherMode;
    if (other.obstacle) {
        return obstacleText(*other.obstacle);
    }
    return (other.leg.mode == Mode::Drone ? Wording::tr("drone %1") : Wording::tr("vehicle %1"))
        .arg(signedFixed(shownDifference(other.leg.cost, explanation.quote.leg.cost)));
}

QString explanationHtml(const Scenario& scenario, const LegExplanation& explanation) {
    const Parameters& parameters = scenario.parameters;
    return costTable(parameters, explanation) +
           QStringLiteral("<p style='margin:6px 2px'>%1</p><p style='margin:6px 2px'>%2</p>")
               .arg(roadSentence(scenario, explanation) + otherModeSentence(parameters, explanation),
                    waitSentence(explanation));
}

} // namespace relaylab::ui
