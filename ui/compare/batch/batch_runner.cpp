#include "ui/compare/batch/batch_runner.h"

#include "core/io/short_digest.h"
#include "core/io/text.h"

#include <QStandardPaths>
#include <planner_digest.h>

namespace relaylab::ui {

QString keptFolderFor(const QByteArray& definition) {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/experiments/" +
           QStringLiteral(RELAYLAB_PLANNER_DIGEST).left(16) + u'/' + detail::shortDigestOf(definition);
}

BatchRunner::BatchRunner()
    : worker_([this](const QString& message) {
          // The message comes later, so that the window behind it shows how far the batch got.
          QTimer::singleShot(0, this, [this, message] { emit failed(message); });
          stop();
      }) {
    connect(&worker_, &Worker::delivered, this, [this] {
        isRunning_ = isRunning_ && worker_.isBusy();
        emit changed();
    });
}

void BatchRunner::start(const Worker::Job& job, bool isRun) {
    isRunning_ = isRun;
    secondsLeft_.reset();
    worker_.start(job);
    emit changed();
}

void BatchRunner::stop() {
    if (isRunning_) {
        read(); // the journal may hold trials that have not been shown yet
    }
}

QString BatchRunner::withTimeLeft(const QString& status) const {
    if (!isRunning_ || !secondsLeft_) {
        return status;
    }
    const auto seconds = static_cast<int>(*secondsLeft_);
    return tr("%1 About %2 left.")
        .arg(status, seconds < 100 ? tr("%1 s").arg(seconds) : durationText((seconds + 30) / 60));
}

} // namespace relaylab::ui
