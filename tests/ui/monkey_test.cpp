#include "core/io/scenario_file.h"
#include "tests/window_support/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPointer>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// Presses keys and buttons at random. It never picks a file, and never closes its own window.
class Monkey {
public:
    Monkey(Driver& ui, Seed seed) : ui_(ui), random_(seed, "monkey") {
        QObject::connect(&doorman_, &QTimer::timeout, [this] { dismiss(); });
        doorman_.start(3);
    }

    void act() {
        const int kind = random_.below(100);
        if (kind < 22) {
            clickAWidget();
        } else if (kind < 55) {
            useThePointer();
        } else if (kind < 80) {
            pressAKey();
        } else if (kind < 84) {
            typeAValue();
        } else if (kind < 93) {
            triggerAnAction();
        } else if (kind < 96) {
            Driver::wheel(ui_.window, anywhere(ui_.window), random_.between(-4, 4));
        } else {
            QTest::qWait(random_.below(40));
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        dismiss();
    }

private:
    template <class List>
    auto anyOf(const List& list) {
        return list[random_.below(static_cast<int>(list.size()))];
    }

    QPoint anywhere(const QWidget& widget) {
        return {random_.below(std::max(1, widget.width())), random_.below(std::max(1, widget.height()))};
    }

    /// Answers or closes whatever has opened above the window.
    void dismiss() {
        if (QWidget* popup = QApplication::activePopupWidget()) {
            auto* menu = qobject_cast<QMenu*>(popup);
            const QPointer<QAction> entry =
                menu != nullptr && !menu->isEmpty() ? anyOf(menu->actions()) : nullptr;
            if (menu == nullptr) {
                QTest::keyClick(popup->focusWidget() != nullptr ? popup->focusWidget() : popup, Qt::Key_Down);
                QTest::keyClick(popup->focusWidget() != nullptr ? popup->focusWidget() : popup,
                                Qt::Key_Return);
            }
            popup->close();
            if (entry && isHarmless(*entry)) {
                QTimer::singleShot(0, entry, &QAction::trigger);
            }
        } else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            const auto* box = qobject_cast<QMessageBox*>(dialog);
            if (box != nullptr && box->button(QMessageBox::Discard) != nullptr) {
                box->button(QMessageBox::Discard)->click();
            } else {
                dialog->findChild<QWidget*>("hours") != nullptr ||
                        dialog->findChild<QWidget*>("value") != nullptr
                    ? dialog->accept()
                    : dialog->reject();
            }
        } else {
            for (QWidget* other : QApplication::topLevelWidgets()) {
                if (other != &ui_.window && qobject_cast<MainWindow*>(other) != nullptr) {
                    other->deleteLater();
                    ui_.window.activateWindow();
                }
            }
        }
    }

    static bool isHarmless(const QAction& action) {
        return action.objectName() != "quit" && action.objectName() != "close" && action.menu() == nullptr;
    }

    void clickAWidget() {
        QList<QWidget*> widgets = ui_.window.findChildren<QWidget*>();
        widgets.removeIf([this](const QWidget* widget) {
            return !widget->isVisible() || widget->window() != &ui_.window ||
                   widget->visibleRegion().isEmpty();
        });
        const QWidget* widget = anyOf(widgets);
        Driver::click(ui_.window,
                      widget->mapTo(&ui_.window, widget->visibleRegion().boundingRect().center()) +
                          QPoint(random_.between(-9, 9), 0));
    }

    void useThePointer() {
        const auto& points = ui_.scenario().points;
        QPoint onMap = !points.empty() && random_.chance(0.6) ? ui_.pixelOf(anyOf(points).position)
                                                              : anywhere(ui_.map());
        onMap = ui_.workspace.results().parcel() != nullptr && random_.chance(0.15)
                    ? ui_.pinOf(random_.chance(0.5))
                    : onMap;
        const QPoint from = random_.chance(0.7) && ui_.map().rect().contains(onMap)
                                ? ui_.map().mapTo(&ui_.window, onMap)
                                : anywhere(ui_.window);
        const QPoint to =
            from + QPoint(random_.between(-60, 60), random_.between(-60, 60)) * random_.below(2);
        const Qt::MouseButton button =
            anyOf(std::array{Qt::LeftButton, Qt::LeftButton, Qt::LeftButton, Qt::LeftButton, Qt::LeftButton,
                             Qt::RightButton, Qt::MiddleButton});
        Driver::press(ui_.window, from,
                      anyOf(std::array{Qt::NoModifier, Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier,
                                       Qt::ControlModifier}),
                      button);
        Driver::moveTo(ui_.window, (from + to) / 2);
        if (random_.chance(0.2)) {
            random_.chance(0.5) ? pressAKey() : triggerAnAction();
        }
        Driver::moveTo(ui_.window, to);
        Driver::release(ui_.window, to, button);
    }

    void pressAKey() {
        static constexpr std::array plain{
            Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Space,  Qt::Key_Left,        Qt::Key_Up,
            Qt::Key_Down,   Qt::Key_Tab,    Qt::Key_Return, Qt::Key_PageDown,    Qt::Key_PageDown,
            Qt::Key_PageUp, Qt::Key_Period, Qt::Key_Comma,  Qt::Key_BracketLeft, Qt::Key_BracketRight,
            Qt::Key_Home,   Qt::Key_End,    Qt::Key_F2,     Qt::Key_F5,          Qt::Key_F,
            Qt::Key_V,      Qt::Key_P,      Qt::Key_A,      Qt::Key_S,           Qt::Key_J,
            Qt::Key_N,      Qt::Key_M,      Qt::Key_1,      Qt::Key_F6,          Qt::Key_F6,
            Qt::Key_F7,     Qt::Key_F8};
        static constexpr std::array withControl{Qt::Key_Z, Qt::Key_Z, Qt::Key_Y, Qt::Key_D, Qt::Key_V,
                                                Qt::Key_P, Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4,
                                                Qt::Key_5, Qt::Key_6, Qt::Key_C, Qt::Key_X, Qt::Key_Left};
        random_.chance(0.7) ? ui_.key(anyOf(plain)) : ui_.key(anyOf(withControl), Qt::ControlModifier);
    }

    void typeAValue() {
        QList<Field*> fields = ui_.window.findChildren<Field*>();
        fields.removeIf([](const Field* field) { return !field->isVisible() || !field->isEnabled(); });
        if (!fields.isEmpty()) {
            Field* field = anyOf(fields);
            field->setFocus();
            field->selectAll();
            field->insert(anyOf(QStringList{"0", "1", "3", "0.5", "24", "-1", "1e6", "1e-300", "nan", "",
                                            "25:00", "<b>名</b>"}));
            ui_.key(Qt::Key_Return);
        }
    }

    void triggerAnAction() {
        QList<QAction*> actions = ui_.window.menuBar()->findChildren<QAction*>();
        actions.removeIf([](const QAction* action) {
            return action->objectName().isEmpty() || !action->isEnabled() || !isHarmless(*action);
        });
        anyOf(actions)->trigger();
        QCoreApplication::processEvents();
    }

    Driver& ui_;
    Random random_;
    QTimer doorman_;
};

int settingOr(const char* name, int usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void survives_data() {
        QTest::addColumn<QString>("example");
        QTest::newRow("london") << "london";
        QTest::newRow("surprise") << "surprise";
        QTest::newRow("river town") << "river-town";
    }

    void survives() {
        QFETCH(const QString, example);
        Driver ui;
        ui.loadExample(example);
        ui.workspace.playback.setPaceSeconds(1);
        QApplication::clipboard()->setText("2\n4\n6");
        Monkey monkey(ui, settingOr("RELAYLAB_MONKEY_SEED", 1));
        const int actions = settingOr("RELAYLAB_MONKEY_ACTIONS", 1500);
        for (int action = 1; action <= actions; ++action) {
            monkey.act();
            QCOMPARE(ui.workspace.results().scenario, ui.workspace.document.snapshot());
            if (action % 50 == 0) {
                const QByteArray saved = writeScenario(ui.scenario());
                QCOMPARE(writeScenario(readScenario(saved).scenario), saved);
            }
            if (action % 5000 == 0) {
                qInfo("%d actions", action);
            }
        }
        QVERIFY(ui.window.isVisible());
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
