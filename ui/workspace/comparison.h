#pragma once

#include "ui/workspace/planning.h"
#include "ui/workspace/runs.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// Every planner on the shown parcel and on all parcels. It works only while something shows it.
class Comparison : public QObject {
    Q_OBJECT

public:
    struct Entry {
        std::optional<Plan> plan; ///< of the shown parcel
        double milliseconds = 0;
        std::optional<Score> score; ///< over all parcels
    };

    Comparison(Jobs& jobs, const Planning& planning, const ViewState& view);

    [[nodiscard]] Entry of(Planner planner) const;
    /// The planner's mean cost over the parcels that every planner delivers. Nothing until all have their
    /// scores, or without such a parcel.
    [[nodiscard]] std::optional<double> commonCost(Planner planner) const;
    [[nodiscard]] bool isBusy() const { return runs_.isBusy(); }

    /// Forgets all runs, so that the next ones are timed anew.
    void clear() { runs_.want({}); }
    /// Asks for the runs that the view shows.
    void follow();

signals:
    void changed();

private:
    [[nodiscard]] RunRequest requestFor(Planner planner, bool isOfAllParcels) const;

    const Planning& planning_;
    const ViewState& view_;
    Runs runs_;
};

/// The optimum leads, then come the searches, and then the rules. Planner::Script stands for any script.
std::vector<Planner> comparedPlanners(const Results& results);
/// The options that a compared planner plans with.
PlanOptions comparedOptions(PlanOptions live, Planner planner);

} // namespace relaylab::ui
