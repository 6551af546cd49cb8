#include "ui/toolkit/worker.h"

#include "core/planners/cancellation.h"

#include <system_error>
#include <utility>

namespace relaylab::ui {
namespace {

/// The first results are awaited within a frame; later ones need not come faster than frames do.
constexpr int firstPollMilliseconds = 1;
constexpr int pollMilliseconds = 16;

} // namespace

void Outbox::post(std::function<void()> delivery) {
    const std::scoped_lock lock(mutex_);
    deliveries_.push_back(std::move(delivery));
}

Worker::Worker(OnFailure onFailure) : onFailure_(std::move(onFailure)) {
    Q_ASSERT(onFailure_);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Worker::drain);
}

Worker::~Worker() {
    cancel();
}

void Worker::start(Job job) {
    cancel();
    outbox_ = std::make_shared<Outbox>();
    {
        const std::scoped_lock lock(mutex_);
        waiting_ = [job = std::move(job), outbox = outbox_] {
            std::optional<QString> failure;
            try {
                job(*outbox);
            } catch (const Cancelled&) {
                // Nobody reads the outbox of a job that was cancelled.
            } catch (const std::bad_alloc&) {
                failure = tr("There is not enough memory for this.");
            } catch (const std::exception& error) {
                failure = QString::fromUtf8(error.what());
            } catch (...) {
                failure = tr("The cause is unknown.");
            }
            const std::scoped_lock outboxLock(outbox->mutex_);
            outbox->failure_ = failure;
            outbox->isDone_ = true;
        };
    }
    if (!thread_.joinable()) {
        try {
            thread_ = std::jthread([this](const std::stop_token& quit) { serve(quit); });
        } catch (const std::system_error&) {
            outbox_->failure_ = tr("The system has no room for another thread.");
            outbox_->isDone_ = true;
        }
    }
    wake_.notify_one();
    timer_.start(firstPollMilliseconds);
    emit busyChanged();
}

void Worker::cancel() {
    timer_.stop();
    if (const auto outbox = std::exchange(outbox_, nullptr)) {
        outbox->stopSource_.request_stop();
        emit busyChanged();
    }
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
}

void Worker::serve(const std::stop_token& quit) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, quit, [this] { return waiting_ != nullptr; })) {
        auto job = std::exchange(waiting_, nullptr);
        lock.unlock();
        std::exchange(job, nullptr)();
        lock.lock();
    }
}

void Worker::drain() {
    const std::shared_ptr<Outbox> outbox = outbox_;
    std::unique_lock lock(outbox->mutex_);
    const auto deliveries = std::exchange(outbox->deliveries_, {});
    const bool isDone = outbox->isDone_;
    const std::optional<QString> failure = outbox->failure_;
    lock.unlock();
    if (deliveries.empty() && !isDone) {
        return;
    }
    for (const auto& delivery : deliveries) {
        delivery();
        if (outbox_ != outbox) {
            return; // the delivery started another job
        }
    }
    if (isDone) {
        cancel();
    } else if (timer_.interval() != pollMilliseconds) {
        timer_.start(pollMilliseconds);
    }
    if (failure) {
        onFailure_(*failure);
    }
    emit delivered();
}

} // namespace relaylab::ui
