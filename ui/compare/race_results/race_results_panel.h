#pragma once

#include "core/experiments/race_analysis.h"
#include "ui/compare/batch/batch_runner.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/table.h"

#include <QProgressBar>
#include <QTabWidget>
#include <QTemporaryDir>

namespace relaylab::ui {

/// The state of the race over many cities. It outlives its panel, which is rebuilt for a new theme or
/// language.
struct ManyCities {
    Race next;      ///< what the panel's fields say
    int target = 2; ///< an index into `raceTargets`
    Race shown;     ///< has no entrants until a race has been run or opened
    RaceAnalysis analysis;
    QTemporaryDir scratch; ///< holds the folders of races with scripts
    int scratchCount = 0;
    BatchRunner runner; ///< last, so that it ends before its folder is removed
};

/// Races the entrants over many generated cities and seeds, and shows who wins.
/// Each entrant is drawn with `theme().seriesPen` of its place in the list.
class RaceResultsPanel : public QWidget {
    Q_OBJECT

public:
    /// `entrants` and `budget` are called on the window's thread when the user presses Run. A FileError from
    /// `entrants` is shown to the user.
    RaceResultsPanel(ManyCities& state, std::function<std::vector<Entrant>()> entrants,
                     std::function<int()> budget, QWidget* parent = nullptr);

    [[nodiscard]] bool isBusy() const { return runner_.isBusy(); }
    /// The finished trials stay displayed.
    void stop() { runner_.stop(); }
    /// Shows the race in this folder, and runs nothing. Throws FileError.
    void open(const QString& path);

private:
    QLayout* makeControls();
    QLayout* makeResults();
    void run();
    void choose(const Race& race, const QString& path);
    void askToOpen();
    void saveTables();
    /// Saves the charts of the gap and of the share within each target, each as PNG, SVG and PDF.
    void saveFigures();
    void refresh();
    void showRanking();
    [[nodiscard]] QString statusText() const;
    [[nodiscard]] QString description() const;

    std::function<std::vector<Entrant>()> entrants_;
    std::function<int()> budget_;
    ManyCities& state_;
    BatchRunner& runner_;

    std::vector<Field*> fields_;
    QPushButton* run_;
    QPushButton* resume_;
    QPushButton* open_;
    QPushButton* saveTables_;
    QPushButton* saveFigures_;
    QComboBox* target_;
    Chart* gaps_;
    Chart* shares_;
    Table* ranking_;
    QWidget* sentences_;
    QWidget* notes_;
    QTabWidget* words_;
    QLabel* status_;
    QProgressBar* progress_;
};

} // namespace relaylab::ui
