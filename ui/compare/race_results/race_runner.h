#pragma once

#include "core/experiments/race_analysis.h"
#include "ui/toolkit/worker.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

namespace relaylab::ui {

/// One race at a time, run and analysed on a worker. Its heats go into a folder as they finish, so stopping
/// loses none.
class RaceRunner : public QObject {
    Q_OBJECT

public:
    RaceRunner();

    /// The same race without scripts goes on where it stopped, even on another day. Throws FileError.
    void run(const Race& race);
    /// Shows what the folder holds, and runs nothing. Throws FileError.
    void open(const QString& path);
    void resume();
    void stop();

    /// Without entrants until one has been run or opened.
    [[nodiscard]] const Race& race() const { return race_; }
    [[nodiscard]] const RaceAnalysis& analysis() const { return analysis_; }
    [[nodiscard]] const QString& folderPath() const { return folderPath_; }
    [[nodiscard]] bool isRunning() const { return isRunning_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] bool isUnfinished() const {
        return !race_.entrants.empty() && analysis_.heats < race_.heatCount();
    }
    [[nodiscard]] bool lacksScripts() const;
    [[nodiscard]] std::optional<qint64> secondsLeft() const;

signals:
    void changed();
    void failed(const QString& message);

private:
    void adopt(const Race& race, const QString& path);
    void reread();
    void post(Outbox& outbox, const Race& race, const RaceResults& results);

    Race race_;
    RaceAnalysis analysis_;
    QString folderPath_;
    bool isRunning_ = false;
    int heatsAtStart_ = 0;
    QElapsedTimer sinceStart_;
    QTemporaryDir scratch_;
    int scratchCount_ = 0;
    Worker worker_; ///< last, so that it ends before its folder goes
};

} // namespace relaylab::ui
