#pragma once

#include "ui/toolkit/jobs.h"
#include "ui/workspace/live_run.h"
#include "ui/workspace/results.h"
#include "ui/workspace/selection.h"

namespace relaylab::ui {

/// Plans the document on a worker, again after every change: first the optimum and the baselines of the
/// shown parcel, then its GA, then the other parcels.
class Planning : public QObject {
    Q_OBJECT

public:
    Planning(Jobs& jobs, const Document& document, const Selection& selection);

    /// The results always belong to the document's present snapshot.
    [[nodiscard]] const Results& results() const { return *results_; }
    /// A table keeps this pointer, since it reads its rows later.
    [[nodiscard]] std::shared_ptr<const Results> sharedResults() const { return results_; }
    [[nodiscard]] const LiveRun& run() const { return *run_; }
    /// A picture keeps this pointer if it must outlast the next edit.
    [[nodiscard]] std::shared_ptr<const LiveRun> sharedRun() const { return run_; }
    [[nodiscard]] Planner planner() const { return planner_; }
    /// The planner to save, since a file never names a script.
    [[nodiscard]] Planner builtInPlanner() const {
        return planner_ == Planner::Script ? plannerBefore_ : planner_;
    }
    [[nodiscard]] Seed seed() const { return seed_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    /// For a moment after a restart, views keep their last picture rather than flash an empty one.
    [[nodiscard]] bool isSettling() const { return settling_.isActive(); }
    /// While held, nothing is planned, so that a lesson can ask a question before it shows the answer.
    [[nodiscard]] bool isHeld() const { return isHeld_; }

    void setPlanner(Planner planner);
    /// Plans with this script, and switches to a planner that can run it. Null switches the script off.
    void setScript(std::shared_ptr<const Script> script);
    /// The live run then searches this problem instead of the shown parcel's route. Null goes back to that.
    void setProblem(std::shared_ptr<const Problem> problem);
    void setSeed(Seed seed);
    void setHeld(bool held);
    /// Runs the GA again with one more chromosome, until the scenario or the parcel changes.
    void introduce(Immigrant immigrant);
    /// Chooses which journey of a surprised parcel is displayed, and at what time. Planning restarts if
    /// another outlook holds at that time.
    void focus(Policy policy, double moment);
    void restart();
    /// Restarts, and forgets the chromosomes that the user has introduced.
    void startOver();
    /// Tells the views of what is known so far.
    void publish();

signals:
    /// The results have been emptied. Views wait for `changed`.
    void restarted();
    /// The planner or the seed has changed.
    void choiceChanged();
    void changed();

private:
    const Document& document_;
    const Selection& selection_;
    Planner planner_ = Planner::Paper;
    Planner plannerBefore_ = Planner::Paper; ///< the planner that a script's search replaced
    std::shared_ptr<const Script> script_;
    std::shared_ptr<const Problem> problem_;
    Seed seed_ = 1;
    std::vector<Immigrant> immigrants_;
    Policy policy_ = Policy::Replan;
    double moment_ = 0;
    bool isHeld_ = false;
    std::shared_ptr<Results> results_;
    std::shared_ptr<LiveRun> run_ = std::make_shared<LiveRun>();
    QTimer settling_;
    StoppableWorker worker_;
};

} // namespace relaylab::ui
