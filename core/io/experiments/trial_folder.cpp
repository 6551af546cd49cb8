#include "core/io/experiments/trial_folder.h"

#include "core/io/experiments/agreement.h"
#include "core/io/files.h"
#include "core/io/json_parser.h"
#include "core/io/text.h"

#include <nlohmann/json.hpp>

namespace relaylab {

TrialFolder::TrialFolder(const QString& path, const QString& definitionName, Rewrite rewrite)
    : path_(path), folder_(path), definitionPath_(folder_.filePath(definitionName)),
      rewrite_(std::move(rewrite)) {}

void TrialFolder::claim(const QByteArray& definition, const QStringList& tables) const {
    // Try twice, since another shard may be making the folder at the same moment.
    if (path_.isEmpty() || (!folder_.mkpath(".") && !folder_.mkpath("."))) {
        throw FileError(tr("%1: the folder cannot be made.").arg(path_));
    }
    // List the files before looking for the definition, since another shard writes its definition before any
    // table.
    const QStringList found = QDir(path_).entryList(
        tables + QStringList{"journal-*.txt", "experiment.json", "race.json"}, QDir::Files);
    if (QFile::exists(definitionPath_)) {
        requireDefinition(definition);
    } else if (found.isEmpty()) {
        writeFile(definitionPath_, definition);
    } else {
        throw FileError(tr("%1 holds %2, which is not from this experiment. Choose another folder.")
                            .arg(path_, found.front()));
    }
}

void TrialFolder::requireDefinition(const QByteArray& definition) const {
    const QByteArray saved = readFile(definitionPath_);
    if (saved == definition) {
        return;
    }
    const QString difference =
        rewrite_ ? detail::differenceOfSettings(naming(definitionPath_, [&] { return rewrite_(saved); }),
                                                rewrite_(definition))
                 : QFileInfo(definitionPath_).fileName();
    if (!difference.isEmpty()) {
        throw FileError(tr("%1 holds an experiment with other settings: %2. Choose another folder.")
                            .arg(path_, difference));
    }
}

QString TrialFolder::release() const {
    const nlohmann::json definition = readNamed(definitionPath_, detail::parseJson);
    const auto release = definition.find("relaylab_version");
    return release != definition.end() && release->is_string() ? oneLine(release->get<std::string>())
                                                               : QStringLiteral("?");
}

QString TrialFolder::agreementNote(int count) const {
    return tr("%1 is from Relay Lab %2. This release ran %n of its trial(s) again, and got the same results.",
              nullptr, count)
        .arg(path_, release());
}

void TrialFolder::refuseRelease(int index, const QString& difference) const {
    throw FileError(
        tr("%1 is from Relay Lab %2, and this release gets other results. In its trial %3, %4. Use "
           "that release, or start again in another folder.")
            .arg(path_, release(), QString::number(index), difference));
}

void TrialFolder::refuseMerge(const TrialFolder& other, int index, const QString& difference) const {
    throw FileError(tr("%1 cannot be merged into %2, since they hold different results. In its trial %3, %4.")
                        .arg(path_, other.path_, QString::number(index), difference));
}

void TrialFolder::forEachTrial(const std::function<void(int, const QByteArrayList&)>& take) const {
    for (const QFileInfo& entry : QDir(path_).entryInfoList({"journal-*.txt"}, QDir::Files, QDir::Name)) {
        // Line by line, since a journal may outgrow what readFile takes.
        QFile journal(entry.filePath());
        if (!journal.open(QIODevice::ReadOnly)) {
            throw FileError(tr("%1: cannot be read: %2.").arg(journal.fileName(), journal.errorString()));
        }
        for (QByteArray line; !(line = journal.readLine()).isEmpty();) {
            QByteArrayList words = line.trimmed().split(' ');
            const QByteArray checksum = words.takeLast();
            if (!words.isEmpty() && checksum == QByteArray::number(qChecksum(words.join(' ')))) {
                const int index = words.takeFirst().toInt();
                take(index, words);
            }
        }
    }
}

void TrialFolder::record(int index, QByteArrayList words, Shard shard) {
    words.prepend(QByteArray::number(index));
    QByteArray line = words.join(' ');
    line += ' ' + QByteArray::number(qChecksum(line)) + '\n';
    if (!journal_.isOpen()) {
        journal_.setFileName(
            folder_.filePath(QStringLiteral("journal-%1-of-%2.txt").arg(shard.number).arg(shard.count)));
        if (!journal_.open(QIODevice::Append | QIODevice::Unbuffered)) {
            throw FileError(
                tr("%1: cannot be written: %2.").arg(journal_.fileName(), journal_.errorString()));
        }
        line.prepend(journal_.size() > 0 ? "\n" : ""); // ends a line that a kill cut off
    }
    writeAll(journal_, journal_.fileName(), line);
}

} // namespace relaylab
