#include "app/cli/batch_options.h"

#include <QRegularExpression>

namespace relaylab::cli {

void BatchOptions::addFolderTo(Command& command) {
    command.addText("--out", "DIR", tr("The folder for the results. An interrupted run resumes from it"),
                    folderPath_);
    command.require("--out");
}

void BatchOptions::addAllTo(Command& command) {
    addFolderTo(command);
    command.addText(
        "--shard", "I/N", tr("Run only part I of N, counted from 1"), [this](const QString& text) {
            const QRegularExpressionMatch match = QRegularExpression(R"(^(\d{1,6})/(\d{1,6})$)").match(text);
            shard_ = {match.captured(1).toInt(), match.captured(2).toInt()};
            if (shard_.number < 1 || shard_.number > shard_.count) {
                throw FileError(tr("--shard is \"%1\": it must be I/N, with I from 1 to N.").arg(text));
            }
        });
    command.addThreads(threads_);
}

void BatchOptions::noteProgress(std::size_t known, int total, const detail::BatchProgress& progress) {
    if (!progress.secondsLeft) {
        sinceNote_.start();
        if (known > 0) {
            printNote(tr("%1 of %2 trials are already there.").arg(known).arg(total));
        }
    } else if (sinceNote_.hasExpired(5000)) {
        sinceNote_.start();
        printNote(tr("%1 of %2 trials, about %3 s left")
                      .arg(progress.finished)
                      .arg(progress.wanted)
                      .arg(*progress.secondsLeft));
    }
}

void BatchOptions::noteTables(int missing) const {
    printNote(
        missing > 0
            ? tr("%n trial(s) of other shards still missing. The figures are written once all are in %1.",
                 nullptr, missing)
                  .arg(folderPath_)
            : tr("The tables are in %1.").arg(folderPath_));
}

} // namespace relaylab::cli
