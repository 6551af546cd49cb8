#include "ui/inspect/inspector/convergence_chart.h"

#include "core/experiments/statistics.h"
#include "core/io/export/plan_report.h"
#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/parameter_text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

using Records = std::span<const GenerationRecord>;
using Reading = std::function<double(const GenerationRecord&)>;

class ChartBuilder {
    Q_DECLARE_TR_FUNCTIONS(ChartBuilder)

public:
    ChartBuilder(const RunParts& parts, bool isDetailed)
        : parts_(parts), run_(parts.planning.run()), shown_(parts.playback.revealed()),
          measure_(parts.view->measure), isDetailed_(isDetailed) {}

    ChartData build() {
        const bool byEvaluations = byEvaluations_;
        chart_.xTitle = byEvaluations ? tr("Evaluations") : tr("Generation");
        chart_.xAxis = ChartData::Axis::WholeNumber;
        const double computed = run_.generations.empty() ? 1 : convergenceX(parts_, run_.generations.back());
        chart_.roomOnX = {0, byEvaluations ? computed : std::max(1, run_.lastStep())};
        if (!run_.isGa() && measure_ > Measure::Gap) {
            return {.message = tr("Only a GA has this. Choose the cost or the gap.")};
        }
        if (!run_.isGa() && !run_.hasLanded()) {
            chart_.roomOnX.push_back(run_.options().ga.budget());
        }
        if (measure_ == Measure::Fitness) {
            addFitness();
        } else if (measure_ == Measure::Diversity) {
            addDiversity();
        } else if (measure_ == Measure::Operators) {
            addOperators();
        } else {
            addCosts();
        }
        chart_.message = message();
        chart_.isLog = parts_.view->isLog && measure_ <= Measure::Gap;
        if (chart_.isLog && measure_ == Measure::Gap) {
            chart_.logFloor = 0.1;
            chart_.note = (chart_.note + u' ' + tr("Gaps below 0.1 % are drawn at 0.1 %.")).trimmed();
        }
        markChosen();
        for (Curve& curve : chart_.curves) {
            if (curve.run.isEmpty()) {
                curve.run = runText(run_.options());
            }
        }
        return std::move(chart_);
    }

private:
    /// The plot has fewer pixels than a long run has generations.
    static std::vector<std::size_t> placesIn(Records records) {
        const std::size_t stride = 1 + records.size() / 500;
        std::vector<std::size_t> places;
        for (std::size_t place = 0; place < records.size(); ++place) {
            if (place % stride == 0 || place + 1 == records.size()) {
                places.push_back(place);
            }
        }
        return places;
    }

    Curve& addCurve(const QString& name, const QPen& pen, Records records, const Reading& read,
                    Curve::Shape shape = Curve::Shape::Line) {
        Curve& curve = chart_.curves.emplace_back(Curve{name, pen, shape});
        for (const std::size_t place : placesIn(records)) {
            curve.points.emplace_back(convergenceX(parts_, records[place]), read(records[place]));
        }
        return curve;
    }

    /// A curve of the live run. The axis makes room for the part that is yet to be shown.
    Curve& addLive(const QString& name, const QPen& pen, const Reading& read,
                   Curve::Shape shape = Curve::Shape::Line) {
        for (const std::size_t place : placesIn(run_.generations)) {
            chart_.roomOnY.push_back(read(run_.generations[place]));
        }
        return addCurve(name, pen, shown_, read, shape);
    }

    void addMean(std::optional<Spread> GenerationRecord::*member) {
        const auto read = [this, member](const GenerationRecord& record, double deviations) {
            const auto& spread = record.*member;
            if (!spread) {
                return qQNaN();
            }
            // No member lies outside these, so the band must not suggest one below the optimum.
            return scaled(
                std::clamp(spread->mean + deviations * spread->deviation, spread->lowest, spread->highest));
        };
        Curve& mean = addLive(tr("mean ± spread"), QPen(theme().faint, theme().lineWidth(1)),
                              [read](const auto& record) { return read(record, 0); });
        mean.mayCutBand = true;
        for (const std::size_t place : placesIn(shown_)) {
            mean.band.emplace_back(read(shown_[place], -1), read(shown_[place], 1));
        }
        // Room for most of the band. Its first generations would squeeze the curves that matter.
        std::vector<double> tops;
        for (const std::size_t place : placesIn(run_.generations)) {
            tops.push_back(read(run_.generations[place], 1));
        }
        std::erase_if(tops, [](double top) { return !std::isfinite(top); });
        chart_.roomOnY.push_back(quantile(std::move(tops), 0.9));
    }

    /// A cost as the measure has it.
    [[nodiscard]] double scaled(std::optional<double> value) const {
        return scaled(value, run_.bound ? std::optional(run_.bound->cost) : std::nullopt);
    }

    [[nodiscard]] double scaled(std::optional<double> value, std::optional<double> optimum) const {
        if (!value || (measure_ == Measure::Gap && !optimum)) {
            return qQNaN();
        }
        return measure_ == Measure::Gap ? 100 * (*value / optimum.value() - 1) : *value;
    }

    void addCosts() {
        chart_.yTitle = measure_ == Measure::Gap ? tr("Above optimum (%)") : tr("Cost");
        const Reading best = [this](const GenerationRecord& record) {
            return scaled(record.summary.bestSoFar);
        };
        // Beside other runs, the lesser curves make way.
        const bool isAlone =
            parts_.shelf.pinned().empty() && parts_.shelf.seeds().empty() && parts_.trials.all().empty();
        if (run_.isGa() && parts_.shelf.pinned().empty() && parts_.shelf.seeds().empty()) {
            addMean(&GenerationRecord::cost);
        }
        if (run_.isGa() && isAlone && isDetailed_) {
            addLive(
                tr("generation's best"), QPen(theme().accentText, theme().lineWidth(1)),
                [this](const auto& record) {
                    return scaled(record.cost ? std::optional(record.cost->lowest) : std::nullopt);
                },
                Curve::Shape::Steps);
        }
        addPinned([this](const PinnedRun& pin,
                         const auto& record) { return scaled(record.summary.bestSoFar, pin.optimum); },
                  Curve::Shape::Steps);
        addComparisons(best, Curve::Shape::Steps);
        const auto script = run_.options().script;
        const QString live = script ? oneLine(script->name()) : tr("best so far");
        addLive(parts_.shelf.seeds().empty() ? live : tr("seed %1 alone").arg(run_.options().seed),
                QPen(theme().text, theme().lineWidth(2)), best, Curve::Shape::Steps);
        if (!run_.bound) {
            return;
        }
        const PlanOptions& options = run_.options();
        for (const auto& [planner, plan] : parts_.planning.results().plans) {
            if (entryOf(planner).kind == PlannerEntry::Kind::Rule && plan.hasRoute() && run_.isOfRoutes() &&
                isAlone && isDetailed_) {
                const QString name = plannerText(planner).toLower();
                chart_.levels.push_back({plan.status == Status::Late ? tr("%1 (late)").arg(name) : name,
                                         penOf(planner, 1.2), scaled(plan.route.cost()),
                                         runText({planner, options.seed, options.ga})});
            }
        }
        chart_.levels.push_back({run_.optimum() ? tr("optimum") : tr("lower bound"),
                                 penOf(Planner::Exact, 1.5), scaled(run_.bound->cost),
                                 runText({Planner::Exact, options.seed, options.ga})});
    }

    void addFitness() {
        chart_.yTitle = tr("Fitness");
        chart_.decimals = 4;
        const Reading best = [](const GenerationRecord& record) {
            return record.fitness ? record.fitness->highest : qQNaN();
        };
        addMean(&GenerationRecord::fitness);
        addLive(tr("generation's best"), QPen(theme().accentText, theme().lineWidth(1)), best);
        addLive(
            tr("best so far"), QPen(theme().text, theme().lineWidth(2)),
            [](const auto& record) { return record.bestFitnessSoFar.value_or(qQNaN()); },
            Curve::Shape::Steps);
    }

    void addDiversity() {
        chart_.yTitle = tr("Share (%)");
        chart_.roomOnY = {0, 100};
        const Reading diversity = [](const GenerationRecord& record) { return 100 * record.diversity; };
        addCurve(tr("valid"), QPen(theme().accentText, theme().lineWidth(1)), shown_,
                 [](const auto& record) { return 100 * record.validShare; });
        addComparisons(diversity, Curve::Shape::Line);
        addPinned([&](const PinnedRun& /*pin*/, const auto& record) { return diversity(record); },
                  Curve::Shape::Line);
        addCurve(tr("legs not shared"), QPen(theme().text, theme().lineWidth(1.5)), shown_, diversity);
    }

    void addOperators() {
        chart_.yTitle = tr("Success (%)");
        chart_.roomOnY = {0};
        // One generation has too few uses of an operator for a rate.
        const int window = std::clamp(run_.options().ga.generations / 10, 5, 50);
        for (std::size_t kind = 0; kind < operatorCount; ++kind) {
            if (static_cast<Operator>(kind) == Operator::User) {
                continue;
            }
            const Reading rate = [this, kind, window](const GenerationRecord& record) {
                OperatorTally sum;
                for (int generation = std::max(0, record.summary.generation - window + 1);
                     generation <= record.summary.generation; ++generation) {
                    sum.uses += run_.generations[generation].operators.at(kind).uses;
                    sum.successes += run_.generations[generation].operators.at(kind).successes;
                }
                return sum.uses > 0 ? 100.0 * sum.successes / sum.uses : qQNaN();
            };
            addLive(operatorText(static_cast<Operator>(kind), run_),
                    theme().seriesPen(static_cast<int>(kind), 1.4), rate);
        }
    }

    /// What sets a pinned run apart from the live one.
    [[nodiscard]] QString nameOf(const PinnedRun& pinned) const {
        const PlanOptions& live = run_.options();
        QStringList differences;
        if (pinned.isFromEarlierScenario) {
            differences << tr("earlier scenario");
        }
        if (const auto& parcel = run_.request.subject.parcel; !parcel || pinned.parcelId != parcel->id) {
            differences << tr("parcel %1").arg(oneLine(pinned.parcelId));
        }
        if (pinned.planner != Planner::Script &&
            (pinned.planner != live.planner || (live.script && pinned.scriptName.empty()))) {
            differences << plannerText(pinned.planner);
        }
        if (!pinned.scriptName.empty()) {
            differences << tr("%1, pinned").arg(oneLine(pinned.scriptName).left(60));
        }
        for (const Setting& setting : allSettings()) {
            if (setting.get(pinned.ga) != setting.get(live.ga) &&
                entryOf(pinned.planner).reads(setting.key)) {
                differences << settingText(setting, pinned.ga);
            }
        }
        if (pinned.seed != live.seed) {
            differences << tr("seed %1").arg(pinned.seed);
        }
        return differences.isEmpty() ? tr("pinned") : differences.join(QLatin1String(", "));
    }

    /// A pin keeps only its script's name.
    static QString runOf(const PinnedRun& pin) {
        QString text = runText({pin.planner, pin.seed, pin.ga});
        if (!pin.scriptName.empty()) {
            text += " script=" + oneLine(pin.scriptName);
        }
        text += " parcel=" + oneLine(pin.parcelId);
        return pin.isFromEarlierScenario ? text + " scenario=earlier" : text;
    }

    /// The seeds of a trial differ in their evaluations, so the text gives the range of those.
    static QString runOf(const RunList& runs) {
        PlanOptions options = runs.front()->options();
        std::vector<int> caps = mapped(runs, [](const auto& run) { return run->options().ga.evaluations; });
        QString budgets;
        if (const auto [least, most] = std::ranges::minmax(caps); least != most) {
            options.ga.evaluations = 0;
            budgets = QStringLiteral(" evaluations=%1..%2").arg(least).arg(most);
        }
        return runText(options, QStringLiteral("1..%1").arg(runs.size())) + budgets;
    }

    void addPinned(const std::function<double(const PinnedRun&, const GenerationRecord&)>& read,
                   Curve::Shape shape) {
        int index = 0;
        for (const PinnedRun& pin : parts_.shelf.pinned()) {
            if (measure_ > Measure::Gap && !isGenetic(pin.planner)) {
                ++index;
                continue;
            }
            addCurve(
                nameOf(pin), theme().seriesPen(index++, 1.5), recordsOf(pin),
                [&](const GenerationRecord& record) { return read(pin, record); }, shape)
                .run = runOf(pin);
        }
    }

    /// The trials and, where seeds have been run, a median and a band for each of them and for the live run.
    void addComparisons(const Reading& read, Curve::Shape shape) {
        const auto& seeds = parts_.shelf.seeds();
        if (!seeds.empty()) {
            addSeeds(tr("median of %1").arg(seeds.size()), QPen(theme().accentText, theme().lineWidth(1.5)),
                     seeds, read);
            chart_.note = tr("Bands run from the 10th to the 90th percentile of the seeds.");
        }
        auto index = static_cast<int>(parts_.shelf.pinned().size());
        for (const Trials::Trial& trial : parts_.trials.all()) {
            const QPen pen = theme().seriesPen(index++, 1.8);
            const QString name = variationText(trial.variation);
            if (!seeds.empty() && !trial.seeds.empty()) {
                addSeeds(tr("%1, median of %2").arg(name).arg(trial.seeds.size()), pen, trial.seeds, read);
            } else if (trial.run) {
                addCurve(name, pen, trial.run->generations, read, shape).run = runText(trial.run->options());
            }
        }
    }

    void addSeeds(const QString& name, const QPen& pen, const RunList& runs, const Reading& read) {
        const Records longest =
            std::ranges::max(runs, {}, [](const auto& run) { return run->generations.size(); })->generations;
        Curve median{.name = name, .pen = pen, .run = runOf(runs)};
        for (const std::size_t place : placesIn(longest)) {
            std::vector<double> xs;
            std::vector<double> ys;
            for (const auto& run : runs) {
                if (run->generations.empty()) {
                    continue; // a script that evaluated nothing
                }
                // A run that has stopped early keeps its result, and a seed without a route ranks last.
                const GenerationRecord& record =
                    run->generations[std::min(place, run->generations.size() - 1)];
                xs.push_back(convergenceX(parts_, byEvaluations_ ? record : longest[place]));
                ys.push_back(std::isnan(read(record)) ? qInf() : read(record));
            }
            median.points.emplace_back(quantile(xs, 0.5), quantile(ys, 0.5));
            median.band.emplace_back(quantile(ys, 0.1), quantile(ys, 0.9));
        }
        chart_.curves.push_back(std::move(median));
    }

    void markChosen() {
        if (const auto chosen = chosenMember(parts_.selection, parts_.playback);
            chosen && measure_ <= Measure::Fitness) {
            const QPointF at(convergenceX(parts_, run_.generations.at(chosen->generation)),
                             measure_ == Measure::Fitness ? chosen->member.fitness
                                                          : scaled(chosen->member.cost));
            if (const QString name = memberName(chosen->member); std::isfinite(at.y())) {
                chart_.marks.push_back({at, theme().mine, true, true, name, name});
            }
        }
    }

    [[nodiscard]] QString message() const {
        if (parts_.planning.isHeld()) {
            return tr("Predict first.");
        }
        if (!run_.exists) {
            return noTripText();
        }
        if (measure_ == Measure::Gap && run_.isPrepared && !run_.bound) {
            return tr("No route is on time, so there is no optimum to measure from.");
        }
        return !shown_.empty() && !shown_.back().summary.bestSoFar && measure_ <= Measure::Fitness
                   ? tr("No chromosome has been valid so far.")
                   : QString();
    }

    const RunParts& parts_;
    const LiveRun& run_;
    Records shown_;
    Measure measure_;
    bool isDetailed_;
    bool byEvaluations_ = parts_.view->byEvaluations || !sharesGenerations(parts_);
    ChartData chart_;
};

} // namespace

ChartData convergenceChart(const RunParts& parts, bool isDetailed) {
    return ChartBuilder(parts, isDetailed).build();
}

bool sharesGenerations(const RunParts& parts) {
    return parts.planning.run().isGa() && parts.trials.all().empty() &&
           std::ranges::all_of(parts.shelf.pinned(), isGenetic, &PinnedRun::planner);
}

double convergenceX(const RunParts& parts, const GenerationRecord& record) {
    return parts.view->byEvaluations || !sharesGenerations(parts) ? static_cast<double>(record.evaluations)
                                                                  : record.summary.generation;
}

} // namespace relaylab::ui
