#include "ui/compare/race/race_cursor.h"

#include <cmath>

namespace relaylab::ui {

RaceCursor::RaceCursor(RaceLaps& laps, const Playback& playback) : laps_(laps), playback_(playback) {
    ticker_.setInterval(33);
    connect(&ticker_, &QTimer::timeout, this, &RaceCursor::tick);
    connect(&laps, &RaceLaps::changed, this, &RaceCursor::changed);
    connect(&laps, &RaceLaps::stopped, this, &RaceCursor::pause);
}

double RaceCursor::first() const {
    if (laps_.isTimed()) {
        return std::pow(10, std::min(0.0, std::ceil(std::log10(last())) - 4));
    }
    return laps_.budget() >= 1000 ? 10 : 1;
}

double RaceCursor::last() const {
    if (!laps_.isTimed()) {
        return laps_.budget();
    }
    double longest = 1;
    for (const Lane& lane : laps_.lanes()) {
        longest = std::max(
            {longest, 1000 * lane.lap.seconds, lane.lap.gains.empty() ? 0 : momentOf(lane.lap.gains.back())});
    }
    return longest;
}

double RaceCursor::now() const {
    const double moment = position_ < 1 ? first() * std::pow(last() / first(), position_) : last();
    return laps_.isTimed() ? moment : std::round(moment);
}

double RaceCursor::momentOf(const Gain& gain) const {
    return laps_.isTimed() ? 1000 * gain.seconds : static_cast<double>(gain.evaluations);
}

std::vector<Standing> RaceCursor::standings() const {
    const auto moment = [this](const Gain& gain) { return momentOf(gain); };
    const double cursor = now();
    std::vector<Standing> standings;
    bool isDecided = true;
    for (const Lane& lane : laps_.lanes()) {
        const std::vector<Gain>& gains = lane.lap.gains;
        const auto end = std::ranges::upper_bound(gains, cursor, {}, moment);
        const bool isBehind = lane.state != Lane::State::Finished && end == gains.end();
        standings.push_back({.gains = {gains.begin(), end}, .isBehind = isBehind});
        isDecided = isDecided && (!isBehind || !lane.isToCome());
    }
    const auto counts = [](const Standing& each) { return !each.isBehind && !each.gains.empty(); };
    for (Standing& own : standings) {
        const auto isAhead = [&](const Standing& other) {
            if (!counts(other)) {
                return false;
            }
            const Gain& mine = own.gains.back();
            const Gain& theirs = other.gains.back();
            return isCheaper(theirs.cost, mine.cost) ||
                   (!isCheaper(mine.cost, theirs.cost) && moment(theirs) < moment(mine));
        };
        if (isDecided && counts(own)) {
            own.rank = 1 + static_cast<int>(std::ranges::count_if(standings, isAhead));
        }
    }
    return standings;
}

void RaceCursor::run() {
    seek(playback_.paceSeconds() > 0 ? 0 : 1);
    if (position_ < 1) {
        play();
    }
}

void RaceCursor::toggle() {
    if (isPlaying()) {
        pause();
        return;
    }
    if (position_ >= 1) {
        position_ = 0;
    }
    laps_.resume();
    play();
}

void RaceCursor::play() {
    sinceTick_.start();
    ticker_.start();
    emit changed();
}

void RaceCursor::pause() {
    ticker_.stop();
    emit changed();
}

void RaceCursor::seek(double position) {
    position_ = std::clamp(position, 0.0, 1.0);
    pause();
}

void RaceCursor::seekMoment(double moment) {
    seek(last() > first() ? std::log(moment / first()) / std::log(last() / first()) : 1);
}

void RaceCursor::tick() {
    // There are several maps to watch, where a single run has one.
    constexpr double slowness = 3;
    const double pace = playback_.paceSeconds() > 0 ? playback_.paceSeconds() : Playback::defaultPaceSeconds;
    const double seconds = static_cast<double>(sinceTick_.restart()) / 1000;
    // An axis of time has no end until the slowest lap has one.
    if (!laps_.isOpen() || (laps_.isTimed() && laps_.isBusy())) {
        return;
    }
    position_ = std::min(1.0, position_ + seconds / (slowness * pace));
    if (position_ >= 1) {
        ticker_.stop();
    }
    emit changed();
}

} // namespace relaylab::ui
