#pragma once

#include "ui/toolkit/controls.h"
#include "ui/workspace/workspace.h"

#include <QProgressBar>

namespace relaylab::ui {

/// The right end of the tool bar. It shows a run's progress until the run has ended as it should. In Inspect,
/// which has no cards, it also names the parcel and its cost.
class RunStatus : public QWidget {
    Q_OBJECT

public:
    explicit RunStatus(const Workspace& workspace);

private:
    void refresh();
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }
    /// What is going on and how far it is, from 0 to 1. The text is empty when there is nothing to say.
    [[nodiscard]] std::pair<QString, double> progress() const;
    /// The same summary in ever fewer words.
    [[nodiscard]] QStringList summaries() const;

    const Workspace& workspace_;
    QWidget* progressBox_ = new QWidget;
    QLabel* status_ = withName("status", new ElidedLabel("muted"));
    QProgressBar* bar_ = withName("progress", new QProgressBar);
    QLabel* summary_ = withName("runSummary", new ElidedLabel("heading"));
};

} // namespace relaylab::ui
