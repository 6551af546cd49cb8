#include "ui/compare/race_results/race_runner.h"

#include "core/io/file_error.h"
#include "core/io/race/race_file.h"
#include "core/io/race/race_folder.h"
#include "core/io/short_digest.h"

#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QThread>
#include <planner_digest.h>

namespace relaylab::ui {

RaceRunner::RaceRunner()
    : worker_([this](const QString& message) {
          // Later, so that the window shows how far the race got behind the message.
          QTimer::singleShot(0, this, [this, message] { emit failed(message); });
          if (isRunning_) {
              QTimer::singleShot(0, this, &RaceRunner::reread);
          }
      }) {
    connect(&worker_, &Worker::delivered, this, [this] {
        isRunning_ = isRunning_ && worker_.isBusy();
        emit changed();
    });
}

void RaceRunner::run(const Race& race) {
    QString path;
    // What a script imports or reads can change unseen, so its heats are not kept for another run.
    if (std::ranges::any_of(race.entrants,
                            [](const Entrant& entrant) { return stampOf(entrant).has_value(); })) {
        if (!scratch_.isValid()) {
            throw FileError(scratch_.errorString());
        }
        path = scratch_.filePath(QString::number(++scratchCount_));
    } else {
        const QString name = detail::shortDigestOf(writeRace(race));
        path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/experiments/" +
               QStringLiteral(RELAYLAB_PLANNER_DIGEST).left(16) + u'/' + name;
    }
    adopt(RaceFolder(path, race).race(), path);
    resume();
}

void RaceRunner::open(const QString& path) {
    adopt(RaceFolder(path).race(), path);
    reread();
}

void RaceRunner::adopt(const Race& race, const QString& path) {
    race_ = race;
    folderPath_ = path;
    analysis_ = {};
}

void RaceRunner::post(Outbox& outbox, const Race& race, const RaceResults& results) {
    outbox.post([this, analysis = analyseRace(race, results)] { analysis_ = analysis; });
}

void RaceRunner::reread() {
    isRunning_ = false;
    worker_.start([this, path = folderPath_](Outbox& outbox) {
        const RaceFolder folder(path);
        post(outbox, folder.race(), folder.results());
    });
    emit changed();
}

void RaceRunner::resume() {
    isRunning_ = true;
    sinceStart_.invalidate();
    worker_.start([this, race = race_, path = folderPath_](Outbox& outbox) {
        RaceFolder folder(path, race, outbox.stop());
        RaceResults results = folder.results();
        post(outbox, race, results);
        outbox.post([this] {
            heatsAtStart_ = analysis_.heats;
            sinceStart_.start();
        });
        QDeadlineTimer rest(0);
        runHeats(
            race, Shard().missingFrom(results, race.heatCount()), QThread::idealThreadCount(),
            [&](int index, HeatResult result) {
                folder.record(index, result);
                results[index] = std::move(result);
                if (rest.hasExpired()) {
                    post(outbox, race, results);
                    // A larger race takes longer to analyse, and must leave most of the time to its runs.
                    rest.setRemainingTime(300 + std::ssize(results) * std::ssize(race.entrants) / 10);
                }
            },
            outbox.stop());
        outbox.post([this, analysis = folder.writeTables()] { analysis_ = analysis; });
    });
    emit changed();
}

void RaceRunner::stop() {
    if (isRunning_) {
        reread();
    }
}

bool RaceRunner::lacksScripts() const {
    return std::ranges::any_of(race_.entrants,
                               [](const Entrant& entrant) { return entrant.absentScript.has_value(); });
}

std::optional<qint64> RaceRunner::secondsLeft() const {
    if (!isRunning_ || !sinceStart_.isValid() || analysis_.heats <= heatsAtStart_) {
        return std::nullopt;
    }
    return sinceStart_.elapsed() * (race_.heatCount() - analysis_.heats) / (analysis_.heats - heatsAtStart_) /
           1000;
}

} // namespace relaylab::ui
