#include "tests/window_support/monkey.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QWindow>

namespace relaylab::test {
namespace {

/// As on a slow screen, input comes faster than frames. Painting after each event would take most of the
/// time.
constexpr int frameMilliseconds = 200;

bool isHarmless(const QAction& action) {
    // Choosing a Python would run the chosen file.
    return !QStringList{"quit", "close", "choosePython"}.contains(action.objectName()) &&
           action.menu() == nullptr;
}

template <class Widget>
QList<Widget*> usable(const QWidget& window) {
    QList<Widget*> widgets = window.findChildren<Widget*>();
    widgets.removeIf([&](const QWidget* widget) {
        return !widget->isVisible() || !widget->isEnabled() || widget->window() != &window ||
               widget->visibleRegion().isEmpty();
    });
    return widgets;
}

} // namespace

Monkey::Monkey(Driver& ui, Seed seed) : ui_(ui), random_(seed, "monkey") {
    QCoreApplication::instance()->installEventFilter(this);
    // From a timer of its own, since an answer may open the next dialog before it returns.
    connect(&doorman_, &QTimer::timeout,
            [this] { QTimer::singleShot(0, this, &Monkey::attendToWhatHasOpened); });
    doorman_.start(3);
    connect(&screen_, &QTimer::timeout, this, &Monkey::paintFrame);
    screen_.setSingleShot(true);
}

void Monkey::act() {
    actOn(frontWindow());
    finishOpenDialogs();
}

void Monkey::enter(const QStringList& way) {
    // Closing one may ask a question, and meanwhile others are deleted.
    const QWidgetList windows = QApplication::topLevelWidgets();
    for (const QPointer<QWidget>& other : QList<QPointer<QWidget>>(windows.begin(), windows.end())) {
        if (other && other != &ui_.window && other->isVisible()) {
            other->close();
        }
    }
    finishOpenDialogs();
    // With unsaved work, a lesson would open in another window.
    if (auto* close = ui_.window.findChild<QAbstractButton*>("closeEditor")) {
        close->click();
        finishOpenDialogs();
    }
    ui_.workspace.document.cancelGesture();
    ui_.workspace.document.markSaved();
    std::ranges::for_each(ui_.workspace.aside.unsaved(), &ui::Document::markSaved);
    const auto isFile = [](const QString& step) { return step.contains(u'.') || step.contains(u'/'); };
    std::ranges::copy_if(way, std::back_inserter(nextFiles_), isFile);
    for (const QString& step : way) {
        if (!isFile(step)) {
            ui_.action(step)->trigger();
            finishOpenDialogs();
        }
    }
    nextFiles_.clear();
    front_ = nullptr;
}

bool Monkey::hasTouched(const char* className) const {
    const QString mangled = QString::number(qstrlen(className)) + className;
    return std::ranges::any_of(touched_, [&](const char* name) { return QString(name).contains(mangled); });
}

bool Monkey::eventFilter(QObject* receiver, QEvent* event) {
    if (event->type() == QEvent::UpdateRequest && receiver->isWidgetType() && !isPainting_) {
        if (!unpainted_.contains(receiver)) {
            unpainted_ << receiver;
        }
        if (!screen_.isActive()) {
            screen_.start(frameMilliseconds);
        }
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::KeyPress) {
        for (const auto* widget = qobject_cast<QWidget*>(receiver); widget != nullptr;
             widget = widget->parentWidget()) {
            touched_.insert(typeid(*widget).name());
        }
    }
    return false;
}

void Monkey::paintFrame() {
    const QScopedValueRollback painting(isPainting_, true);
    for (const QPointer<QObject>& window : std::exchange(unpainted_, {})) {
        if (QEvent request(QEvent::UpdateRequest); window) {
            QCoreApplication::sendEvent(window, &request);
        }
    }
}

QPoint Monkey::anywhere(const QWidget& widget) {
    return {random_.below(std::max(1, widget.width())), random_.below(std::max(1, widget.height()))};
}

QWidget& Monkey::frontWindow() {
    if (front_ && front_->isVisible() && random_.chance(0.9)) {
        return *front_;
    }
    QList<QWidget*> others = QApplication::topLevelWidgets();
    others.removeIf([this](const QWidget* other) {
        return other == &ui_.window || !other->isVisible() || other->windowType() == Qt::ToolTip ||
               other->testAttribute(Qt::WA_DontShowOnScreen);
    });
    front_ = !others.isEmpty() && random_.chance(0.8) ? anyOf(others) : &ui_.window;
    front_->activateWindow();
    return *front_;
}

void Monkey::actOn(QWidget& window) {
    ++actions_;
    const int kind = random_.below(100);
    const bool isOwn = &window == &ui_.window;
    if (kind < 25) {
        clickAWidget(window);
    } else if (kind < 55) {
        isOwn || random_.chance(0.4) ? useThePointer(window) : clickAWidget(window);
    } else if (kind < 78) {
        pressAKey(window);
    } else if (kind < 85) {
        typeAValue(window);
    } else if (kind < 92) {
        // Seldom, since many entries build a whole window.
        (isOwn && random_.chance(0.4)) ? triggerAnAction() : pressAKey(window);
    } else if (kind < 93 && isOwn) {
        ui_.drop(files_.anyFile(random_));
    } else if (kind < 96) {
        Driver::wheel(window, anywhere(window), random_.chance(0.5) ? 1 : -1);
    } else {
        QTest::qWait(random_.below(40));
    }
}

void Monkey::clickAWidget(QWidget& window) {
    if (const QList<QWidget*> widgets = usable<QWidget>(window); !widgets.isEmpty()) {
        const QWidget* widget = anyOf(widgets);
        const QRect part = widget->visibleRegion().boundingRect();
        Driver::click(window, widget->mapTo(&window, part.topLeft() + QPoint(random_.below(part.width()),
                                                                             random_.below(part.height()))));
    }
}

void Monkey::useThePointer(QWidget& window) {
    QPoint from = anywhere(window);
    if (&window == &ui_.window && random_.chance(0.7)) {
        const auto& points = ui_.scenario().points;
        QPoint onMap = !points.empty() && random_.chance(0.6) ? ui_.pixelOf(anyOf(points).position)
                                                              : anywhere(ui_.map());
        if (ui_.workspace.results().parcel() != nullptr && random_.chance(0.15)) {
            onMap = ui_.pinOf(random_.chance(0.5));
        }
        from = ui_.map().rect().contains(onMap) ? ui_.map().mapTo(&window, onMap) : from;
    }
    const QPoint to = from + QPoint(random_.between(-60, 60), random_.between(-60, 60)) * random_.below(2);
    const Qt::MouseButton button =
        random_.chance(0.7) ? Qt::LeftButton : anyOf(std::array{Qt::RightButton, Qt::MiddleButton});
    const Qt::KeyboardModifier modifier =
        random_.chance(0.6) ? Qt::NoModifier : anyOf(std::array{Qt::ShiftModifier, Qt::ControlModifier});
    // Any of these may close the window. The button must come up all the same.
    const QPointer<QWidget> target = &window;
    const auto standing = [&]() -> QWidget& { return target && target->isVisible() ? *target : ui_.window; };
    Driver::press(window, from, modifier, button);
    Driver::moveTo(standing(), (from + to) / 2);
    if (target == &ui_.window && random_.chance(0.2)) {
        random_.chance(0.7) ? pressAKey(ui_.window) : triggerAnAction();
    }
    Driver::moveTo(standing(), to);
    Driver::release(standing(), to, button);
}

void Monkey::pressAKey(QWidget& window) {
    static constexpr std::array plain{
        Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Space,  Qt::Key_Left,        Qt::Key_Up,
        Qt::Key_Down,   Qt::Key_Tab,    Qt::Key_Return, Qt::Key_PageDown,    Qt::Key_PageDown,
        Qt::Key_PageUp, Qt::Key_Period, Qt::Key_Comma,  Qt::Key_BracketLeft, Qt::Key_BracketRight,
        Qt::Key_Home,   Qt::Key_End,    Qt::Key_F2,     Qt::Key_F5,          Qt::Key_F,
        Qt::Key_V,      Qt::Key_P,      Qt::Key_A,      Qt::Key_S,           Qt::Key_J,
        Qt::Key_N,      Qt::Key_M,      Qt::Key_1,      Qt::Key_F6,          Qt::Key_F6,
        Qt::Key_F7,     Qt::Key_F8};
    static constexpr std::array withControl{
        Qt::Key_Z, Qt::Key_Z, Qt::Key_Y, Qt::Key_D, Qt::Key_V, Qt::Key_P, Qt::Key_1, Qt::Key_2,
        Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6, Qt::Key_C, Qt::Key_X, Qt::Key_S, Qt::Key_Left};
    const bool isPlain = random_.chance(0.7);
    QTest::keyClick(window.windowHandle(), isPlain ? anyOf(plain) : anyOf(withControl),
                    isPlain ? Qt::NoModifier : Qt::ControlModifier);
    QCoreApplication::processEvents();
}

void Monkey::typeAValue(QWidget& window) {
    const QString value = anyOf(QStringList{"0", "1", "3", "0.5", "24", "-1", "1e6", "1e-300", "nan", "",
                                            "25:00", "1/3", "<b>名</b>", "{cost}", "$x^", "[[", "\n"});
    const QList<QLineEdit*> fields = usable<QLineEdit>(window);
    const QList<QPlainTextEdit*> editors = usable<QPlainTextEdit>(window);
    if (!editors.isEmpty() && (fields.isEmpty() || random_.chance(0.5))) {
        QPlainTextEdit* editor = anyOf(editors);
        editor->setFocus();
        QTest::sendKeyEvent(QTest::Press, editor, Qt::Key_X, value, {});
    } else if (!fields.isEmpty()) {
        QLineEdit* field = anyOf(fields);
        field->setFocus();
        field->selectAll();
        field->insert(value);
        // In a dialog, Return would end the visit.
        QTest::keyClick(window.windowHandle(), window.isModal() ? Qt::Key_Tab : Qt::Key_Return);
    }
    QCoreApplication::processEvents();
}

void Monkey::triggerAnAction() {
    QList<QAction*> actions =
        ui_.window.menuBar()->findChildren<QAction*>() + ui_.window.registry().keysOnly().actions();
    actions.removeIf([](const QAction* action) {
        return action->objectName().isEmpty() || !action->isEnabled() || !isHarmless(*action);
    });
    anyOf(actions)->trigger();
    QCoreApplication::processEvents();
}

void Monkey::attendToWhatHasOpened() {
    if (QWidget* popup = QApplication::activePopupWidget()) {
        answerPopup(*popup);
        return;
    }
    const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog && !dialog->property("isAttended").toBool()) {
        dialog->setProperty("isAttended", true);
        answerDialog(*dialog);
        if (dialog) {
            dialog->setProperty("isAttended", false);
        }
    }
}

void Monkey::answerPopup(QWidget& popup) {
    const QPointer<QWidget> open = &popup;
    const auto* menu = qobject_cast<QMenu*>(&popup);
    if (menu == nullptr) {
        for (const Qt::Key key : {random_.chance(0.7) ? Qt::Key_Down : Qt::Key_Up, Qt::Key_Return}) {
            if (open) {
                QTest::keyClick(popup.focusWidget() != nullptr ? popup.focusWidget() : &popup, key);
            }
        }
    } else if (QList<QAction*> entries = menu->actions(); !entries.isEmpty()) {
        QAction* entry = anyOf(entries);
        while (entry->menu() != nullptr && !entry->menu()->isEmpty()) {
            entry = anyOf(entry->menu()->actions());
        }
        if (isHarmless(*entry) && entry->isEnabled()) {
            // As a click does it: the menu closes, and its entry acts before the menu's own loop has ended.
            const QPointer<QAction> chosen = entry;
            popup.close();
            if (chosen) {
                chosen->trigger();
            }
            return;
        }
    }
    if (open) {
        popup.close();
    }
}

void Monkey::answerDialog(QDialog& dialog) {
    if (auto* chooser = qobject_cast<QFileDialog*>(&dialog)) {
        // Never at random, since this dialog can delete any file.
        if (nextFiles_.isEmpty() && random_.chance(0.2)) {
            dialog.reject();
            return;
        }
        chooser->findChild<QLineEdit*>("fileNameEdit")
            ->setText(nextFiles_.isEmpty() ? files_.choiceFor(*chooser, random_)
                                           : files_.path(nextFiles_.takeFirst()));
        dialog.accept();
    } else if (const auto* box = qobject_cast<QMessageBox*>(&dialog)) {
        QAbstractButton* discard = box->button(QMessageBox::Discard);
        (discard != nullptr && random_.chance(0.8) ? discard : anyOf(box->buttons()))->click();
    } else if (dialog.inherits("QProgressDialog")) {
        if (random_.chance(0.05)) {
            dialog.close();
        }
    } else if (random_.chance(0.88)) {
        actOn(dialog);
    } else {
        const QList<QPushButton*> buttons = usable<QPushButton>(dialog);
        const auto primary = std::ranges::find_if(
            buttons, [](const QPushButton* button) { return button->property("role") == "primary"; });
        primary != buttons.end() && random_.chance(0.85) ? (*primary)->click() : dialog.reject();
    }
}

void Monkey::finishOpenDialogs() {
    do {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    } while (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr);
}

} // namespace relaylab::test
