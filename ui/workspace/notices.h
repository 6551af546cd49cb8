#pragma once

#include <QObject>

namespace relaylab::ui {

/// Sentences that the window shows for a while.
class Notices : public QObject {
    Q_OBJECT

public:
    static int millisecondsFor(const QString& text) { return 4000 + 40 * static_cast<int>(text.size()); }

    void say(const QString& text) { emit said(text); }

signals:
    void said(const QString& text);
};

} // namespace relaylab::ui
