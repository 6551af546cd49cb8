#pragma once

#include "core/io/formats/coordinate_system.h"
#include "core/io/import/context.h"

namespace relaylab::detail {

/// Places in a file's own coordinates, with x to the east.
using Chain = std::vector<Position>;

struct Area {
    std::vector<Chain> outlines;
    std::vector<Chain> holes;
};

using Properties = std::vector<std::pair<QString, QString>>;

/// One thing on a map, with its geometry taken apart.
struct Feature {
    Chain points;
    std::vector<Chain> lines;
    std::vector<Area> areas;
    Properties properties;
    int number = 0; ///< as messages cite it
};

/// What every map format is read into, on its way to a table or a base map.
class Features {
    Q_DECLARE_TR_FUNCTIONS(Features)

public:
    Features(ImportKind kind, const ImportContext& context) : kind_(kind), context_(context) {}

    /// Call it before storing corners. A small file can refer to one long line many times, and so exhaust the
    /// memory.
    void countCorners(std::size_t count);
    void add(Feature feature);
    /// Call it after the last feature. It converts all places to degrees, or leaves them planar, and reports
    /// which.
    void settle();

    [[nodiscard]] const std::vector<Feature>& all() const { return all_; }
    [[nodiscard]] bool isPlanar() const { return system.kind == CoordinateSystem::Kind::Planar; }
    [[nodiscard]] std::optional<double> kmPerUnit() const;

    CoordinateSystem system;
    QString credit;

private:
    void forEachPlace(const std::function<void(Position&, const Feature&)>& visit);
    void settleUnknownSystem();
    void reportSystem() const;

    ImportKind kind_;
    const ImportContext& context_;
    std::vector<Feature> all_;
    std::size_t corners_ = 0;
    qsizetype cells_ = 0;
};

/// Turns features into a table, so that their properties can be previewed and chosen like any column.
SourceTable tableOf(const Features& features, ImportKind kind, const ImportContext& context);
void importBaseMap(Scenario& scenario, const Features& features, const ImportContext& context);

} // namespace relaylab::detail
