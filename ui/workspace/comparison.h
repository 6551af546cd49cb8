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
    };

    Comparison(Jobs& jobs, const Planning& planning, const ViewState& view);

    [[nodiscard]] const Entry& of(Planner planner) const { return entries_.at(planner); }
    [[nodiscard]] bool isBusy() const {
        return worker_.isBusy() || (isWanted() && !hasStarted_ && !isStopped_);
    }

    void stop();
    void clear();
    void startIfWanted();

signals:
    void changed();

private:
    [[nodiscard]] bool isWanted() const;

    const Planning& planning_;
    const ViewState& view_;
    std::map<Planner, Entry> entries_;
    bool hasStarted_ = false;
    bool isStopped_ = false; ///< until the next run, or until it is shown anew
    StoppableWorker worker_;
};

/// The optimum leads, then come the searches, and then the rules.
std::vector<Planner> comparedPlanners();

} // namespace relaylab::ui
