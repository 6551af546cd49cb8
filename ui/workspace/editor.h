#pragma once

#include "ui/workspace/notices.h"
#include "ui/workspace/selection.h"

#include <QCoreApplication>

namespace relaylab::ui {

/// Edits that also change the selection, or have something to say.
struct Editor {
    Q_DECLARE_TR_FUNCTIONS(Editor)

public:
    Document& document;
    Selection& selection;
    Notices& notices;

    /// An edit that makes something, which is then picked.
    void create(const QString& name, const std::function<Picked(Scenario&)>& make);
    /// Moves things in one step, and says what that dropped.
    void move(const Picked& picked, Position offset, Document::Step step = Document::Step::New);
    void reportDroppedRoads(int count);
};

} // namespace relaylab::ui
