#pragma once

#include "core/io/experiments/batch.h"
#include "ui/toolkit/worker.h"

#include <QDeadlineTimer>
#include <QThread>

namespace relaylab::ui {

/// The folder in which the window keeps a batch. Its name follows from the definition and the planners' code,
/// so asking for the same batch again resumes it.
QString keptFolderFor(const QByteArray& definition);

/// Runs one sweep or race on a worker. Trials go into its folder as they finish, so stopping loses none.
class BatchRunner : public QObject {
    Q_OBJECT

public:
    BatchRunner();

    /// Chooses the batch, and runs nothing yet. Both functions are called on the worker's thread.
    /// `openToRun` takes a stop token, and returns the Folder, ready for more trials. `summarise` takes the
    /// results so far, and returns a function that shows them, which is called on the window's thread.
    template <class Folder, class Open, class Summarise>
    void choose(const QString& path, Open openToRun, Summarise summarise) {
        folderPath_ = path;
        read_ = [=](Outbox& outbox) { outbox.post(summarise(Folder(path).results())); };
        run_ = [this, openToRun, summarise](Outbox& outbox) {
            const std::unique_ptr<Folder> folder = openToRun(outbox.stop());
            QDeadlineTimer rest(0);
            const auto report = [&](const auto& results, const detail::BatchProgress& progress) {
                if (progress.finished <= 1 || rest.hasExpired()) {
                    QElapsedTimer summarising;
                    summarising.start();
                    outbox.post(summarise(results));
                    outbox.post([this, progress] { secondsLeft_ = progress.secondsLeft; });
                    // A large batch takes long to summarise, and most of the time must go to its trials.
                    rest.setRemainingTime(300 + 10 * summarising.elapsed());
                }
            };
            outbox.post(
                summarise(folder->runMissing({}, QThread::idealThreadCount(), report, outbox.stop())));
            std::ignore = folder->writeTables();
        };
    }

    /// Shows what the folder holds, and runs nothing.
    void read() { start(read_, false); }
    /// Runs the trials that the folder lacks, and then writes its tables.
    void resume() { start(run_, true); }
    void stop();

    [[nodiscard]] const QString& folderPath() const { return folderPath_; }
    [[nodiscard]] bool isRunning() const { return isRunning_; }
    /// Whether it is running or reading.
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    /// Adds a sentence on the time that is left, once that is known.
    [[nodiscard]] QString withTimeLeft(const QString& status) const;

signals:
    void changed();
    void failed(const QString& message);

private:
    void start(const Worker::Job& job, bool isRun);

    QString folderPath_;
    Worker::Job read_;
    Worker::Job run_;
    bool isRunning_ = false;
    std::optional<qint64> secondsLeft_;
    Worker worker_;
};

} // namespace relaylab::ui
