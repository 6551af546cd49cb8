#include "ui/shell/main_window.h"

#include "ui/explore/explore_view.h"
#include "ui/shell/menus.h"
#include "ui/shell/view_stack.h"
#include "ui/teaching/homework/homework_dialogs.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QCloseEvent>
#include <QMimeData>
#include <QSettings>
#include <QToolBar>

namespace relaylab::ui {
namespace {

constexpr QSize usualSize{1366, 768};

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Appearance& appearance) : appearance_(appearance) {
    const QSettings settings;
    resize(usualSize);
    restoreGeometry(settings.value("layout/geometry").toByteArray());
    workspace_.playback.setPaceSeconds(
        std::clamp(settings.value("plan/pace", Playback::defaultPaceSeconds).toDouble(), 0.0, 60.0));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    build();
    // Queued, because build() deletes the menu entry that made the change.
    connect(&appearance, &Appearance::changed, this, &MainWindow::build, Qt::QueuedConnection);
    connect(&workspace_.view, &ViewState::changed, this, &MainWindow::followStage);
    connect(&workspace_.document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(&workspace_.document, &Document::stateChanged, &registry_, &Actions::outdated);
    connect(&workspace_.selection, &Selection::changed, &registry_, &Actions::outdated);
    connect(&workspace_.view, &ViewState::changed, &registry_, &Actions::outdated);
    connect(&workspace_.playback, &Playback::changed, &registry_, &Actions::outdated);
    connect(&workspace_.trials, &Trials::changed, &registry_, &Actions::outdated);
    connect(&workspace_.script, &OwnScript::changed, &registry_, &Actions::outdated);
    connect(&workspace_.jobs, &Jobs::busyChanged, &registry_, &Actions::outdated);
    connect(&files_, &FileCommands::lessonChosen, this, [this](const QString& path) { startLesson(path); });
    connect(&files_, &FileCommands::answersChosen, this,
            [this](const QString& path) { goOnFromAnswers(this, path, lessons_, workspace_.notices); });
    connect(&lessons_, &LessonPlayer::changed, &registry_, &Actions::outdated);
    connect(&lessons_, &LessonPlayer::closed, this, &MainWindow::closeWithLesson);
    connect(&lessons_, &LessonPlayer::changed, this, [this] {
        // Once the lesson has given way to a city of the user's, this is a window like any other.
        isForLesson_ = isForLesson_ && lessons_.lesson() != nullptr;
    });
}

MainWindow::~MainWindow() {
    // The panels use the workspace, which would otherwise be destroyed before them.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

MapView& MainWindow::map() const {
    return views_->map();
}

void MainWindow::build() {
    const ThemeScale usual(1);
    workspace_.document.cancelGesture();
    delete toolBar_;
    delete views_;
    delete menuWidget();
    qDeleteAll(registry_.keysOnly().actions());
    views_ = new ViewStack(workspace_, lessons_, appearance_);
    setCentralWidget(views_);
    toolBar_ = addBars(*this);
    authoring_.rebuild();
    scripting_.rebuild();
    followStage();
    views_->giveFocus();
    showTitle();
}

void MainWindow::followStage() {
    const Stage before = std::exchange(stage_, workspace_.view->stage);
    // Somebody who is writing a lesson needs the bars to switch between the views.
    const bool hasBars = stage_ != Stage::Present || lessons_.use() == LessonPlayer::Use::Writing;
    menuWidget()->setVisible(hasBars);
    toolBar_->setVisible(hasBars);
    if (before == Stage::Present && stage_ != Stage::Present) {
        setWindowState(windowState().setFlag(Qt::WindowFullScreen, false));
        if (lessons_.lesson() != nullptr) {
            // Later, so that the notice appears in the new view.
            QTimer::singleShot(0, this, [this] {
                if (stage_ != Stage::Present && authoring_.draft() == nullptr) {
                    workspace_.notices.say(isForLesson_
                                               ? tr("The lesson is still open. F8 goes back to it. Your own "
                                                    "city is in the other window.")
                                               : tr("The lesson is still open. F8 goes back to it."));
                }
            });
        }
    }
}

void MainWindow::setPresenter(bool isOn) {
    if (isOn) {
        stageBeforeFullScreen_ = stage_;
    }
    workspace_.view.set(&View::stage,
                        isOn || lessons_.lesson() != nullptr ? Stage::Present : stageBeforeFullScreen_);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, isOn));
    emit registry_.outdated();
}

LessonParts MainWindow::lessonParts() {
    return {registry_, workspace_, lessons_, authoring_,
            [this](bool keepsFile) { return freeWindow(keepsFile).lessonParts(); }};
}

void MainWindow::showTitle() {
    // Qt would take "[*]" in a user's name for its own placeholder, so the mark is put in by hand.
    const QString mark = workspace_.hasUnsavedScenario() ? QStringLiteral("*") : QString();
    setWindowTitle(workspace_.document.displayName().replace(QLatin1String("[*]"), QLatin1String("[*][*]")) +
                   mark + QStringLiteral(" — Relay Lab"));
}

MainWindow& MainWindow::freeWindow(bool keepsFile) {
    if (!workspace_.hasUnsavedScenario() && !(keepsFile && workspace_.document.hasFile()) &&
        authoring_.draft() == nullptr) {
        return *this;
    }
    MainWindow& other = openAnother();
    other.isForLesson_ = true;
    return other;
}

void MainWindow::closeWithLesson() {
    if (isForLesson_ && !workspace_.document.hasFile()) {
        // Later, because the button that closed the lesson is still at work.
        QTimer::singleShot(0, this, [this] {
            if (authoring_.draft() == nullptr) {
                close();
            }
        });
    }
}

MainWindow& MainWindow::openAnother() {
    auto* other = new MainWindow(appearance_);
    other->setAttribute(Qt::WA_DeleteOnClose);
    other->setWindowState(Qt::WindowNoState);
    other->resize(size());
    other->move(pos() + QPoint(24, 24)); // so that this one can be seen behind it
    fitOnScreen(*other);
    other->setWindowState(windowState() & Qt::WindowMaximized);
    other->show();
    other->activateWindow();
    return *other;
}

void MainWindow::resetLayout() {
    QSettings().remove("layout");
    workspace_.view.reset({.stage = stage_});
    views_->explore().resetSizes();
    map().fit();
}

bool MainWindow::event(QEvent* event) {
    // Space plays the day, except where it has a job of its own.
    if (event->type() == QEvent::ShortcutOverride &&
        dynamic_cast<QKeyEvent*>(event)->key() == Qt::Key_Space) {
        const QWidget* focus = focusWidget();
        const auto* table = qobject_cast<const QAbstractItemView*>(focus);
        if (qobject_cast<const QAbstractButton*>(focus) != nullptr ||
            qobject_cast<const QComboBox*>(focus) != nullptr ||
            (table != nullptr && table->currentIndex().flags().testFlag(Qt::ItemIsUserCheckable))) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::event(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        backOut();
        views_->giveFocus();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

/// Each press of Escape backs out of one thing.
void MainWindow::backOut() {
    const Selection& selection = workspace_.selection;
    ViewState& view = workspace_.view;
    if (view->tool != Tool::Select) {
        view.set(&View::tool, Tool::Select);
    } else if (workspace_.playback.isInsideGeneration() && lessons_.lesson() == nullptr) {
        workspace_.playback.stepGeneration(1);
    } else if (lessons_.lesson() != nullptr && !lessons_.isOnItsSubject()) {
        lessons_.go(0);
    } else if (stage_ == Stage::Inspect && view->enlarged) {
        view.set(&View::enlarged, {});
    } else if (selection.picked().size() > 0 || (selection.leg() && stage_ == Stage::Explore) ||
               selection.chromosome() || workspace_.ghost.before() != nullptr) {
        workspace_.selection.clear();
        workspace_.ghost.clear();
    } else if (isFullScreen()) {
        setPresenter(false);
    } else if (stage_ == Stage::Present) {
        view.set(&View::stage, Stage::Explore);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayDiscard(this, lessons_.answers().progress()) && authoring_.mayDiscard() &&
                       scripting_.mayDiscard() && files_.mayDiscard());
    if (event->isAccepted() && !isFullScreen()) {
        QSettings().setValue("layout/geometry", saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file was dragged from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { files_.openOrImport(path); });
    event->acceptProposedAction();
}

} // namespace relaylab::ui
