#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace relaylab::ui {

/// A view of the workspace. It refreshes once after any number of changes, and not while it is hidden.
class Panel : public QWidget {
    Q_OBJECT

protected:
    explicit Panel(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const Scenario& scenario() const { return workspace_.scenario(); }
    [[nodiscard]] const Results& results() const { return workspace_.results(); }

    template <class Sender, class Signal>
    void watch(const Sender& sender, Signal signal) {
        connect(&sender, signal, this, &Panel::invalidate);
    }

    void invalidate();
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    void refreshIfDue();

    Workspace& workspace_;
    bool isDue_ = true;
    QTimer soon_;
};

} // namespace relaylab::ui
