#include "ui/compare/race/race_laps.h"

#include "core/planners/cancellation.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

RaceLaps::RaceLaps(const Parts& parts) : parts_(parts) {
    // During a drag the next move would cancel the laps anyway, and the window needs the processor to paint.
    constexpr int pauseMilliseconds = 120;
    gesturePause_.setSingleShot(true);
    gesturePause_.setInterval(pauseMilliseconds);
    connect(&gesturePause_, &QTimer::timeout, this, &RaceLaps::startDue);
    connect(&parts.planning, &Planning::restarted, this, &RaceLaps::followCourse);
    connect(&parts.planning, &Planning::changed, this, &RaceLaps::startDue);
    connect(&parts.jobs, &Jobs::stopped, this, &RaceLaps::stop);
    followCourse();
}

std::vector<Entrant> RaceLaps::entrants() const {
    std::vector<Entrant> entered;
    for (const Lane& lane : lanes_) {
        if (lane.hasEntrant()) {
            entered.push_back(lane.entrant);
        }
    }
    return entered;
}

bool RaceLaps::isOpen() const {
    const Results& results = parts_.planning.results();
    return !course_.isHeld && results.hasRun() &&
           (results.planOf(Planner::Exact) == nullptr || results.optimum());
}

bool RaceLaps::isBusy() const {
    return isOpen() && std::ranges::any_of(lanes_, &Lane::isToCome);
}

void RaceLaps::setField(const std::vector<Starter>& field) {
    if (std::ranges::equal(field, lanes_, {}, {}, &Lane::starter)) {
        return;
    }
    std::vector<Lane> next = lanesOf(field);
    while (workers_.size() < lanes_.size() + next.size()) {
        const auto& worker = workers_.emplace_back(std::make_unique<StoppableWorker>(parts_.jobs));
        connect(worker.get(), &Worker::delivered, this, [this] {
            startDue();
            emit changed();
        });
    }
    auto pool = std::exchange(workers_, {});
    std::size_t spare = lanes_.size();
    for (Lane& lane : next) {
        std::size_t old = 0;
        while (old < lanes_.size() && (!pool[old] || lanes_[old].starter != lane.starter)) {
            ++old;
        }
        if (old < lanes_.size()) {
            Lane& before = lanes_[old];
            std::tie(lane.state, lane.failure, lane.lap, lane.wasAlone) =
                std::tuple(before.state, before.failure, std::move(before.lap), before.wasAlone);
        }
        workers_.push_back(std::move(pool[old < lanes_.size() ? old : spare++]));
    }
    for (auto& worker : pool) {
        if (worker) {
            worker->cancel();
            workers_.push_back(std::move(worker));
        }
    }
    lanes_ = std::move(next);
    startDue();
    emit changed();
}

void RaceLaps::setBudget(int budget) {
    ownBudget_ = budget;
    followCourse();
}

void RaceLaps::setTimed(bool isTimed) {
    isTimed_ = isTimed;
    for (std::size_t place = 0; isTimed && place < lanes_.size(); ++place) {
        if (!lanes_[place].wasAlone) {
            clear(place);
        }
    }
    startDue();
    emit changed();
}

void RaceLaps::stop() {
    std::ranges::for_each(workers_, &Worker::cancel);
    for (Lane& lane : lanes_) {
        if (lane.state == Lane::State::Waiting || lane.state == Lane::State::Running) {
            lane.state = Lane::State::Stopped;
        }
    }
    emit stopped();
    emit changed();
}

void RaceLaps::resume() {
    for (std::size_t place = 0; place < lanes_.size(); ++place) {
        if (lanes_[place].state == Lane::State::Stopped) {
            clear(place);
        }
    }
    startDue();
    emit changed();
}

void RaceLaps::followCourse() {
    const Planning& planning = parts_.planning;
    const Results& results = planning.results();
    if (assign(course_,
               {results.scenario, results.parcelIndex, planning.seed(),
                ownBudget_.value_or(results.scenario->ga.budget()), planning.isHeld(), results.planning})) {
        for (std::size_t place = 0; place < lanes_.size(); ++place) {
            clear(place);
        }
        if (parts_.document.isInGesture()) {
            gesturePause_.start();
        }
        startDue();
        emit changed();
    }
}

void RaceLaps::clear(std::size_t place) {
    if (Lane& lane = lanes_[place]; lane.hasEntrant()) {
        workers_[place]->cancel();
        lane.state = Lane::State::Waiting;
        lane.failure.clear();
        lane.lap = {};
        lane.wasAlone = false;
    }
}

void RaceLaps::startDue() {
    if (!isOpen() || gesturePause_.isActive() ||
        std::ranges::count(lanes_, Lane::State::Waiting, &Lane::state) == 0) {
        return;
    }
    if (!parts_.planning.results().network) {
        if (!parts_.planning.isBusy()) {
            parts_.planning.restart(); // it was stopped before it had the prices and the optimum
        }
        return;
    }
    for (std::size_t place = 0; place < lanes_.size(); ++place) {
        if (lanes_[place].state == Lane::State::Waiting &&
            (!isTimed_ || std::ranges::count(lanes_, Lane::State::Running, &Lane::state) == 0)) {
            start(place);
        }
    }
    emit changed();
}

Lane& RaceLaps::laneOf(const Worker* worker) {
    return lanes_.at(std::ranges::find(workers_, worker, &std::unique_ptr<StoppableWorker>::get) -
                     workers_.begin());
}

void RaceLaps::start(std::size_t place) {
    const Results& results = parts_.planning.results();
    lanes_[place].state = Lane::State::Running;
    for (Lane& lane : lanes_) {
        lane.wasAlone = lane.state == Lane::State::Running ? isTimed_ : lane.wasAlone;
    }
    Worker* worker = workers_[place].get();
    worker->start([this, worker, network = results.network, parcel = results.question(),
                   entrant = lanes_[place].entrant, course = course_](Outbox& outbox) {
        try {
            const Lap lap = runLap(
                *network, parcel, entrant, course.seed, course.budget, outbox.stop(), [&](const Gain& gain) {
                    outbox.post([this, worker, gain] { laneOf(worker).lap.gains.push_back(gain); });
                });
            outbox.post([this, worker, lap] {
                laneOf(worker).lap = lap;
                laneOf(worker).state = Lane::State::Finished;
            });
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            outbox.post([this, worker, message = QString::fromUtf8(error.what())] {
                laneOf(worker).failure = message;
                laneOf(worker).state = Lane::State::Failed;
            });
        }
    });
}

} // namespace relaylab::ui
