#include "app/cli/trials.h"

#include "core/io/file_error.h"

#include <QRegularExpression>

namespace relaylab::cli {

void addFolderOption(Command& command, QString& path) {
    command.addText("--out", "DIR",
                    TrialProgress::tr("The folder for the run. A run that was interrupted goes on in it"),
                    [&path](const QString& text) { path = text; });
    command.require("--out");
}

void addShardOption(Command& command, Shard& shard) {
    command.addText(
        "--shard", "I/N", TrialProgress::tr("Run only part I of N, counted from 1"),
        [&shard](const QString& text) {
            const QRegularExpressionMatch match = QRegularExpression(R"(^(\d{1,6})/(\d{1,6})$)").match(text);
            shard = {match.captured(1).toInt(), match.captured(2).toInt()};
            if (shard.number < 1 || shard.number > shard.count) {
                throw FileError(
                    TrialProgress::tr("--shard is \"%1\": it must be I/N, with I from 1 to N.").arg(text));
            }
        });
}

TrialProgress::TrialProgress(std::size_t known, std::size_t missing, int total)
    : missing_(static_cast<qint64>(missing)) {
    if (known > 0) {
        printNote(tr("%1 of %2 trials are already there.").arg(known).arg(total));
    }
    sinceStart_.start();
}

void TrialProgress::countOne() {
    ++done_;
    if (const qint64 elapsed = sinceStart_.elapsed(); elapsed - lastNote_ > 5000) {
        lastNote_ = elapsed;
        printNote(tr("%1 of %2 trials, about %3 s left")
                      .arg(done_)
                      .arg(missing_)
                      .arg(elapsed * (missing_ - done_) / done_ / 1000));
    }
}

void printNotes(const QStringList& notes) {
    for (const QString& note : notes) {
        if (!note.isEmpty()) {
            printNote(note);
        }
    }
}

void noteTables(int missing, const QString& path) {
    printNote(
        missing > 0
            ? TrialProgress::tr(
                  "%n trial(s) of other shards still missing. The figures are written once all are in %1.",
                  nullptr, missing)
                  .arg(path)
            : TrialProgress::tr("The tables are in %1.").arg(path));
}

} // namespace relaylab::cli
