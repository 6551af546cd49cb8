#include "ui/toolkit/actions.h"

#include "ui/toolkit/field.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

QAction* Actions::add(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                      const std::function<void()>& onTrigger) {
    QAction* action = menu.addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    if (!keys.isEmpty()) {
        window_.addAction(action);
    }
    connect(action, &QAction::triggered, action, [this, onTrigger] {
        commitTyping(window_);
        onTrigger();
    });
    return action;
}

QAction* Actions::addCheck(QMenu& menu, const char* name, const QString& text,
                           const QList<QKeySequence>& keys, const std::function<bool()>& isOn,
                           const std::function<void(bool)>& set) {
    QAction* action = add(menu, name, text, keys, [isOn, set] { set(!isOn()); });
    action->setCheckable(true);
    const auto update = [action, isOn] { action->setChecked(isOn()); };
    connect(action, &QAction::triggered, action, update);
    keepUpdated(action, update);
    return action;
}

void Actions::keepUpdated(QObject* owner, const std::function<void()>& update) const {
    connect(this, &Actions::outdated, owner, update);
    update();
}

void Actions::enableWhen(QAction* action, const std::function<bool()>& condition) const {
    keepUpdated(action, [action, condition] { action->setEnabled(condition()); });
}

QString toolTipWithKeys(const QString& text, const QKeySequence& keys) {
    return literalToolTip(QStringLiteral("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
}

} // namespace relaylab::ui
