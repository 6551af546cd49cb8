#include "ui/workspace/runs.h"

#include "core/model/cancellation.h"

namespace relaylab::ui {

Runs::Runs(Jobs& jobs, OnFailure onFailure) : jobs_(jobs), onFailure_(onFailure) {
    connect(&jobs, &Jobs::stopped, this, &Runs::stop);
}

std::shared_ptr<const Run> Runs::finished(const RunRequest& request) const {
    const auto found = std::ranges::find(entries_, request, &Entry::request);
    return found != entries_.end() && (*found)->state == State::Finished ? *found : nullptr;
}

RunList Runs::allFinished() const {
    RunList runs;
    std::ranges::copy_if(entries_, std::back_inserter(runs),
                         [](const auto& entry) { return entry->state == State::Finished; });
    return runs;
}

bool Runs::isBusy() const {
    return std::ranges::any_of(entries_, [](const auto& entry) { return entry->state <= State::Running; });
}

void Runs::want(const std::vector<RunRequest>& requests, bool isPaused) {
    if (std::exchange(isPaused_, isPaused) == isPaused &&
        std::ranges::equal(requests, entries_, {}, {}, &Entry::request)) {
        return;
    }
    auto stale = std::exchange(entries_, {});
    for (const RunRequest& request : requests) {
        if (const auto known = std::ranges::find(stale, request, &Entry::request); known != stale.end()) {
            entries_.push_back(*known);
            stale.erase(known);
        } else {
            entries_.emplace_back(std::make_shared<Entry>())->request = request;
        }
    }
    for (const auto& entry : stale) {
        end(*entry, State::Stopped);
    }
    startDue();
}

void Runs::setSideBySide(bool isSideBySide) {
    isSideBySide_ = isSideBySide;
    for (const auto& entry : entries_) {
        if (!isSideBySide && !entry->wasAlone) {
            rewind(*entry);
        }
    }
    startDue();
}

void Runs::stop() {
    for (const auto& entry : entries_) {
        if (entry->state <= State::Running) {
            end(*entry, State::Stopped);
        }
    }
    emit changed();
}

void Runs::resume() {
    if (std::ranges::count(entries_, State::Stopped, &Entry::state) == 0) {
        return;
    }
    for (const auto& entry : entries_) {
        if (entry->state == State::Stopped) {
            rewind(*entry);
        }
    }
    startDue();
}

void Runs::end(Entry& entry, State state) {
    entry.state = state;
    if (Worker* worker = std::exchange(entry.worker, nullptr)) {
        worker->cancel();
    }
}

void Runs::rewind(Entry& entry) {
    end(entry, State::Waiting);
    entry = {{{}, entry.request}};
}

void Runs::startDue() {
    for (const auto& entry : entries_) {
        if (entry->state == State::Waiting && !isPaused_ &&
            (isSideBySide_ || std::ranges::count(entries_, State::Running, &Entry::state) == 0)) {
            start(entry);
        }
    }
    emit changed();
}

Worker& Runs::idleWorker() {
    if (const auto idle = std::ranges::find(workers_, false, &Worker::isBusy); idle != workers_.end()) {
        return **idle;
    }
    Worker* worker = workers_.emplace_back(std::make_unique<StoppableWorker>(jobs_)).get();
    connect(worker, &Worker::delivered, this, [this] {
        // The worker itself has told the window of a failure outside the run, such as a thread that did not
        // start.
        for (const auto& entry : entries_) {
            if (entry->worker != nullptr && !entry->worker->isBusy()) {
                end(*entry, State::Failed);
            }
        }
        startDue();
    });
    return *worker;
}

void Runs::start(const std::shared_ptr<Entry>& entry) {
    entry->state = State::Running;
    entry->wasAlone = !isSideBySide_;
    entry->worker = &idleWorker();
    entry->worker->start([this, entry, request = entry->request](Outbox& outbox) {
        try {
            const auto passOn = [&](const Gain& gain) {
                outbox.post([entry, gain] { entry->gains.push_back(gain); });
            };
            outbox.post([entry, run = perform(request, outbox.stop(), {passOn})]() mutable {
                static_cast<Run&>(*entry) = std::move(run);
                entry->state = State::Finished;
                entry->worker = nullptr;
            });
        } catch (const Cancelled&) {
            throw;
        } catch (const std::bad_alloc&) {
            throw; // the worker has words for this
        } catch (const std::exception& error) {
            outbox.post([this, entry, message = QString::fromUtf8(error.what())] { fail(*entry, message); });
        }
    });
}

void Runs::fail(Entry& entry, const QString& message) {
    entry.state = State::Failed;
    entry.failure = message;
    entry.worker = nullptr;
    if (onFailure_ == OnFailure::StopAll) {
        stop();
        emit jobs_.failed(message);
    }
}

} // namespace relaylab::ui
