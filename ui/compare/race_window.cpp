#include "ui/compare/race_window.h"

#include "core/course/lessons/lesson_race.h"
#include "ui/compare/race/race_page.h"
#include "ui/toolkit/assign.h"

#include <QKeyEvent>

namespace relaylab::ui {

void RaceWindow::showFor(QWidget& window, Workspace& workspace, const Appearance& appearance) {
    auto* race = window.findChild<RaceWindow*>();
    if (race == nullptr) {
        race = new RaceWindow(window, workspace, appearance);
    }
    race->setWindowState(race->windowState().setFlag(Qt::WindowMinimized, false));
    race->show();
    race->raise();
    race->activateWindow();
}

RaceWindow::RaceWindow(QWidget& parent, Workspace& workspace, const Appearance& appearance)
    : QDialog(&parent, Qt::Window), workspace_(workspace),
      field_(workspace.jobs, usualEntrants(workspace.scenario().ga)), laps_(workspace),
      cursor_(laps_, workspace.playback), looks_(appearance.isDark(), appearance.language()) {
    setObjectName("raceWindow");
    setMinimumSize(800, 540);
    resize(1180, 700);
    makeColumn(this, 10);
    build();
    connect(&field_, &RaceField::changed, this, [this] {
        if (isVisible()) {
            laps_.setField(field_.starters());
        }
    });
    connect(&workspace, &Workspace::scriptsSwitchedOff, &field_, &RaceField::switchScriptsOff);
    connect(&workspace.jobs, &Jobs::stopped, this, [this] { manyCities_.runner.stop(); });
    connect(&appearance, &Appearance::changed, this, [this, &appearance] {
        if (assign(looks_, {appearance.isDark(), appearance.language()})) {
            build();
            laps_.setField({}); // so that the entrants are named again in the new language
            emit field_.changed();
        }
    });
}

RaceWindow::~RaceWindow() {
    delete tabs_; // the tabs use the members, which would otherwise be destroyed first
}

void RaceWindow::build() {
    const ThemeScale usual(1);
    setWindowTitle(tr("The race"));
    const int page = tabs_ != nullptr ? tabs_->currentIndex() : 0;
    delete tabs_;
    tabs_ = new QTabWidget;
    tabs_->setObjectName("raceTabs");
    tabs_->addTab(new RacePage({workspace_.planning, field_, cursor_, workspace_.script}), tr("This parcel"));
    tabs_->addTab(new RaceResultsPanel(
                      manyCities_, [this] { return entrants(); }, [this] { return laps_.budget(); }),
                  tr("Many cities"));
    tabs_->setCurrentIndex(page);
    layout()->addWidget(tabs_);
    tabs_->currentWidget()->setFocus();
}

std::vector<Entrant> RaceWindow::entrants() const {
    for (const Lane& lane : laps_.lanes()) {
        if (!lane.hasEntrant()) {
            throw FileError(lane.failure.isEmpty() ? tr("%1 is still being loaded.").arg(lane.title)
                                                   : tr("%1 cannot start: %2").arg(lane.title, lane.failure));
        }
    }
    return laps_.entrants();
}

void RaceWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    if (!event->spontaneous()) {
        field_.setWatching(true);
        laps_.setField(field_.starters());
        cursor_.run();
    }
}

void RaceWindow::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        stop();
        field_.setWatching(false);
        laps_.setField({});
    }
}

void RaceWindow::stop() {
    field_.stop();
    laps_.stop();
    manyCities_.runner.stop();
}

void RaceWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_F11 || (event->key() == Qt::Key_Escape && isFullScreen())) {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
    } else if (event->keyCombination() == (Qt::CTRL | Qt::Key_Period)) {
        stop();
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace relaylab::ui
