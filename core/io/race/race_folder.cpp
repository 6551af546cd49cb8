#include "core/io/race/race_folder.h"

#include "core/io/experiments/agreement.h"
#include "core/io/files.h"
#include "core/io/race/race_file.h"
#include "core/io/race/race_tables.h"
#include "core/io/text.h"

#include <QLocale>

namespace relaylab {
namespace {

constexpr const char* raceFileName = "race.json";

QStringList raceTableNames() {
    return {"runs.csv", "curves.csv", "ranking.csv", "tests.csv"};
}

QByteArray costWord(double cost) {
    return QByteArray::number(cost, 'g', QLocale::FloatingPointShortest);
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

/// Leaves out the scripts' imports, which older folders lack. `refuseChangedScripts` compares those.
QByteArray rewriteRace(const QByteArray& definition) {
    Race race = readRace(definition);
    for (Entrant& entrant : race.entrants) {
        if (entrant.absentScript) {
            entrant.absentScript->imports.clear();
        }
    }
    return writeRace(race);
}

QString comparedGainText(const Trace& trace, std::size_t place) {
    return place < trace.gains.size()
               ? RaceFolder::tr("a cost of %1 at evaluation %2")
                     .arg(detail::comparedCostText(trace.gains[place].cost))
                     .arg(trace.gains[place].evaluations)
               : RaceFolder::tr("nothing more up to evaluation %1").arg(trace.evaluations);
}

/// The first place in which two results of one heat differ. Empty if they agree.
QString differenceOfHeats(const Race& race, const HeatResult& saved, const HeatResult& other) {
    if (!detail::isSameCost(saved.optimum, other.optimum)) {
        return RaceFolder::tr("the optimum is %1, not %2")
            .arg(detail::comparedCostText(saved.optimum), detail::comparedCostText(other.optimum));
    }
    for (std::size_t entrant = 0; entrant < saved.traces.size(); ++entrant) {
        const Trace& first = saved.traces[entrant];
        const Trace& second = other.traces[entrant];
        const auto [inFirst, inSecond] =
            std::ranges::mismatch(first.gains, second.gains, [](Trace::Point one, Trace::Point another) {
                return one.evaluations == another.evaluations && detail::isSameCost(one.cost, another.cost);
            });
        if (inFirst != first.gains.end() || inSecond != second.gains.end() ||
            first.evaluations != second.evaluations) {
            const auto place = static_cast<std::size_t>(inFirst - first.gains.begin());
            return RaceFolder::tr("%1 finds %2, not %3")
                .arg(oneLine(race.entrants[entrant].name), comparedGainText(first, place),
                     comparedGainText(second, place));
        }
    }
    return {};
}

/// Takes out the entrants that cannot be run, and their traces. No entrant's run depends on another's.
void dropAbsentScripts(Race& race, RaceResults& results) {
    for (auto entrant = std::ssize(race.entrants) - 1; entrant >= 0; --entrant) {
        if (race.entrants[entrant].absentScript) {
            race.entrants.erase(race.entrants.begin() + entrant);
            for (auto& [index, result] : results) {
                if (!result.traces.empty()) {
                    result.traces.erase(result.traces.begin() + entrant);
                }
            }
        }
    }
}

/// A script that gives two results in two runs cannot be checked, so its trace in `first` is replaced by the
/// saved one. Returns the name of one such script.
QString excuseUnrepeatableScripts(const Race& race, const HeatResult& saved, HeatResult& first,
                                  const HeatResult& second) {
    QString name;
    for (std::size_t entrant = 0; entrant < std::min(saved.traces.size(), first.traces.size()); ++entrant) {
        if (first.traces[entrant] != second.traces[entrant]) {
            first.traces[entrant] = saved.traces[entrant];
            name = oneLine(race.entrants[entrant].name);
        }
    }
    return name;
}

/// The script's file, or a module of it, that is not as it was. Empty if there is none.
QString changedFile(const ScriptStamp& earlier, const ScriptStamp& now) {
    if (earlier.name != now.name || earlier.digest != now.digest) {
        return oneLine(earlier.name);
    }
    // If only one stamp lists a module, any change in it shows when heats are run again.
    for (const auto& [module, digest] : earlier.imports) {
        if (const auto found = now.imports.find(module);
            found != now.imports.end() && found->second != digest) {
            return RaceFolder::tr("%1, which %2 imports").arg(oneLine(module), oneLine(earlier.name));
        }
    }
    return {};
}

std::map<std::string, ScriptStamp> stampsOf(const Race& race) {
    std::map<std::string, ScriptStamp> stamps;
    for (const Entrant& entrant : race.entrants) {
        if (auto stamp = stampOf(entrant)) {
            stamps[entrant.name] = std::move(*stamp);
        }
    }
    return stamps;
}

/// A changed script is the likeliest reason for two definitions to differ, so it gets a message of its own.
void refuseChangedScripts(const QString& path, const std::map<std::string, ScriptStamp>& earlier,
                          const Race& race) {
    for (const auto& [entrant, now] : stampsOf(race)) {
        const auto stamp = earlier.find(entrant);
        if (const QString file = stamp == earlier.end() ? QString() : changedFile(stamp->second, now);
            !file.isEmpty()) {
            throw FileError(RaceFolder::tr("%1 holds a race that began with another version of %2. Put that "
                                           "version back, or choose another folder.")
                                .arg(path, file));
        }
    }
}

} // namespace

bool RaceFolder::holdsRace(const QString& path) {
    return !path.isEmpty() && QDir(path).exists(raceFileName);
}

RaceFolder::RaceFolder(const QString& path)
    : Batch(path, raceFileName, rewriteRace), race_(readNamed(folder().definitionPath(), readRace)),
      stamps_(stampsOf(race_)) {}

RaceFolder::RaceFolder(const QString& path, const Race& race, const std::stop_token& stop)
    : Batch(path, raceFileName, rewriteRace), race_(race) {
    if (const QString fault = faultOf(race); !fault.isEmpty()) {
        throw FileError(fault);
    }
    const QByteArray definition = writeRace(race);
    if (definition.size() > largestFileBytes) {
        throw FileError(tr("These scenarios are too large for one race."));
    }
    stamps_ = stampsOf(race);
    if (holdsRace(path)) {
        refuseChangedScripts(path, RaceFolder(path).stamps_, race);
    }
    folder().claim(definition, raceTableNames());
    checkResults(stop);
}

QString RaceFolder::checkResults(const std::stop_token& stop) const {
    if (!checkNote_) {
        checkNote_ = rerunSample(stop);
    }
    return *checkNote_;
}

QString RaceFolder::rerunSample(const std::stop_token& stop) const {
    const bool hasScript = std::ranges::any_of(
        race_.entrants, [](const Entrant& each) { return each.options.script != nullptr; });
    if (isFromThisRelease() && !hasScript) {
        return {};
    }
    Race race = race_;
    RaceResults saved = results();
    dropAbsentScripts(race, saved);
    if (isFromThisRelease()) {
        // A heat with nothing to race for says nothing about a script.
        std::erase_if(saved, [](const auto& heat) { return heat.second.traces.empty(); });
    }
    QString unrepeatable;
    const QString note = checkSample(saved, [&](int index) {
        HeatResult fresh = runHeat(race, index, stop);
        if (hasScript && !differenceOfHeats(race, saved[index], fresh).isEmpty()) {
            unrepeatable = excuseUnrepeatableScripts(race, saved[index], fresh, runHeat(race, index, stop));
        }
        QString difference = differenceOfHeats(race, saved[index], fresh);
        if (!difference.isEmpty() && hasScript) {
            throw FileError(
                tr("%1 holds a race whose results are no longer the same. In its trial %2, %3. A file or "
                   "a package that a script uses may have changed since Relay Lab %4 began it. Put that "
                   "back, or choose another folder.")
                    .arg(folder().path(), QString::number(index), difference, folder().release()));
        }
        return difference;
    });
    if (!unrepeatable.isEmpty()) {
        return tr("%1 gives other results each time with the same seed, so its recorded results cannot be "
                  "checked.")
            .arg(unrepeatable);
    }
    const bool lacksScripts = race.entrants.size() < race_.entrants.size();
    return lacksScripts && !note.isEmpty() ? tr("%1 Its scripts were not run.").arg(note) : note;
}

void RaceFolder::run(std::span<const int> indices, int threads, const Take& take,
                     const std::stop_token& stop) const {
    runHeats(race_, indices, threads, take, stop);
}

// The first word is the optimum. Each entrant then takes one word:
// "evaluations,evaluation,cost,evaluation,cost…".
QByteArrayList RaceFolder::wordsOf(const HeatResult& result) const {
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

std::optional<HeatResult> RaceFolder::resultOf(const QByteArrayList& words) const {
    HeatResult result{.optimum = words.value(0).toDouble()};
    for (const QByteArray& word : words.mid(1)) {
        if (auto trace = readTrace(word, race_.budget)) {
            result.traces.push_back(std::move(*trace));
        }
    }
    const bool isWhole =
        result == HeatResult() || (isCost(result.optimum) && result.traces.size() == race_.entrants.size());
    return isWhole ? std::optional(result) : std::nullopt;
}

QString RaceFolder::differenceOf(const HeatResult& saved, const HeatResult& other) const {
    return differenceOfHeats(race_, saved, other);
}

void RaceFolder::checkMayRecord() const {
    refuseChangedScripts(folder().path(), stamps_, race_);
}

void RaceFolder::mergeInto(const QString& path) const {
    if (!holdsRace(path)) {
        // Copy the definition's bytes, so that the copy still names the release that ran the race.
        TrialFolder(path, raceFileName, rewriteRace)
            .claim(readFile(folder().definitionPath()), raceTableNames());
    }
    RaceFolder target(path);
    refuseChangedScripts(path, target.stamps_, race_);
    folder().requireDefinition(readFile(target.folder().definitionPath()));
    if (folder().release() != target.folder().release()) {
        checkResults();
        target.checkResults();
    }
    target.takeTrialsOf(*this);
}

RaceAnalysis RaceFolder::writeTables() const {
    return writeInTurn([this](const RaceResults& all) {
        writeFile(folder().filePath("runs.csv"), tracesToCsv(race_, all));
        RaceAnalysis analysis = analyseRace(race_, all);
        if (analysis.heats == race_.heatCount()) {
            writeFile(folder().filePath("curves.csv"), curvesToCsv(race_, analysis));
            writeFile(folder().filePath("ranking.csv"), rankingToCsv(race_, analysis));
            writeFile(folder().filePath("tests.csv"), duelsToCsv(race_, analysis));
        }
        return analysis;
    });
}

} // namespace relaylab
