#include "core/io/export/csv.h"
#include "core/io/export/plan_report.h"
#include "core/io/plan_text.h"
#include "core/io/projection.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"
#include "core/model/rounding.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

const QStringList& runHeadings() {
    static const QStringList headings{"planner", "seed", "settings", "relaylab_version"};
    return headings;
}

QString optionsText(const PlanOptions& options) {
    QString text = settingsText(options.ga);
    if (runsScript(options)) {
        text += " script=" + oneLine(options.script->name());
    }
    if (options.policy != PlanOptions().policy) {
        text += " policy=" + toQString(nameOf(options.policy));
    }
    if (!options.immigrants.empty() && isGenetic(options.planner)) {
        text += " introduced_routes=" + QString::number(options.immigrants.size());
    }
    return text;
}

/// The run's details go on every row, so that they survive sorting and filtering.
Csv& addRun(Csv& csv, const PlanReport& report, const QString& settings) {
    return csv.cells(nameOf(report.options.planner), QString::number(report.options.seed), settings,
                     RELAYLAB_VERSION);
}

} // namespace

QString settingsText(const GaSettings& settings) {
    QStringList parts{"fitness=" + toQString(nameOf(settings.fitness))};
    for (const Setting& setting : allSettings()) {
        if (setting.key != "fitness" && !(setting.isOptional && setting.isUsualIn(settings))) {
            parts << toQString(setting.key) + u'=' + settingWord(setting, setting.get(settings));
        }
    }
    return parts.join(u' ');
}

QString runText(const PlanOptions& options, const QString& seeds) {
    // Otherwise a reader would take best_timing, which only the memetic GA reads, for the run's timing.
    PlanOptions explicitly = options;
    if (isSearch(options.planner)) {
        explicitly.ga.timing = timingOf(options);
    }
    return QStringLiteral("Relay Lab " RELAYLAB_VERSION " planner=%1 seed=%2 %3")
        .arg(toQString(nameOf(options.planner)), seeds.isEmpty() ? QString::number(options.seed) : seeds,
             optionsText(explicitly));
}

QByteArray planToCsv(const PlanReport& report) {
    const QString settings = optionsText(report.options);
    Csv csv(QStringList{"parcel", "status", "parcel_cost", "leg", "from", "from_name", "to", "to_name",
                        "mode", "depart", "arrive", "km", "cost", "reason"} +
            runHeadings() + QStringList{"depart_time", "arrive_time"});
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        const Plan& plan = report.plans[index];
        // A parcel without legs still gets its row.
        for (std::size_t place = 0; place < std::max<std::size_t>(1, plan.route.legs.size()); ++place) {
            csv.cells(report.parcels[index].id, nameOf(plan.status),
                      plan.hasRoute() ? std::optional(plan.route.cost()) : std::nullopt);
            QString departure;
            QString arrival;
            if (place < plan.route.legs.size()) {
                const Leg& leg = plan.route.legs[place];
                const Point& from = report.scenario.points[leg.from];
                const Point& to = report.scenario.points[leg.to];
                csv.cells(place + 1, from.id, from.label(), to.id, to.label(), nameOf(leg.mode));
                csv.cells(leg.depart, leg.arrive, leg.km, leg.cost);
                departure = clockText(leg.depart);
                arrival = clockText(readyAfter(leg.arrive));
            } else {
                constexpr int legColumns = 10;
                for (int column = 0; column < legColumns; ++column) {
                    csv.number({});
                }
            }
            csv.text(reasonText(report.scenario, report.parcels[index], plan));
            // The clock times come last, so that a script which counts columns finds the others where they
            // were.
            addRun(csv, report, settings).text(departure).text(arrival).endRow();
        }
    }
    return csv.bytes();
}

QByteArray historyToCsv(const PlanReport& report) {
    const QString settings = optionsText(report.options);
    Csv csv(QStringList{"parcel", "generation", "best", "mean"} + runHeadings() + QStringList{"evaluations"});
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        for (const GenerationSummary& summary : report.plans[index].history) {
            csv.cells(report.parcels[index].id, summary.generation, summary.bestSoFar, summary.meanCost);
            addRun(csv, report, settings).number(summary.evaluations).endRow();
        }
    }
    return csv.bytes();
}

QByteArray pointsToCsv(const Scenario& scenario) {
    const auto& origin = scenario.geoOrigin;
    Csv csv(origin
                ? QStringList{"id", "name", "activity", "longitude", "latitude", "centre_lon", "centre_lat"}
                : QStringList{"id", "name", "activity", "x_km", "y_km"});
    for (const Point& point : scenario.points) {
        csv.cells(point.id, point.name, point.activity);
        if (origin) {
            // Ten decimals are a hundredth of a millimetre, so an import gives the same km again.
            const LonLat place = unproject(*origin, point.position);
            csv.cells(rounded(place.longitude, 10), rounded(place.latitude, 10), origin->longitude,
                      origin->latitude);
        } else {
            csv.cells(point.position.x, point.position.y);
        }
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace relaylab
