#pragma once

#include <QObject>
#include <QTimer>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace relaylab::ui {

/// Carries one job's results to the window. Nobody reads the outbox of a job that has been replaced, so a
/// stale result is never shown.
class Outbox {
public:
    [[nodiscard]] std::stop_token stop() const { return stopSource_.get_token(); }
    /// `delivery` runs on the window's thread. It should capture plain values.
    void post(std::function<void()> delivery);

private:
    friend class Worker;

    std::stop_source stopSource_;
    std::mutex mutex_;
    std::vector<std::function<void()>> deliveries_;
    bool isDone_ = false;
    std::optional<QString> failure_;
};

/// A thread that runs the latest job it was given. The window drains the job's outbox on its own timer.
class Worker : public QObject {
    Q_OBJECT

public:
    using Job = std::function<void(Outbox&)>;

    using OnFailure = std::function<void(const QString& message)>;

    /// Every worker needs a handler for its failures. `onFailure` runs on the window's thread.
    explicit Worker(OnFailure onFailure);
    ~Worker() override;

    /// Cancels the previous job, without waiting for it to end.
    void start(Job job);
    void cancel();
    [[nodiscard]] bool isBusy() const { return outbox_ != nullptr; }

signals:
    /// Emitted after each group of deliveries, and when the job has ended.
    void delivered();
    void busyChanged();

private:
    void serve(const std::stop_token& quit);
    void drain();

    OnFailure onFailure_;
    std::shared_ptr<Outbox> outbox_;
    QTimer timer_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::function<void()> waiting_;
    std::jthread thread_; ///< last, so that it is joined while the others still exist
};

} // namespace relaylab::ui
