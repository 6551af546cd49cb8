#pragma once

#include <QElapsedTimer>
#include <QTimer>

namespace relaylab::ui {

/// The time of day that the map, the strip and the zones show, in minutes. It ticks only while it plays.
class Clock : public QObject {
    Q_OBJECT

public:
    Clock();

    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] int minute() const { return static_cast<int>(time_); }
    [[nodiscard]] bool isPlaying() const { return timer_.isActive(); }
    [[nodiscard]] double end() const { return end_; }
    [[nodiscard]] int minutesPerSecond() const { return minutesPerSecond_; }

    /// Setting the time also pauses the clock.
    void setTime(double time);
    void playUntil(double end);
    void pause();
    void setMinutesPerSecond(int speed);

signals:
    void changed();

private:
    void tick();

    double time_ = 0;
    double end_ = 0;
    int minutesPerSecond_ = 15;
    QTimer timer_;
    QElapsedTimer sinceTick_;
};

} // namespace relaylab::ui
