#pragma once

#include "tests/window_support/driver.h"
#include "tests/window_support/monkey_files.h"

#include <QPointer>
#include <QTimer>

#include <set>

namespace relaylab::test {

/// Presses keys and buttons at random, in the window and in whatever opens above it. It never closes its own
/// window.
class Monkey : public QObject {
public:
    Monkey(Driver& ui, Seed seed);

    /// Returns once every dialog that this opened is closed again.
    void act();
    /// Closes other windows, and triggers these actions. Entries with a dot or a slash instead name what the
    /// next file dialogs get.
    void enter(const QStringList& way);

    /// Those within dialogs count too.
    [[nodiscard]] int actions() const { return actions_; }
    /// Whether a press of a key or a button has landed within a widget of this class.
    [[nodiscard]] bool hasTouched(const char* className) const;

private:
    bool eventFilter(QObject* receiver, QEvent* event) override;
    void paintFrame();

    template <class List>
    auto anyOf(const List& list) {
        return list[random_.below(static_cast<int>(list.size()))];
    }
    QPoint anywhere(const QWidget& widget);
    QWidget& frontWindow();

    void actOn(QWidget& window);
    void clickAWidget(QWidget& window);
    void useThePointer(QWidget& window);
    void pressAKey(QWidget& window);
    void typeAValue(QWidget& window);
    void triggerAnAction();

    void attendToWhatHasOpened();
    void answerPopup(QWidget& popup);
    void answerDialog(QDialog& dialog);
    void finishOpenDialogs();

    Driver& ui_;
    Random random_;
    MonkeyFiles files_;
    QStringList nextFiles_;
    QTimer doorman_;
    QTimer screen_;
    QList<QPointer<QObject>> unpainted_;
    bool isPainting_ = false;
    QPointer<QWidget> front_;
    std::set<const char*> touched_; ///< names from typeid, since not every class has a meta-object
    int actions_ = 0;
};

} // namespace relaylab::test
