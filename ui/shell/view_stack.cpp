#include "ui/shell/view_stack.h"

#include "ui/exchange/export_commands.h"
#include "ui/explore/explore_view.h"
#include "ui/inspect/inspect_view.h"
#include "ui/teaching/present_view.h"
#include "ui/toolkit/figure_dialog.h"

#include <QApplication>

namespace relaylab::ui {

ViewStack::ViewStack(Workspace& workspace, LessonPlayer& lessons, Appearance& appearance)
    : workspace_(workspace), lessons_(lessons), appearance_(appearance), explore_(new ExploreView(workspace)),
      toast_(withName("toast", makeParagraph({}, "toast"))) {
    addWidget(explore_);
    toast_->setParent(this);
    toast_->setAttribute(Qt::WA_TransparentForMouseEvents);
    toast_->hide();
    toastTimer_.setSingleShot(true);
    resized_.setSingleShot(true);
    connect(&toastTimer_, &QTimer::timeout, this, [this] { showNotice({}); });
    connect(&resized_, &QTimer::timeout, this, [this] {
        // A dialog may be exporting one of Present's pictures, which a new scale would replace.
        if (currentWidget() == present_ && QApplication::activeModalWidget() != nullptr) {
            resized_.start(200);
        } else {
            follow();
        }
    });
    connect(&workspace.notices, &Notices::said, this, &ViewStack::showNotice);
    connect(&workspace.view, &ViewState::changed, this, &ViewStack::follow);
    offerExports();
    resized_.start(0); // once it is in its window, whose height Present needs
}

MapView& ViewStack::map() const {
    return present_ != nullptr && present_->map().isVisible() ? present_->map() : explore_->map();
}

void ViewStack::giveFocus() {
    if (present_ != nullptr && currentWidget() == present_) {
        present_->giveFocus();
    } else {
        (map().isVisibleTo(this) ? &map() : currentWidget())->setFocus();
    }
}

QSize ViewStack::minimumSizeHint() const {
    return workspace_.view->stage == Stage::Present ? QSize(640, 480) : explore_->minimumSizeHint();
}

void ViewStack::offerExports() {
    offerFigureExport(*this, [this] { return describeRun(workspace_); });
}

void ViewStack::follow() {
    const ThemeScale usual(1); // this may be a click in Present
    const Stage stage = workspace_.view->stage;
    const QWidget* before = currentWidget();
    if (stage == Stage::Inspect && inspect_ == nullptr) {
        addWidget(inspect_ = new InspectView(workspace_, appearance_.isAnimated()));
    }
    if (const double scale = PresentView::scaleFor(window()->height(), appearance_);
        stage == Stage::Present && (present_ == nullptr || present_->scale() != scale)) {
        if (present_ != nullptr) {
            workspace_.document.cancelGesture();
            removeWidget(present_);
            present_->deleteLater();
        }
        const ThemeScale scaled(scale);
        addWidget(present_ = new PresentView(workspace_, lessons_, appearance_));
        connect(present_, &PresentView::madePicture, this, &ViewStack::offerExports);
    }
    setCurrentWidget(
        std::array<QWidget*, 3>{explore_, inspect_, present_}.at(static_cast<std::size_t>(stage)));
    if (currentWidget() != before) {
        workspace_.document.cancelGesture();
        showNotice({});
        offerExports();
        updateGeometry();
        giveFocus();
    }
}

void ViewStack::showNotice(const QString& text) {
    toast_->setText(text);
    toast_->setHidden(text.isEmpty() || map().isVisible());
    placeNotice();
    if (!toast_->isHidden()) {
        toastTimer_.start(Notices::millisecondsFor(text));
    }
}

void ViewStack::placeNotice() {
    if (toast_->isHidden()) {
        setContentsMargins({});
        return;
    }
    const int type = qRound(currentWidget() == present_ ? 10 * present_->scale() : 13);
    toast_->setStyleSheet(QStringLiteral("font-size: %1px; border-radius: 0").arg(type));
    toast_->ensurePolished();
    // The view gives up a row to the notice, which therefore covers nothing.
    const int row = toast_->heightForWidth(width());
    setContentsMargins(0, 0, 0, row);
    toast_->setGeometry(0, height() - row, width(), row);
}

void ViewStack::resizeEvent(QResizeEvent* event) {
    QStackedWidget::resizeEvent(event);
    placeNotice();
    resized_.start(0);
}

} // namespace relaylab::ui
