#pragma once

#include "core/experiments/run.h"
#include "ui/toolkit/jobs.h"

namespace relaylab::ui {

using RunList = std::vector<std::shared_ptr<const Run>>;

/// The service behind every run other than the live one. Its owner only says which runs it wants. This
/// performs them in the background, keeps them while they are wanted, and drops them once they are not.
class Runs : public QObject {
    Q_OBJECT

public:
    enum class State { Waiting, Running, Finished, Stopped, Failed };
    /// A failure is either reported to the window and stops the other runs, or stays with its own run.
    enum class OnFailure { StopAll, GoOn };

    struct Entry : Run {
        State state = State::Waiting;
        QString failure;
        bool wasAlone = false;    ///< no other run went on beside it, so its seconds can be compared
        Worker* worker = nullptr; ///< only while it is running
    };

    explicit Runs(Jobs& jobs, OnFailure onFailure = OnFailure::StopAll);

    /// One for each wanted request, in their order. A run's gains arrive while it goes on.
    [[nodiscard]] const Entry& at(std::size_t place) const { return *entries_.at(place); }
    /// Null unless that request is wanted and has run to its end.
    [[nodiscard]] std::shared_ptr<const Run> finished(const RunRequest& request) const;
    [[nodiscard]] RunList allFinished() const;
    /// Whether a run is waiting or going on.
    [[nodiscard]] bool isBusy() const;
    [[nodiscard]] bool isComplete() const {
        return std::ranges::count(entries_, State::Finished, &Entry::state) == std::ssize(entries_);
    }

    /// A request that was wanted before keeps its run. With `isPaused`, no run starts until the next call.
    void want(const std::vector<RunRequest>& requests, bool isPaused = false);
    /// Runs usually take turns. Once they do again, those that shared the processor start afresh.
    void setSideBySide(bool isSideBySide);
    /// The window's Stop calls this too. What has been found stays.
    void stop();
    /// Starts the stopped runs afresh.
    void resume();

signals:
    void changed();

private:
    void startDue();
    void start(const std::shared_ptr<Entry>& entry);
    void fail(Entry& entry, const QString& message);
    Worker& idleWorker();
    static void end(Entry& entry, State state);
    static void rewind(Entry& entry);

    Jobs& jobs_;
    OnFailure onFailure_;
    bool isSideBySide_ = false;
    bool isPaused_ = false;
    std::vector<std::shared_ptr<Entry>> entries_;
    std::vector<std::unique_ptr<StoppableWorker>>
        workers_; ///< idle ones stay, as deleting one would wait for its job
};

} // namespace relaylab::ui
