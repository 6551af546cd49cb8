#include "core/io/export/plan_report.h"
#include "core/io/file_error.h"
#include "core/io/json_writer.h"
#include "core/io/plan_text.h"
#include "core/io/projection.h"
#include "core/model/rounding.h"
#include "core/model/streets.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

using Json = nlohmann::ordered_json;

/// All that is needed, beside the scenario, to repeat the run.
Json runToJson(const PlanReport& report) {
    Json run{{"planner", nameOf(report.options.planner)},
             {"seed", report.options.seed},
             {"relaylab_version", RELAYLAB_VERSION},
             {"ga", detail::settingsToJson(report.options.ga)},
             {"parameters", detail::parametersToJson(report.scenario.parameters)}};
    if (report.scenario.hasSurprises()) {
        run["policy"] = nameOf(report.options.policy);
    }
    if (runsScript(report.options)) {
        run["script"] = {{"name", report.options.script->name()},
                         {"sha256", report.options.script->digest()}};
    }
    return run;
}

Json legToJson(const Scenario& scenario, const Leg& leg) {
    return {{"from", scenario.points[leg.from].id},
            {"to", scenario.points[leg.to].id},
            {"mode", nameOf(leg.mode)},
            {"depart", leg.depart},
            {"arrive", leg.arrive},
            {"km", leg.km},
            {"cost", leg.cost}};
}

Json lineToJson(const Scenario& scenario, const Leg& leg) {
    std::vector path{scenario.points[leg.from].position, scenario.points[leg.to].position};
    if (scenario.streets && leg.mode == Mode::Vehicle) {
        path = scenario.streets->drivenPath(path.front(), path.back());
    }
    std::vector<std::vector<std::array<double, 2>>> parts(1);
    for (const Position corner : path) {
        const LonLat place = unproject(scenario.geoOrigin.value(), corner);
        const std::array to{rounded(place.longitude, 6), rounded(place.latitude, 6)};
        if (const auto from = parts.back().empty() ? to : parts.back().back();
            std::abs(from[0] - to[0]) > 180) {
            // RFC 7946 cuts a line at the 180th meridian.
            const double edge = std::copysign(180, from[0]);
            const double span = to[0] + 2 * edge - from[0];
            const double latitude = span == 0 ? from[1] : std::lerp(from[1], to[1], (edge - from[0]) / span);
            parts.back().push_back({edge, latitude});
            parts.emplace_back().push_back({-edge, latitude});
        }
        parts.back().push_back(to);
    }
    if (parts.size() == 1) {
        return {{"type", "LineString"}, {"coordinates", parts.front()}};
    }
    return {{"type", "MultiLineString"}, {"coordinates", parts}};
}

Json parcelToJson(const PlanReport& report, const Parcel& parcel, const Plan& plan) {
    Json object{{"id", parcel.id}, {"status", nameOf(plan.status)}};
    if (plan.reason) {
        object["reason"] = reasonText(report.scenario, parcel, plan).toStdString();
    }
    object["cost"] = plan.hasRoute() ? detail::jsonNumber(plan.route.cost()) : Json();
    object["legs"] = mapped(plan.route.legs, [&](const Leg& leg) { return legToJson(report.scenario, leg); });
    if (report.scenario.hasSurprises()) {
        Json& replans = object["replans"] = Json::array();
        for (const Outlook& outlook : plan.outlooks) {
            if (outlook.isReplanned) {
                replans.push_back({{"at", outlook.at}, {"point", report.scenario.points[outlook.point].id}});
            }
        }
    }
    if (isSearch(report.options.planner)) {
        Json& history = object["history"] = Json::array();
        for (const GenerationSummary& summary : plan.history) {
            history.push_back({{"generation", summary.generation},
                               {"best", detail::numberOrNull(summary.bestSoFar)},
                               {"mean", detail::numberOrNull(summary.meanCost)},
                               {"evaluations", summary.evaluations}});
        }
    }
    return object;
}

} // namespace

QByteArray planToJson(const PlanReport& report) {
    Json parcels = Json::array();
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        parcels.push_back(parcelToJson(report, report.parcels[index], report.plans[index]));
    }
    Json file{{"format", "relaylab-plan"}, {"version", 1}};
    file.update(runToJson(report));
    file["parcels"] = std::move(parcels);
    return detail::layOutJson(file);
}

QByteArray planToGeoJson(const PlanReport& report) {
    if (!report.scenario.geoOrigin) {
        throw FileError(
            FileError::tr("GeoJSON needs longitude and latitude, and this scenario has no geo_origin."));
    }
    Json features = Json::array();
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        const Plan& plan = report.plans[index];
        const Json parcel{{"parcel", report.parcels[index].id}, {"status", nameOf(plan.status)}};
        for (const Leg& leg : plan.route.legs) {
            Json properties = parcel;
            properties.update(legToJson(report.scenario, leg));
            properties["from_name"] = report.scenario.points[leg.from].label();
            properties["to_name"] = report.scenario.points[leg.to].label();
            features.push_back({{"type", "Feature"},
                                {"geometry", lineToJson(report.scenario, leg)},
                                {"properties", std::move(properties)}});
        }
        if (plan.route.legs.empty()) {
            features.push_back({{"type", "Feature"}, {"geometry", nullptr}, {"properties", parcel}});
        }
    }
    Json file{{"type", "FeatureCollection"}, {"relaylab", runToJson(report)}};
    if (report.scenario.streets && !report.scenario.streets->credit().empty()) {
        file["attribution"] = report.scenario.streets->credit();
    }
    file["features"] = std::move(features);
    return detail::layOutJson(file);
}

} // namespace relaylab
