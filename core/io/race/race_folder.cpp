#include "core/io/race/race_folder.h"

#include "core/io/files.h"
#include "core/io/race/race_file.h"
#include "core/io/race/race_tables.h"
#include "core/io/text.h"

#include <QLocale>
#include <QLockFile>

namespace relaylab {
namespace {

constexpr const char* raceFileName = "race.json";

struct AnalysisTable {
    const char* name;
    QByteArray (*write)(const Race&, const RaceAnalysis&);
};

constexpr std::array<AnalysisTable, 3> analysisTables{
    {{"curves.csv", curvesToCsv}, {"ranking.csv", rankingToCsv}, {"tests.csv", duelsToCsv}}};

QStringList raceTableNames() {
    QStringList names{"runs.csv"};
    for (const auto& [name, write] : analysisTables) {
        names << name;
    }
    return names;
}

QByteArray costWord(double cost) {
    return QByteArray::number(cost, 'g', QLocale::FloatingPointShortest);
}

/// The optimum, and for each entrant "evaluations,evaluation,cost,evaluation,cost…".
QByteArrayList heatWords(const HeatResult& result) {
    QByteArrayList words{costWord(result.optimum)};
    for (const Trace& trace : result.traces) {
        QByteArray word = QByteArray::number(qint64{trace.evaluations});
        for (const Trace::Point& gain : trace.gains) {
            word += ',' + QByteArray::number(qint64{gain.evaluations}) + ',' + costWord(gain.cost);
        }
        words << word;
    }
    return words;
}

bool isCost(double cost) {
    return std::isfinite(cost) && cost > 0;
}

std::optional<Trace> readTrace(const QByteArray& word, int budget) {
    const QByteArrayList numbers = word.split(',');
    Trace trace{.evaluations = numbers.front().toLongLong()};
    std::int64_t latest = 1;
    for (qsizetype place = 1; place + 1 < numbers.size(); place += 2) {
        const Trace::Point gain{numbers[place].toLongLong(), numbers[place + 1].toDouble()};
        if (gain.evaluations < latest || !isCost(gain.cost)) {
            return std::nullopt;
        }
        latest = gain.evaluations;
        trace.gains.push_back(gain);
    }
    return latest <= trace.evaluations && trace.evaluations <= budget ? std::optional(trace) : std::nullopt;
}

std::optional<HeatResult> readHeat(const QByteArrayList& words, const Race& race) {
    HeatResult result{.optimum = words.value(0).toDouble()};
    for (const QByteArray& word : words.mid(1)) {
        if (auto trace = readTrace(word, race.budget)) {
            result.traces.push_back(std::move(*trace));
        }
    }
    const bool isWhole =
        result == HeatResult() || (isCost(result.optimum) && result.traces.size() == race.entrants.size());
    return isWhole && heatWords(result) == words ? std::optional(result) : std::nullopt;
}

/// The likeliest reason for two definitions to differ deserves a message of its own.
void refuseChangedScripts(const QString& path, const Race& race) {
    if (!RaceFolder::holdsRace(path)) {
        return;
    }
    const RaceFolder begun(path);
    for (const Entrant& earlier : begun.race().entrants) {
        const auto now = std::ranges::find(race.entrants, earlier.name, &Entrant::name);
        if (earlier.absentScript && now != race.entrants.end() && stampOf(*now) != earlier.absentScript) {
            throw FileError(RaceFolder::tr("%1 holds a race that began with another version of %2. Put that "
                                           "version back, or choose another folder.")
                                .arg(path, oneLine(earlier.absentScript->name)));
        }
    }
}

} // namespace

bool RaceFolder::holdsRace(const QString& path) {
    return !path.isEmpty() && QDir(path).exists(raceFileName);
}

RaceFolder::RaceFolder(const QString& path)
    : folder_(path, raceFileName), race_(readNamed(folder_.definitionPath(), readRace)) {}

RaceFolder::RaceFolder(const QString& path, const Race& race) : folder_(path, raceFileName), race_(race) {
    if (const QString fault = faultOf(race); !fault.isEmpty()) {
        throw FileError(fault);
    }
    const QByteArray definition = writeRace(race);
    if (definition.size() > largestFileBytes) {
        throw FileError(tr("These scenarios are too large for one race."));
    }
    refuseChangedScripts(path, race);
    folder_.claim(definition, raceTableNames());
}

RaceResults RaceFolder::results() const {
    RaceResults results;
    folder_.forEachTrial([&](int index, const QByteArrayList& words) {
        if (auto result = readHeat(words, race_); result && index >= 0 && index < race_.heatCount()) {
            results[index] = std::move(*result);
        }
    });
    return results;
}

void RaceFolder::record(int index, const HeatResult& result, Shard shard) {
    folder_.record(index, heatWords(result), shard);
}

void RaceFolder::mergeInto(const QString& path) const {
    refuseChangedScripts(path, race_);
    // The same bytes, so that the copy still names the release that ran the race.
    TrialFolder(path, raceFileName).claim(readFile(folder_.definitionPath()), raceTableNames());
    RaceFolder target(path);
    const RaceResults known = target.results();
    for (const auto& [index, result] : results()) {
        if (!known.contains(index)) {
            target.record(index, result);
        }
    }
}

RaceAnalysis RaceFolder::writeTables() const {
    // Shards that end together take turns, so the last to write has seen every journal.
    QLockFile turn(folder_.filePath("tables.lock"));
    turn.lock();
    const RaceResults all = results();
    writeFile(folder_.filePath("runs.csv"), tracesToCsv(race_, all));
    RaceAnalysis analysis = analyseRace(race_, all);
    if (analysis.heats == race_.heatCount()) {
        for (const auto& [name, write] : analysisTables) {
            writeFile(folder_.filePath(name), write(race_, analysis));
        }
    }
    return analysis;
}

} // namespace relaylab
