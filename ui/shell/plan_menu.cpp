#include "ui/compare/race_window.h"
#include "ui/shell/menus.h"

#include <QSettings>

namespace relaylab::ui {

void Menus::fillPlan(MainWindow& window, QMenu& menu, BarActions& shared) {
    Actions& actions = window.registry();
    QMenu& keysOnly = actions.keysOnly();
    Workspace& workspace = window.workspace();
    Playback* playback = &workspace.playback;
    QAction* run = shared.run =
        actions.add(keysOnly, "run", {}, {Qt::CTRL | Qt::Key_R, QKeySequence(Qt::Key_F5)},
                    [playback] { playback->toggle(); });
    actions.keepUpdated(run, [run, playback] {
        const bool isRunning = playback->isBeingWatched();
        const QString onward = playback->state() == Playback::State::Paused ? tr("Resume") : tr("Run");
        if (const QString text = isRunning ? tr("Pause") : onward; run->text() != text) {
            run->setText(text);
            run->setIcon(iconOf(isRunning ? Glyph::Pause : Glyph::Play, Qt::white));
        }
    });
    shared.stop = actions.add(keysOnly, "stop", tr("Stop"), {Qt::CTRL | Qt::Key_Period},
                              [playback] { playback->stop(); });
    actions.enableWhen(shared.stop, [&workspace, playback] {
        return workspace.jobs.isBusy() || playback->state() == Playback::State::Running ||
               playback->state() == Playback::State::Paused;
    });
    actions.add(menu, "nextSeed", tr("Run with the next seed"), {Qt::CTRL | Qt::SHIFT | Qt::Key_R},
                [&workspace] {
                    workspace.planning.setSeed(workspace.planning.seed() + 1);
                    workspace.playback.run();
                });
    QMenu* pace = menu.addMenu(tr("Playback &speed"));
    for (const int seconds : {0, 1, 4, 15, 60}) {
        actions.addCheck(
            *pace, qPrintable(QStringLiteral("pace%1").arg(seconds)),
            seconds == 0 ? tr("Instant") : tr("A run in %1 s").arg(seconds), {},
            [=] { return playback->paceSeconds() == seconds; },
            [=](bool /*isOn*/) {
                QSettings().setValue("plan/pace", seconds);
                playback->setPaceSeconds(seconds);
            });
    }

    const auto addRunCommand = [&](QMenu& home, const char* name, const QString& text,
                                   const QKeySequence& key, const std::function<void()>& step) {
        QAction* action = actions.add(home, name, text, {key}, step);
        actions.enableWhen(
            action, [&workspace] { return workspace.planning.run().exists && !workspace.planning.isHeld(); });
        return action;
    };
    const auto showTable = [&workspace] {
        if (workspace.view->stage == Stage::Explore) {
            workspace.view.set(&View::stage, Stage::Inspect);
        }
    };
    shared.step = addRunCommand(keysOnly, "nextOperation", tr("Next step of breeding"), Qt::Key_Period,
                                [showTable, playback] {
                                    showTable();
                                    playback->stepIntoGeneration();
                                });
    shared.step->setIconText(tr("Step"));
    addRunCommand(keysOnly, "previousOperation", tr("Previous step of breeding"), Qt::Key_Comma,
                  [showTable, playback] {
                      showTable();
                      playback->stepOperation(-1);
                  });
    addRunCommand(keysOnly, "nextGeneration", tr("Next generation"), Qt::Key_BracketRight,
                  [playback] { playback->stepGeneration(1); });
    addRunCommand(keysOnly, "previousGeneration", tr("Previous generation"), Qt::Key_BracketLeft,
                  [playback] { playback->stepGeneration(-1); });
    addRunCommand(keysOnly, "firstGeneration", tr("First generation"), Qt::Key_Home,
                  [playback] { playback->seek(0); });
    addRunCommand(keysOnly, "lastGeneration", tr("Last generation"), Qt::Key_End,
                  [&workspace] { workspace.playback.seek(workspace.planning.run().lastStep()); });
    addRunCommand(menu, "pin", tr("Pin this run to the plot"), Qt::CTRL | Qt::Key_P,
                  [&workspace] { workspace.shelf.pin(); });
    addRunCommand(menu, "seeds", tr("Run 30 seeds"), {}, [&workspace] { workspace.shelf.runSeeds(); });
    menu.addSeparator();
    window.scripting().fillMenu(actions, *menu.addMenu(tr("&Own algorithm")));
    actions.add(menu, "race", tr("Race…"), {},
                [&window] { RaceWindow::showFor(window, window.workspace(), window.appearance()); });
    menu.addSeparator();
    actions.add(keysOnly, "playDay", tr("Play or pause the day"), {Qt::Key_Space},
                [&workspace] { workspace.conductor.toggleClock(); });
    actions.add(menu, "playParcel", tr("Play this parcel's journey"), {Qt::SHIFT | Qt::Key_Space},
                [&workspace] { workspace.conductor.playShownParcel(); });
}

} // namespace relaylab::ui
