#include "ui/toolkit/jobs.h"

namespace relaylab::ui {

void Jobs::stop() {
    std::ranges::for_each(workers_, &Worker::cancel);
    emit stopped();
}

StoppableWorker::StoppableWorker(Jobs& jobs) : Worker(jobs.reporter()), jobs_(jobs) {
    jobs.workers_.push_back(this);
    // Queued, since a worker starts and ends in the middle of its owner's changes.
    connect(this, &Worker::busyChanged, &jobs, &Jobs::busyChanged, Qt::QueuedConnection);
}

StoppableWorker::~StoppableWorker() {
    std::erase(jobs_.workers_, this);
}

} // namespace relaylab::ui
