#pragma once

#include <QTemporaryDir>

namespace relaylab::test {

/// Makes scripts run in Debian's Python, which has DEAP, unless RELAYLAB_PYTHON names another.
void useSystemPython();

/// Scripts that last as long as this does.
class ScriptFolder {
public:
    /// Returns its path.
    [[nodiscard]] QString write(const QString& text, const QString& name = QStringLiteral("mine.py")) const;
    /// A search that starts a child process, notes both ids, and never returns.
    [[nodiscard]] QString writeLoopWithChild() const;
    /// How many of those two processes are alive, or −1 before they have started.
    [[nodiscard]] int survivors() const;
    [[nodiscard]] QString filePath(const QString& name) const { return folder_.filePath(name); }

private:
    QTemporaryDir folder_;
};

} // namespace relaylab::test
