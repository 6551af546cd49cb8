#pragma once

#include "ui/workspace/planning.h"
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
        std::vector<std::optional<double>>
            costs; ///< of each parcel that it delivers; they come with the score
    };

    Comparison(Jobs& jobs, const Planning& planning, const ViewState& view);

    [[nodiscard]] const Entry& of(Planner planner) const { return entries_.at(planner); }
    /// Its mean over the parcels that every planner delivers. Nothing until all have their scores, or without
    /// such a parcel.
    [[nodiscard]] std::optional<double> commonCost(Planner planner) const;
    [[nodiscard]] bool isBusy() const {
        return worker_.isBusy() || (isWanted() && !hasStarted() && !isStopped_);
    }

    void stop();
    void clear();
    void startIfWanted();

signals:
    void changed();

private:
    /// Only what is on show is planned, since the searches are dear.
    struct Need {
        std::set<Planner> planners;
        bool scores = false;
    };

    [[nodiscard]] Need need() const;
    [[nodiscard]] bool isWanted() const { return !need().planners.empty(); }
    [[nodiscard]] bool hasStarted() const;

    const Planning& planning_;
    const ViewState& view_;
    std::map<Planner, Entry> entries_;
    Need started_;
    bool isComplete_ = false;
    bool isStopped_ = false; ///< until the next run, or until it is shown anew
    StoppableWorker worker_;
};

/// The optimum leads, then come the searches, and then the rules. Planner::Script stands for any script.
std::vector<Planner> comparedPlanners(const Results& results);
/// The options that one of them plans with.
PlanOptions comparedOptions(PlanOptions live, Planner planner);

} // namespace relaylab::ui
