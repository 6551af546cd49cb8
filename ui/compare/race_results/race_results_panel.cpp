#include "ui/compare/race_results/race_results_panel.h"

#include "core/io/export/plan_report.h"
#include "core/io/file_error.h"
#include "core/io/lists.h"
#include "core/io/race/entrant_text.h"
#include "core/io/race/race_file.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_text.h"
#include "core/io/text.h"
#include "ui/toolkit/figure_dialog.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QGridLayout>

namespace relaylab::ui {
namespace {

QStringList targetTitles() {
    return mapped(raceTargets, [](double target) {
        return target > 0 ? RaceResultsPanel::tr("Within %1 % of the optimum").arg(target)
                          : RaceResultsPanel::tr("At the optimum");
    });
}

std::vector<Column> rankingColumns() {
    const QStringList headings = rankingHeadings();
    std::vector<Column> columns{
        {headings[0], Column::Kind::Words, 46,
         RaceResultsPanel::tr(
             "1 plus the number of entrants that clearly beat this one. Several entrants can share a place")},
        {headings[1], Column::Kind::Stretch},
        {headings[2], Column::Kind::Number, 84,
         RaceResultsPanel::tr("How far above the optimum the median run ends")},
        {headings[3], Column::Kind::Number, 52, RaceResultsPanel::tr("Runs that found no route on time")}};
    for (const QString& heading : headings.mid(std::ssize(columns))) {
        columns.push_back({heading, Column::Kind::Number, 66,
                           RaceResultsPanel::tr("The expected evaluations until a run is this near the "
                                                "optimum. Each run that misses adds its whole budget")});
    }
    return columns;
}

/// A curve for each entrant, which `add` fills.
ChartData chartByEvaluations(const Race& race, const RaceAnalysis& analysis,
                             const std::function<void(Curve&, const Checkpoint&)>& add) {
    ChartData chart{.xTitle = RaceResultsPanel::tr("Evaluations"), .xAxis = ChartData::Axis::Logarithmic};
    chart.curves.resize(analysis.ranking.size());
    for (const Standing& standing : analysis.ranking) {
        Curve& curve = chart.curves[standing.entrant];
        curve = {oneLine(race.entrants[standing.entrant].name), theme().seriesPen(standing.entrant, 1.6)};
        curve.run = runText(lapOptions(race.entrants[standing.entrant], race.seed, race.budget));
        for (const Checkpoint& point : standing.curve) {
            add(curve, point);
        }
    }
    return chart;
}

/// The median gap by evaluations, with the middle half of the runs as a band.
ChartData raceGapChart(const Race& race, const RaceAnalysis& analysis) {
    ChartData chart = chartByEvaluations(race, analysis, [](Curve& curve, const Checkpoint& point) {
        curve.points.emplace_back(point.evaluations, point.medianGap);
        curve.band.emplace_back(point.lowerGap, point.upperGap);
    });
    chart.yTitle = RaceResultsPanel::tr("Median gap (%)");
    chart.decimals = 2;
    chart.isLog = true;
    chart.logFloor = 0.1;
    if (!chart.curves.empty()) {
        chart.note =
            RaceResultsPanel::tr("A curve starts once most runs have a route on time. Its band holds the "
                                 "middle half. Gaps below 0.1 % are drawn at 0.1.");
    }
    return chart;
}

/// The share of runs within one of `raceTargets`, by evaluations.
ChartData raceShareChart(const Race& race, const RaceAnalysis& analysis, std::size_t target) {
    ChartData chart = chartByEvaluations(race, analysis, [target](Curve& curve, const Checkpoint& point) {
        curve.points.emplace_back(point.evaluations, 100 * point.shares.at(target));
    });
    chart.yTitle = raceTargets.at(target) > 0
                       ? RaceResultsPanel::tr("Runs within %1 % (%)").arg(raceTargets.at(target))
                       : RaceResultsPanel::tr("Runs at the optimum (%)");
    chart.roomOnY = {0, 100};
    return chart;
}

bool isUnfinished(const ManyCities& state) {
    return !state.shown.entrants.empty() && state.analysis.heats < state.shown.heatCount();
}

bool lacksScripts(const Race& race) {
    return std::ranges::any_of(race.entrants,
                               [](const Entrant& each) { return each.absentScript.has_value(); });
}

QWidget* makeParagraphs(const char* name) {
    auto* page = new QWidget;
    page->setObjectName(name);
    makeColumn(page, 4)->addStretch();
    return page;
}

/// Reuses the labels, so that the page keeps its scrolling while a race runs.
void showParagraphs(QWidget& page, const QStringList& texts) {
    QList<QLabel*> labels = page.findChildren<QLabel*>();
    while (labels.size() > texts.size()) {
        delete labels.takeLast();
    }
    while (labels.size() < texts.size()) {
        QLabel* label = makeParagraph();
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        qobject_cast<QBoxLayout*>(page.layout())->insertWidget(static_cast<int>(labels.size()), label);
        labels << label;
    }
    for (qsizetype place = 0; place < texts.size(); ++place) {
        labels[place]->setText(texts[place]);
    }
}

} // namespace

RaceResultsPanel::RaceResultsPanel(ManyCities& state, std::function<std::vector<Entrant>()> entrants,
                                   std::function<int()> budget, QWidget* parent)
    : QWidget(parent), entrants_(std::move(entrants)), budget_(std::move(budget)), state_(state),
      runner_(state.runner), run_(makeButton("runRaces", {},
                                             [this] {
                                                 if (runner_.isRunning()) {
                                                     stop();
                                                 } else {
                                                     run();
                                                 }
                                             })),
      resume_(makeButton("resumeRaces", tr("Resume"), [this] { runner_.resume(); })),
      open_(makeButton("openRaces", tr("Open a race…"), [this] { askToOpen(); })),
      saveTables_(makeButton("saveRaceTables", tr("Save the tables…"), [this] { saveTables(); })),
      saveFigures_(makeButton("saveRaceFigures", tr("Export the figures…"), [this] { saveFigures(); })),
      target_(makeChoice("raceTarget", tr("How near the optimum a run must come"), targetTitles(),
                         [this, &state](int index) {
                             state.target = index;
                             refresh();
                         })),
      gaps_(new Chart("raceGapChart", tr("The median gap by evaluations"))),
      shares_(new Chart("raceShareChart", tr("The share of runs that have reached the target"))),
      ranking_(new Table("raceRanking", tr("Ranking"), rankingColumns())),
      sentences_(makeParagraphs("raceSentences")), notes_(makeParagraphs("raceFairness")),
      words_(new QTabWidget), status_(new ElidedLabel("muted")), progress_(new QProgressBar) {
    setObjectName("raceResults");
    run_->setProperty("role", "primary");
    target_->setCurrentIndex(state.target);
    ranking_->setEmptyText(tr("The ranking appears here."));
    status_->setObjectName("racesStatus");
    words_->setDocumentMode(true);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setFixedWidth(theme().px(160));

    QHBoxLayout* footer = makeRow({status_, progress_});
    footer->setStretchFactor(status_, 1);
    QVBoxLayout* column = makeColumn(this, 8);
    column->addLayout(makeControls());
    column->addLayout(makeResults(), 1);
    column->addLayout(footer);
    offerFigureExport(*this, [this] { return description(); });

    connect(&runner_, &BatchRunner::changed, this, &RaceResultsPanel::refresh);
    connect(&runner_, &BatchRunner::failed, this,
            [this](const QString& message) { showError(this, tr("The race stopped."), message); });
    refresh();
}

QLayout* RaceResultsPanel::makeControls() {
    QHBoxLayout* row = makeRow({});
    const auto addField = [&](const char* name, const QString& label, const Range& range, int step,
                              int& value) {
        Field* field = Field::forNumber(name, label, range, step,
                                        [this, &value, place = fields_.size()](double entered) {
                                            value = static_cast<int>(entered);
                                            fields_[place]->display(QString::number(value));
                                        });
        field->display(QString::number(value));
        field->setFixedWidth(theme().px(56));
        connect(field, &Field::refused, status_, &QLabel::setText);
        row->addWidget(makeLabel(label));
        row->addWidget(fields_.emplace_back(field));
        row->addSpacing(theme().px(6));
    };
    addField("raceCities", tr("Cities"), Race::cityRange, 5, state_.next.cities);
    addField("racePoints", tr("Points in each"), {2, limits::points, Range::Kind::Whole}, 5,
             state_.next.generator.points);
    addField("raceSeeds", tr("Seeds"), Race::seedRange, 1, state_.next.seeds);
    row->addLayout(makeRow({run_, resume_, nullptr, open_, saveTables_, saveFigures_}), 1);
    return row;
}

QLayout* RaceResultsPanel::makeResults() {
    words_->addTab(scrolling(sentences_), tr("Who beats whom"));
    words_->addTab(scrolling(notes_), {});

    auto* charts = new QGridLayout;
    charts->addWidget(makeLabel(tr("How far above the optimum"), "heading"), 0, 0);
    charts->addLayout(makeRow({makeLabel(tr("How many runs get there"), "heading"), target_, nullptr}), 0, 1);
    charts->addWidget(gaps_, 1, 0);
    charts->addWidget(shares_, 1, 1);
    charts->setColumnStretch(0, 1);
    charts->setColumnStretch(1, 1);

    auto* verdict = new QGridLayout;
    verdict->setHorizontalSpacing(theme().px(14));
    verdict->addLayout(makeRow({makeLabel(tr("Ranking"), "heading"), nullptr,
                                makeLabel(tr("Expected evaluations to each target"), "muted")}),
                       0, 0);
    verdict->addWidget(ranking_, 1, 0);
    verdict->addWidget(words_, 0, 1, 2, 1);
    verdict->setColumnStretch(0, 5);
    verdict->setColumnStretch(1, 3);

    auto* results = new QVBoxLayout;
    results->addLayout(charts, 3);
    results->addLayout(verdict, 2);
    return results;
}

void RaceResultsPanel::run() {
    if (!std::ranges::all_of(fields_, &Field::commit)) {
        return;
    }
    attempt(this, tr("The race could not be started."), [this] {
        Race race = state_.next;
        race.entrants = entrants_();
        race.budget = budget_();
        QString path = keptFolderFor(writeRace(race));
        // What a script imports or reads can change unnoticed, so its heats are not kept for another run.
        if (std::ranges::any_of(race.entrants,
                                [](const Entrant& each) { return stampOf(each).has_value(); })) {
            if (!state_.scratch.isValid()) {
                throw FileError(state_.scratch.errorString());
            }
            path = state_.scratch.filePath(QString::number(++state_.scratchCount));
        }
        choose(RaceFolder(path, race).race(), path);
        runner_.resume();
    });
}

void RaceResultsPanel::open(const QString& path) {
    choose(RaceFolder(path).race(), path);
    runner_.read();
}

void RaceResultsPanel::choose(const Race& race, const QString& path) {
    state_.shown = race;
    state_.analysis = {};
    runner_.choose<RaceFolder>(
        path, [=](const std::stop_token& stop) { return std::make_unique<RaceFolder>(path, race, stop); },
        [race, state = &state_](const RaceResults& results) {
            return [state, analysis = analyseRace(race, results)] { state->analysis = analysis; };
        });
}

void RaceResultsPanel::askToOpen() {
    if (const QString path = askForFolder(this, tr("Open the folder of a race")); !path.isEmpty()) {
        attempt(this, tr("The race could not be opened."), [&] { open(path); });
    }
}

void RaceResultsPanel::saveTables() {
    if (const QString path = askForFolder(this, tr("A folder for the tables")); !path.isEmpty()) {
        attempt(this, tr("The tables were not saved."), [&] {
            RaceFolder(runner_.folderPath()).mergeInto(path);
            const bool isWhole = RaceFolder(path).writeTables().heats == state_.shown.heatCount();
            status_->setText(
                isWhole ? tr("The tables are in %1.").arg(path)
                        : tr("The runs so far are in %1. The other tables need a finished race.").arg(path));
        });
    }
}

void RaceResultsPanel::saveFigures() {
    const QString folder = askForFolder(this, tr("A folder for the figures"));
    QMap<QString, ChartData> figures;
    for (const char* ending : {".png", ".svg", ".pdf"}) {
        figures[QDir(folder).filePath(QStringLiteral("race-gap") + ending)] = gaps_->chartData();
        for (std::size_t target = 0; target < raceTargets.size(); ++target) {
            figures[QDir(folder).filePath(QStringLiteral("race-within-%1").arg(raceTargets[target]) +
                                          ending)] = raceShareChart(state_.shown, state_.analysis, target);
        }
    }
    if (folder.isEmpty() || !mayReplace(this, figures.keys())) {
        return;
    }
    attempt(this, tr("The figures were not saved."), [&] {
        Chart chart("exportedRaceChart", {});
        chart.resize(gaps_->size());
        for (const auto& [path, figure] : figures.asKeyValueRange()) {
            chart.setChartData(figure);
            saveFigure(chart, path,
                       path.endsWith(".png") ? FigureSize{1600, 1000}
                                             : FigureSize{160, 100, FigureSize::Unit::Millimetres},
                       description());
        }
        status_->setText(tr("The figures are in %1.").arg(folder));
    });
}

void RaceResultsPanel::refresh() {
    const Race& race = state_.shown;
    const RaceAnalysis& analysis = state_.analysis;
    const bool hasRuns = !analysis.ranking.empty();
    ChartData gaps = raceGapChart(race, analysis);
    if (race.entrants.empty()) {
        gaps.message = tr("One race can be luck. Press Run to repeat it in many generated cities.");
    }
    gaps_->setChartData(std::move(gaps));
    shares_->setChartData(raceShareChart(race, analysis, target_->currentIndex()));
    showRanking();
    const QStringList notes = fairnessNotes(race.entrants);
    showParagraphs(*sentences_, raceSentences(race, analysis));
    showParagraphs(*notes_, notes);
    words_->setTabText(1, tr("Not like for like (%1)").arg(notes.size()));
    words_->setTabVisible(1, !notes.isEmpty());

    status_->setText(statusText());
    progress_->setVisible(runner_.isRunning());
    progress_->setRange(0, race.heatCount());
    progress_->setValue(analysis.heats);
    run_->setText(runner_.isRunning() ? tr("Stop") : tr("Run"));
    resume_->setVisible(!runner_.isBusy() && isUnfinished(state_) && !lacksScripts(race));
    open_->setEnabled(!runner_.isRunning());
    saveTables_->setEnabled(hasRuns);
    saveFigures_->setEnabled(hasRuns);
}

void RaceResultsPanel::showRanking() {
    ranking_->setRows(mapped(state_.analysis.ranking, [this](const Standing& standing) {
        std::vector cells =
            mapped(rankingRow(state_.shown, standing), [](const QString& text) { return Cell{text}; });
        cells[1].colour = theme().seriesPen(standing.entrant, 1).color();
        return cells;
    }));
}

QString RaceResultsPanel::statusText() const {
    const Race& race = state_.shown;
    if (!isUnfinished(state_)) {
        return race.entrants.empty() ? QString() : raceScope(race);
    }
    const QString text =
        tr("%1 of %2 trials: %3.").arg(state_.analysis.heats).arg(race.heatCount()).arg(raceScope(race));
    return lacksScripts(race) ? tr("%1 It has scripts, so only its command can resume it.").arg(text)
                              : runner_.withTimeLeft(text);
}

QString RaceResultsPanel::description() const {
    const Race& race = state_.shown;
    return QStringLiteral("Relay Lab " RELAYLAB_VERSION
                          " race seed=%1 parcels=%2 seeds=%3 evaluations=%4 trials=%5")
        .arg(race.seed)
        .arg(race.parcelCount())
        .arg(race.seeds)
        .arg(race.budget)
        .arg(state_.analysis.heats);
}

} // namespace relaylab::ui
