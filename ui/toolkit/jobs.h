#pragma once

#include "ui/toolkit/worker.h"

namespace relaylab::ui {

/// All background work of one window: where its failures go, and what Stop ends.
class Jobs : public QObject {
    Q_OBJECT

public:
    /// A failure handler for a plain Worker, which only serves what is already displayed and so goes on after
    /// Stop.
    [[nodiscard]] Worker::OnFailure reporter() {
        return [this](const QString& message) { emit failed(message); };
    }

    [[nodiscard]] bool isBusy() const { return std::ranges::any_of(workers_, &Worker::isBusy); }
    /// Cancels every StoppableWorker. What they have delivered stays.
    void stop();

signals:
    void failed(const QString& message);
    void stopped();
    /// A StoppableWorker has started or ended.
    void busyChanged();

private:
    friend class StoppableWorker;

    std::vector<Worker*> workers_;
};

/// A worker that the user's Stop ends. `jobs` must outlive it.
class StoppableWorker : public Worker {
public:
    explicit StoppableWorker(Jobs& jobs);
    ~StoppableWorker() override;

private:
    Jobs& jobs_;
};

} // namespace relaylab::ui
