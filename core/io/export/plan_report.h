#pragma once

#include "core/planners/planner.h"

#include <QString>

namespace relaylab {

/// One run of one planner: `plans` has an entry for each of `parcels`.
struct PlanReport {
    const Scenario& scenario;
    PlanOptions options;
    std::span<const Parcel> parcels;
    std::span<const Plan> plans;
};

/// The "relaylab-plan" format, with numbers in full.
QByteArray planToJson(const PlanReport& report);

/// RFC 7946, with a feature for each leg. Throws FileError for a scenario without longitude and latitude.
QByteArray planToGeoJson(const PlanReport& report);

/// "fitness=text population=100 …".
QString settingsText(const GaSettings& settings);

/// "Relay Lab 0.2.0 planner=paper seed=1 fitness=text …", for an export to say where its numbers come from.
/// `seeds` takes the seed's place where they come from several runs.
QString runText(const PlanOptions& options, const QString& seeds = {});

/// A row for each leg.
QByteArray planToCsv(const PlanReport& report);

/// A row for each generation of each parcel.
QByteArray historyToCsv(const PlanReport& report);

/// Writes the points in a form that an import reads back unchanged.
QByteArray pointsToCsv(const Scenario& scenario);

/// Aligned text for a terminal.
QByteArray planToTable(const PlanReport& report);

} // namespace relaylab
