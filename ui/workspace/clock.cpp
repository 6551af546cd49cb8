#include "ui/workspace/clock.h"

namespace relaylab::ui {

Clock::Clock() {
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Clock::tick);
}

void Clock::setTime(double time) {
    time_ = std::max(0.0, time);
    pause();
}

void Clock::playUntil(double end) {
    end_ = std::max(end, time_);
    sinceTick_.start();
    timer_.start();
    emit changed();
}

void Clock::pause() {
    timer_.stop();
    emit changed();
}

void Clock::setMinutesPerSecond(int speed) {
    minutesPerSecond_ = speed;
    emit changed();
}

void Clock::tick() {
    time_ = std::min(end_, time_ + static_cast<double>(sinceTick_.restart()) * minutesPerSecond_ / 1000);
    if (time_ >= end_) {
        timer_.stop();
    }
    emit changed();
}

} // namespace relaylab::ui
