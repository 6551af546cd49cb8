#include "tests/window_support/driver.h"

#include "core/io/scenario_file.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QScrollArea>
#include <QSettings>
#include <QWheelEvent>

namespace relaylab::test {
namespace {

constexpr int patience = 120000;

void sendMouse(QTest::MouseAction action, QWidget& widget, QPoint at, Qt::MouseButton button,
               Qt::KeyboardModifiers modifiers = {}) {
    QTest::mouseEvent(action, widget.window()->windowHandle(), button, modifiers,
                      widget.mapTo(widget.window(), at));
    QCoreApplication::processEvents();
}

void scrollTo(QWidget& widget) {
    for (QWidget* parent = widget.parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(parent)) {
            area->ensureWidgetVisible(&widget);
        }
    }
}

} // namespace

PrivateHome::PrivateHome() {
    qputenv("XDG_DATA_HOME", folder_.filePath("data").toUtf8());
    qputenv("XDG_CONFIG_HOME", folder_.filePath("config").toUtf8());
    QCoreApplication::setOrganizationName("relaylab");
    QCoreApplication::setApplicationName("relaylab");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.filePath("config"));
}

Driver::Driver(const QString& language) : appearance(language) {
    window.resize(1366, 768);
    window.show();
    activate();
    for (const ui::Table* table : window.findChildren<ui::Table*>()) {
        new QAbstractItemModelTester(table->model(), table->model());
    }
    workspace.playback.setPaceSeconds(0);
}

Driver::~Driver() {
    for (QWidget* other : QApplication::topLevelWidgets()) {
        if (other != &window && qobject_cast<ui::MainWindow*>(other) != nullptr &&
            other->testAttribute(Qt::WA_DeleteOnClose)) {
            other->deleteLater();
        }
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Driver::activate() {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void Driver::load(Scenario scenario) {
    scenario.ga.population = 30;
    scenario.ga.generations = 20;
    workspace.document.replace(std::move(scenario));
    settle();
}

void Driver::loadExample(const QString& name) {
    load(loadScenario(":/examples/" + name + ".json").scenario);
}

void Driver::settle() {
    QCoreApplication::processEvents();
    QVERIFY(QTest::qWaitFor(
        [this] {
            return !workspace.script.isLoading() && workspace.playback.isAtRest() &&
                   !workspace.comparison.isBusy() && !workspace.shelf.isBusy() &&
                   !workspace.trials.isBusy() && !window.lessons().isBusy();
        },
        patience));
    QTest::qWait(5);
}

QAction* Driver::action(const QString& name) const {
    auto* found = window.findChild<QAction*>(name);
    if (found == nullptr) {
        qFatal("There is no action called %s.", qPrintable(name));
    }
    return found;
}

QString Driver::text(const QString& label) const {
    return find<QLabel>(label)->text();
}

QString Driver::cell(const QString& table, int row, int column) const {
    return find<ui::Table>(table)->model()->index(row, column).data().toString();
}

int Driver::rowCount(const QString& table) const {
    return find<ui::Table>(table)->model()->rowCount();
}

QPoint Driver::pixelOf(const std::string& pointId) const {
    return pixelOf(scenario().points[scenario().findPoint(pointId).value()].position);
}

QPoint Driver::pinOf(bool isDestination) const {
    const Parcel& parcel = *workspace.results().parcel();
    return ui::pinHead(pixelOf(placeOf(scenario(), isDestination ? parcel.to : parcel.from)), isDestination)
        .toPoint();
}

void Driver::press(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    sendMouse(QTest::MousePress, widget, at, button, modifiers);
}

void Driver::moveTo(QWidget& widget, QPoint at) {
    sendMouse(QTest::MouseMove, widget, at, Qt::NoButton);
}

void Driver::release(QWidget& widget, QPoint at, Qt::MouseButton button) {
    sendMouse(QTest::MouseRelease, widget, at, button);
}

void Driver::click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers) {
    sendMouse(QTest::MouseClick, widget, at, Qt::LeftButton, modifiers);
}

void Driver::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    press(widget, from, modifiers);
    for (int step = 1; step <= 4; ++step) {
        moveTo(widget, from + (to - from) * step / 4);
    }
    release(widget, to);
}

void Driver::wheel(QWidget& widget, QPoint at, int notches) {
    for (int notch = 0; notch < std::abs(notches); ++notch) {
        const QPoint inWindow = widget.mapTo(widget.window(), at);
        QWheelEvent event(inWindow, widget.mapToGlobal(at), {}, {0, notches > 0 ? 120 : -120}, Qt::NoButton,
                          {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(widget.window()->windowHandle(), &event);
        if (notch % 20 == 0 || notch + 1 == std::abs(notches)) {
            QCoreApplication::processEvents();
        }
    }
}

void Driver::type(QWidget& field, const QString& text, bool confirm) {
    scrollTo(field);
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Backspace);
    for (const QChar character : text) {
        QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_X, QString(character), {});
    }
    if (confirm) {
        QTest::keyClick(&field, Qt::Key_Return);
    }
    QCoreApplication::processEvents();
}

void Driver::choose(QWidget& choice, int index) {
    choice.setFocus();
    const int present = choice.property("currentIndex").toInt();
    for (int step = 0; step < std::abs(index - present); ++step) {
        QTest::keyClick(&choice, index > present ? Qt::Key_Down : Qt::Key_Up);
    }
    QCoreApplication::processEvents();
}

void Driver::click(const QString& name) const {
    QWidget& widget = *find(name);
    scrollTo(widget);
    click(widget, {std::min(12, widget.width() / 2), widget.height() / 2});
}

void Driver::clickCell(const QString& table, int row, int column, int x) const {
    auto* view = find<ui::Table>(table);
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
    click(*view->viewport(), view->visualRect(index).topLeft() + QPoint(x, 12));
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
    QTest::keyClick(window.windowHandle(), key, modifiers);
    QCoreApplication::processEvents();
}

void Driver::answering(const std::vector<std::function<void(QDialog&)>>& answers,
                       const std::function<void()>& trigger) {
    std::size_t next = 0;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr || dialog->inherits("QProgressDialog") ||
            dialog->property("answered").toBool()) {
            return;
        }
        dialog->setProperty("answered", true);
        // A file dialog opens again when its file may not be replaced.
        QObject::connect(dialog, &QDialog::finished, dialog,
                         [dialog] { dialog->setProperty("answered", false); });
        // From a timer of its own, since an answer may open the next dialog before it returns.
        QTimer::singleShot(0, dialog, [&answers, dialog, index = next++] {
            if (index < answers.size()) {
                answers[index](*dialog);
            } else {
                dialog->reject();
            }
            if (QTest::currentTestFailed()) {
                dialog->reject();
            }
        });
    });
    watch.start(5);
    trigger();
    QTRY_VERIFY(next >= answers.size());
    QTRY_VERIFY(QApplication::activeModalWidget() == nullptr);
    QCOMPARE(next, answers.size());
    if (window.isVisible()) {
        activate();
    }
}

std::function<void(QDialog&)> Driver::pickFile(const QString& path) {
    return [path](QDialog& dialog) {
        QVERIFY(qobject_cast<QFileDialog*>(&dialog));
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    };
}

std::function<void(QDialog&)> Driver::pressButton(int standardButton) {
    return [standardButton](QDialog& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY(box);
        QTest::mouseClick(box->button(static_cast<QMessageBox::StandardButton>(standardButton)),
                          Qt::LeftButton);
    };
}

std::function<void(QDialog&)> Driver::pressButton(const QString& text) {
    return [text](QDialog& dialog) {
        const auto buttons = dialog.findChildren<QAbstractButton*>();
        const auto button = std::ranges::find(buttons, text, &QAbstractButton::text);
        QVERIFY2(button != buttons.end(), qPrintable(text));
        QTest::mouseClick(*button, Qt::LeftButton);
    };
}

std::function<void(QDialog&)> Driver::readMessage(QString& text) {
    return [&text](QDialog& dialog) {
        text = dialog.property("text").toString();
        dialog.accept();
    };
}

void Driver::exportAs(const QString& name, std::vector<std::function<void(QDialog&)>> answers) {
    answers.insert(answers.begin(), [this, name](QDialog& dialog) {
        auto* subjects = find<QComboBox>("exportSubject", &dialog);
        auto* formats = find<QComboBox>("exportFormat", &dialog);
        for (int subject = 0; subject < subjects->count() && formats->findData(name) < 0; ++subject) {
            choose(*subjects, subject);
        }
        QVERIFY2(formats->findData(name) >= 0, qPrintable(name));
        choose(*formats, formats->findData(name));
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    answering(answers, [this] { key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier); });
}

void Driver::drop(const QString& path) const {
    QMimeData mime;
    mime.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({200, 200}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &enter);
    QDropEvent event({200, 200}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &event);
}

} // namespace relaylab::test
