#include "ui/shell/main_window.h"

#include "ui/exchange/export_commands.h"
#include "ui/exchange/import_commands.h"
#include "ui/shell/menus.h"
#include "ui/shell/panel_layout.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/figure_dialog.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QCloseEvent>
#include <QComboBox>
#include <QFile>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QToolBar>

namespace relaylab::ui {
namespace {

constexpr QSize usualSize{1366, 768};

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

/// Places come as .json too, so that ending alone does not tell.
bool isScenarioFile(const QString& path) {
    constexpr qint64 startBytes = 65536;
    QFile file(path);
    const QByteArray start = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
                                 ? file.read(startBytes).replace('\0', "")
                                 : QByteArray();
    return path.endsWith(QLatin1String(".relaylab"), Qt::CaseInsensitive) ||
           (path.endsWith(QLatin1String(".json"), Qt::CaseInsensitive) &&
            (start.contains("\"relaylab-") || start.contains("\"points\"")));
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
    followAppearance();
    // Queued, since the change comes from an entry of the menu that is about to go.
    connect(&appearance, &Appearance::changed, this, &MainWindow::followAppearance, Qt::QueuedConnection);
    connect(&workspace_.document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(&workspace_.document, &Document::stateChanged, &registry_, &Actions::outdated);
    connect(&workspace_.selection, &Selection::changed, &registry_, &Actions::outdated);
    connect(&workspace_.view, &ViewState::changed, &registry_, &Actions::outdated);
    connect(&workspace_.playback, &Playback::changed, &registry_, &Actions::outdated);
    connect(&workspace_.trials, &Trials::changed, &registry_, &Actions::outdated);
    connect(&workspace_.jobs, &Jobs::busyChanged, &registry_, &Actions::outdated);
    connect(&lessons_, &LessonPlayer::changed, &registry_, &Actions::outdated);
}

MainWindow::~MainWindow() {
    // The panels use the workspace, which as a member would go before them.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

MapView& MainWindow::map() const {
    return panels_->map();
}

void MainWindow::followAppearance() {
    workspace_.document.cancelGesture();
    if (assign(isPresenting_, appearance_.isPresenting())) {
        // The panels' own minimum would push the window out of full screen on a small projector.
        setMinimumSize(isPresenting_ ? QSize(640, 480) : QSize(0, 0));
        setWindowState(windowState().setFlag(Qt::WindowFullScreen, isPresenting_));
    }
    build();
}

void MainWindow::build() {
    delete toolBar_;
    delete panels_;
    delete menuWidget();
    panels_ = new PanelLayout(workspace_, lessons_);
    setCentralWidget(panels_);
    const Bars bars = makeBars(*this);
    setMenuBar(bars.menus);
    toolBar_ = bars.tools;
    addToolBar(toolBar_);
    // Qt would show it only later, and until then its shortcuts would be dead.
    menuWidget()->show();
    for (QSplitter* splitter : findChildren<QSplitter*>()) {
        connect(splitter, &QSplitter::splitterMoved, panels_, &PanelLayout::saveSizes);
    }
    offerFigureExport(*panels_, [this] { return describeRun(workspace_); });
    map().setFocus();
    showTitle();
}

void MainWindow::showTitle() {
    // Qt would take "[*]" in a user's name for its own placeholder, so the mark is put in by hand.
    const QString mark = workspace_.document.isModified() ? QStringLiteral("*") : QString();
    setWindowTitle(files_.displayName().replace(QLatin1String("[*]"), QLatin1String("[*][*]")) + mark +
                   QStringLiteral(" — Relay Lab"));
}

MainWindow& MainWindow::freeWindow() {
    return workspace_.document.isModified() ? openAnother() : *this;
}

MainWindow& MainWindow::openAnother() {
    auto* other = new MainWindow(appearance_);
    other->setAttribute(Qt::WA_DeleteOnClose);
    other->resize(size());
    other->show();
    other->activateWindow();
    return *other;
}

void MainWindow::resetLayout() {
    QSettings().remove("layout");
    workspace_.view.reset();
    panels_->resetSizes();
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
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
        return;
    }
    // Each press backs out of one thing.
    const Selection& selection = workspace_.selection;
    if (workspace_.view->tool != Tool::Select) {
        workspace_.view.set(&View::tool, Tool::Select);
    } else if (selection.picked().size() > 0 || selection.leg() || selection.chromosome() ||
               workspace_.ghost.before() != nullptr) {
        workspace_.selection.clear();
        workspace_.ghost.clear();
    } else if (workspace_.playback.isInsideGeneration() && lessons_.lesson() == nullptr) {
        workspace_.playback.stepGeneration(1);
    } else if (isPresenting_) {
        appearance_.setPresenting(false);
    }
    map().setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted() && !isPresenting_) {
        QSettings().setValue("layout/geometry", saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file was dragged from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] {
        if (isScenarioFile(path)) {
            files_.open(path);
        } else {
            importPoints(workspace_, this, path);
        }
    });
    event->acceptProposedAction();
}

} // namespace relaylab::ui
