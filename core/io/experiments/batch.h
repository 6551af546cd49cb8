#pragma once

#include "core/io/experiments/trial_folder.h"

#include <QElapsedTimer>
#include <QLockFile>

#include <map>
#include <optional>
#include <span>
#include <stop_token>

namespace relaylab::detail {

/// How far one call of `Batch::runMissing` has come.
struct BatchProgress {
    int finished = 0;
    int wanted = 0;                    ///< the trials that were missing when it began
    std::optional<qint64> secondsLeft; ///< unknown until one trial has finished
};

/// A batch is a set of numbered, independent trials, such as a sweep or a race over many cities. Each
/// finished trial is appended to a journal at once, so a run that is killed loses only the trials under way.
/// This class resumes, shards, checks and merges batches. A derived class says what one trial is.
/// Every call can throw FileError.
template <class Result>
class Batch {
public:
    /// By the trial's index.
    using Results = std::map<int, Result>;
    using Report = std::function<void(const Results&, const BatchProgress&)>;

    virtual ~Batch() = default;

    [[nodiscard]] virtual int trialCount() const = 0;

    /// Reads all journals. A line that was cut off is ignored, so its trial runs again.
    [[nodiscard]] Results results() const {
        Results all;
        folder_.forEachTrial([&](int index, const QByteArrayList& words) {
            // Writing the result again reveals any word that was not read as it stands.
            if (auto result = resultOf(words);
                result && index >= 0 && index < trialCount() && wordsOf(*result) == words) {
                all[index] = std::move(*result);
            }
        });
        return all;
    }

    [[nodiscard]] std::vector<int> missingTrials(const Results& known, Shard shard = {}) const {
        return shard.missingFrom(known, trialCount());
    }

    void record(int index, const Result& result, Shard shard = {}) {
        checkMayRecord();
        folder_.record(index, wordsOf(result), shard);
    }

    /// Runs and records the shard's missing trials, and returns all results. It calls `report` before the
    /// first trial and after each one, never on two threads at once. Throws Cancelled.
    Results runMissing(Shard shard, int threads, const Report& report, const std::stop_token& stop = {}) {
        Results all = results();
        const std::vector<int> missing = missingTrials(all, shard);
        BatchProgress progress{.wanted = static_cast<int>(missing.size())};
        report(all, progress);
        QElapsedTimer sinceStart;
        sinceStart.start();
        const auto take = [&](int index, Result result) {
            record(index, result, shard);
            all[index] = std::move(result);
            ++progress.finished;
            progress.secondsLeft =
                sinceStart.elapsed() * (progress.wanted - progress.finished) / progress.finished / 1000;
            report(all, progress);
        };
        run(missing, threads, take, stop);
        return all;
    }

protected:
    using Take = std::function<void(int, Result)>;

    Batch(const QString& path, const QString& definitionName, TrialFolder::Rewrite rewrite)
        : folder_(path, definitionName, std::move(rewrite)) {}

    [[nodiscard]] const TrialFolder& folder() const { return folder_; }
    [[nodiscard]] bool isFromThisRelease() const { return folder_.release() == RELAYLAB_VERSION; }

    /// Hands a few of `saved`, evenly spread, to `rerun`, which says how the trial's result differs now.
    /// Refuses the folder at the first difference. Returns a note if another release began the folder.
    QString checkSample(const Results& saved, const std::function<QString(int)>& rerun) const {
        const bool isOurs = isFromThisRelease();
        const int count = std::min(static_cast<int>(saved.size()), isOurs ? 2 : 8);
        for (int place = 0; place < count; ++place) {
            const int index =
                std::next(saved.begin(), place * (std::ssize(saved) - 1) / std::max(1, count - 1))->first;
            if (const QString difference = rerun(index); !difference.isEmpty()) {
                folder_.refuseRelease(index, difference);
            }
        }
        return isOurs || count == 0 ? QString() : folder_.agreementNote(count);
    }

    /// Records the trials that only `other` has. It records none if the two disagree on any trial.
    void takeTrialsOf(const Batch& other) {
        const Results known = results();
        const Results offered = other.results();
        for (const auto& [index, result] : offered) {
            if (const auto twin = known.find(index); twin != known.end()) {
                if (const QString difference = differenceOf(result, twin->second); !difference.isEmpty()) {
                    other.folder_.refuseMerge(folder_, index, difference);
                }
            }
        }
        for (const auto& [index, result] : offered) {
            if (!known.contains(index)) {
                record(index, result);
            }
        }
    }

    /// Hands the results to `write` under a lock. Shards that end together then take turns, so the last one
    /// to write its tables has seen every journal.
    template <class Write>
    auto writeInTurn(Write write) const {
        QLockFile turn(folder_.filePath("tables.lock"));
        turn.lock();
        return write(results());
    }

private:
    virtual void run(std::span<const int> indices, int threads, const Take& take,
                     const std::stop_token& stop) const = 0;
    /// A result as the words of a journal's line, and the reverse.
    [[nodiscard]] virtual QByteArrayList wordsOf(const Result& result) const = 0;
    [[nodiscard]] virtual std::optional<Result> resultOf(const QByteArrayList& words) const = 0;
    /// Describes the first difference between two results of one trial. Empty if they agree.
    [[nodiscard]] virtual QString differenceOf(const Result& saved, const Result& other) const = 0;
    /// Throws if new results would no longer belong with the recorded ones.
    virtual void checkMayRecord() const {}

    TrialFolder folder_;
};

} // namespace relaylab::detail
