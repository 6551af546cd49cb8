#pragma once

#include "core/io/import/import.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/worker.h"
#include "ui/workspace/document.h"

#include <QDialog>

namespace relaylab::ui {

/// What the import dialogs share. Each has choices on the left and a preview on the right, and tries the
/// import again on a worker after each choice.
class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    /// The scenario with the import in it. Null while it is being made, and after a failure.
    [[nodiscard]] const Snapshot& imported() const { return imported_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    /// Whether the import puts other points in place of the scenario's.
    [[nodiscard]] virtual bool replacesPoints() const = 0;
    /// Whether the map should be fitted to the window after the import.
    [[nodiscard]] virtual bool changesMap() const { return true; }

protected:
    /// It runs on the worker, and may throw FileError.
    using Import = std::function<Scenario(ImportReport&, const std::stop_token&)>;

    PreviewDialog(QWidget* parent, const QString& sourceName);

    /// Adds the notes under `preview`, and the buttons. `progress` may be null.
    void layOut(QWidget* choices, QVBoxLayout* preview, QWidget* progress);
    /// Cancels the job under way, and forgets the last result.
    void startJob(Worker::Job job);
    void tryImport(const Import& import);
    /// Shows the outcome of the last try. `fault` is empty after a success.
    virtual void display(ImportReport report, const QString& fault) = 0;
    void showMessages(const ImportReport& report, const QString& fault);
    void showReading();
    void showFault(const QString& fault);

private:
    void keyPressEvent(QKeyEvent* event) override;
    void confirm();

    Snapshot imported_;
    bool isConfirmed_ = false; ///< the user has pressed Import, which waits for the job under way
    QLabel* notes_ = withName("notes", makeParagraph(tr("Reading…"), "muted"));
    QLabel* advice_ = withName("advice", makeParagraph({}, "answer"));
    QLabel* fault_ = withName("fault", makeParagraph({}, "alert"));
    QPushButton* import_ = makeButton(
        "importButton", tr("Import"), [this] { confirm(); }, "primary");
    Worker worker_{[this](const QString& message) { showMessages({}, message); }};
};

} // namespace relaylab::ui
