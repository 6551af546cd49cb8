#include "core/io/plan_text.h"
#include "ui/common/wording.h"
#include "ui/compare/race_window.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/glyphs.h"

#include <QSettings>

namespace relaylab::ui {

namespace {

constexpr std::array variations{
    Variation::BestTiming,       Variation::FitnessByCost, Variation::NoSelection, Variation::OneElite,
    Variation::LargerPopulation, Variation::MoreMutation,  Variation::Memetic,     Variation::TwoStage,
    Variation::BuiltIn,          Variation::CarriedOver,   Variation::Afresh};

/// In seconds, with their names.
std::vector<std::pair<double, QString>> paces() {
    std::vector<std::pair<double, QString>> result{{0, Menus::tr("Instant")}};
    for (const int seconds : {1, 4, 15, 60}) {
        result.emplace_back(seconds, Menus::tr("In %1 s").arg(seconds));
    }
    return result;
}

void choosePace(Workspace& workspace, double seconds) {
    QSettings().setValue("plan/pace", seconds);
    workspace.playback.setPaceSeconds(seconds);
}

} // namespace

void Menus::fillPlan(MainWindow& window, QMenu& menu, BarActions& shared) {
    Workspace& workspace = window.workspace();
    Playback* playback = &workspace.playback;
    QAction* run = shared.run =
        window.registry().add(menu, "run", {}, {Qt::CTRL | Qt::Key_R, QKeySequence(Qt::Key_F5)},
                              [playback] { playback->toggle(); });
    window.registry().keepUpdated(run, [run, playback] {
        const bool isRunning = playback->isBeingWatched();
        const QString onward = playback->state() == Playback::State::Paused ? tr("Resume") : tr("Run");
        if (const QString text = isRunning ? tr("Pause") : onward; run->text() != text) {
            run->setText(text);
            run->setIcon(iconOf(isRunning ? Glyph::Pause : Glyph::Play, Qt::white));
        }
    });
    run->setIconVisibleInMenu(false);
    shared.stop = window.registry().add(menu, "stop", tr("Stop"), {Qt::CTRL | Qt::Key_Period},
                                        [playback] { playback->stop(); });
    window.registry().enableWhen(shared.stop, [&workspace, playback] {
        return workspace.jobs.isBusy() || playback->state() == Playback::State::Running ||
               playback->state() == Playback::State::Paused;
    });
    window.registry().add(menu, "nextSeed", tr("Run with the next seed"), {Qt::CTRL | Qt::SHIFT | Qt::Key_R},
                          [&workspace] {
                              workspace.planning.setSeed(workspace.planning.seed() + 1);
                              workspace.playback.run();
                          });
    QMenu* planners = menu.addMenu(tr("P&lanner"));
    for (const Planner planner : allPlanners()) {
        window.registry().addCheck(
            *planners, nameOf(planner).data(), plannerText(planner), {},
            [&workspace, planner] { return workspace.planning.planner() == planner; },
            [&workspace, planner](bool /*isOn*/) { workspace.conductor.choosePlanner(planner); });
    }
    window.scripting().fillMenu(window.registry(), *menu.addMenu(tr("&Own algorithm")));
    QMenu* pace = menu.addMenu(tr("Pa&ce"));
    for (const auto& [seconds, name] : paces()) {
        window.registry().addCheck(
            *pace, qPrintable(QStringLiteral("pace%1").arg(seconds)), name, {},
            [playback, chosen = seconds] { return playback->paceSeconds() == chosen; },
            [&workspace, chosen = seconds](bool /*isOn*/) { choosePace(workspace, chosen); });
    }
    menu.addSeparator();

    const auto addStep = [&](const char* name, const QString& text, const QKeySequence& key,
                             const std::function<void()>& step) {
        QAction* action = window.registry().add(menu, name, text, {key}, step);
        window.registry().enableWhen(
            action, [&workspace] { return workspace.planning.run().exists && !workspace.planning.isHeld(); });
        return action;
    };
    const auto showTable = [&workspace] {
        if (workspace.view->stage == Stage::Explore) {
            workspace.view.set(&View::stage, Stage::Inspect);
        }
    };
    shared.step =
        addStep("nextOperation", tr("Next step of breeding"), Qt::Key_Period, [showTable, playback] {
            showTable();
            playback->stepIntoGeneration();
        });
    shared.step->setIconText(tr("Step"));
    addStep("previousOperation", tr("Previous step of breeding"), Qt::Key_Comma, [showTable, playback] {
        showTable();
        playback->stepOperation(-1);
    });
    addStep("nextGeneration", tr("Next generation"), Qt::Key_BracketRight,
            [playback] { playback->stepGeneration(1); });
    addStep("previousGeneration", tr("Previous generation"), Qt::Key_BracketLeft,
            [playback] { playback->stepGeneration(-1); });
    addStep("firstGeneration", tr("First generation"), Qt::Key_Home, [playback] { playback->seek(0); });
    addStep("lastGeneration", tr("Last generation"), Qt::Key_End,
            [&workspace] { workspace.playback.seek(workspace.planning.run().lastStep()); });
    menu.addSeparator();
    addStep("pin", tr("Pin this run"), Qt::CTRL | Qt::Key_P, [&workspace] { workspace.shelf.pin(); });
    addStep("seeds", tr("Run 30 seeds"), {}, [&workspace] { workspace.shelf.runSeeds(); });
    shared.compare = menu.addMenu(tr("Compare &with"));
    for (const Variation variation : variations) {
        QString text = variationText(variation);
        text.front() = text.front().toUpper();
        window.registry().enableWhen(
            window.registry().addCheck(
                *shared.compare, qPrintable(QStringLiteral("compare%1").arg(static_cast<int>(variation))),
                text, {}, [&workspace, variation] { return workspace.trials.has(variation); },
                [&workspace, variation](bool isOn) { workspace.trials.set(variation, isOn); }),
            [&workspace, variation] {
                return workspace.planning.run().exists && workspace.trials.applies(variation);
            });
    }
    addStep("unpin", tr("Remove the other runs"), {}, [&workspace] {
        workspace.shelf.clear();
        workspace.trials.clear();
    });
    window.registry().add(menu, "race", tr("Race…"), {}, [&window] {
        RaceWindow::showFor(window, window.workspace(), window.appearance());
    });
    menu.addSeparator();
    window.registry().add(menu, "playDay", tr("Play or pause the day"), {Qt::Key_Space},
                          [&workspace] { workspace.conductor.toggleClock(); });
    window.registry().add(menu, "playParcel", tr("Play this parcel from its release"),
                          {Qt::SHIFT | Qt::Key_Space},
                          [&workspace] { workspace.conductor.playShownParcel(); });
}

} // namespace relaylab::ui
