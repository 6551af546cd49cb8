#pragma once

#include <QAction>
#include <QMenu>

#include <functional>

namespace relaylab::ui {

/// The actions of one window. Each is registered here once, and whoever needs it again keeps its pointer.
class Actions : public QObject {
    Q_OBJECT

public:
    explicit Actions(QWidget& window) : window_(window), keysOnly_(new QMenu(&window)) {}

    [[nodiscard]] QWidget& window() const { return window_; }

    /// The home of actions that need no menu entry, because a visible control does the same. It is never
    /// shown, but the keys of its actions work and Help > Shortcuts lists them.
    [[nodiscard]] QMenu& keysOnly() const { return *keysOnly_; }

    /// `name` is the object name, by which tests find the action. Its keys work even while the menu is
    /// hidden.
    QAction* add(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& onTrigger);
    /// A checkable action, kept up to date with `isOn`.
    QAction* addCheck(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                      const std::function<bool()>& isOn, const std::function<void(bool)>& set);
    /// Calls `update` now, and after each `outdated` for as long as `owner` lives.
    void keepUpdated(QObject* owner, const std::function<void()>& update) const;
    void enableWhen(QAction* action, const std::function<bool()>& condition) const;

signals:
    /// Something has changed that an action's text or state may depend on.
    void outdated();

private:
    QWidget& window_;
    QMenu* keysOnly_;
};

/// A tooltip that ends with the keys that do the same.
QString toolTipWithKeys(const QString& text, const QKeySequence& keys);

} // namespace relaylab::ui
