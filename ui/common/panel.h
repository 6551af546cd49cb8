#pragma once

#include "ui/toolkit/scaled_widget.h"
#include "ui/workspace/planning.h"

#include <QWidget>

namespace relaylab::ui {

/// A view of some parts of the workspace. It refreshes once after any number
/// of changes, and not while it is hidden.
class Panel : public ScaledWidget {
    Q_OBJECT

protected:
    explicit Panel(const Planning& planning);

    [[nodiscard]] const Results& results() const { return planning_.results(); }
    [[nodiscard]] const LiveRun& run() const { return planning_.run(); }
    [[nodiscard]] const Scenario& scenario() const { return *results().scenario; }

    template <class Sender, class Signal>
    void watch(const Sender& sender, Signal signal) {
        connect(&sender, signal, this, &Panel::invalidate);
    }

    void invalidate();
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    void refreshIfDue();

    const Planning& planning_;
    bool isDue_ = true;
    QTimer soon_;
};

} // namespace relaylab::ui
