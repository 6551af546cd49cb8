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

    /// Always of the document's present snapshot.
    [[nodiscard]] const Results& results() const { return *results_; }
    /// For a table that reads its rows later.
    [[nodiscard]] std::shared_ptr<const Results> sharedResults() const { return results_; }
    [[nodiscard]] const LiveRun& run() const { return *run_; }
    /// For a picture that must outlast the next edit.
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
    /// While held, nothing is planned, so that a lesson can ask before it shows.
    [[nodiscard]] bool isHeld() const { return isHeld_; }

    void setPlanner(Planner planner);
    /// Also chooses a planner that runs it. Null goes back to the built-in ones.
    void setScript(std::shared_ptr<const Script> script);
    /// The live run then searches this problem instead of the shown parcel's route. Null goes back to that.
    void setProblem(std::shared_ptr<const Problem> problem);
    void setSeed(Seed seed);
    void setHeld(bool held);
    /// Runs the GA again with one more chromosome, until the scenario or the parcel changes.
    void introduce(Immigrant immigrant);
    /// Which journey of a surprised parcel is on show, and at what time. It restarts where that is another
    /// outlook.
    void focus(Policy policy, double moment);
    void restart();
    /// Also forgets the chromosomes that were introduced.
    void startOver();
    /// Tells the views of what is known so far.
    void publish();

signals:
    /// The results have been emptied. Views wait for `changed`.
    void restarted();
    /// The planner or the seed.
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
