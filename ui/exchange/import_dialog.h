#pragma once

#include "core/io/formats/import_file.h"
#include "ui/exchange/import_form.h"
#include "ui/exchange/import_preview.h"
#include "ui/toolkit/worker.h"

#include <QScrollArea>

namespace relaylab::ui {

/// Shows a file's table and what it would become, and imports it again on a worker after each choice.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, ImportKind kind, const QString& sourceName, ImportFile file, Snapshot base);

    /// The scenario with the import in it. Null while it is being read, and after a failure.
    [[nodiscard]] const Snapshot& imported() const { return imported_; }
    [[nodiscard]] const ImportReport& report() const { return report_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] bool replacesPoints() const;

signals:
    void foundOnlyLines();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What the user should know before pressing Import.
    [[nodiscard]] QStringList advice() const;
    void read();
    void display(const QString& fault);
    void showTable();
    void confirm();

    ImportKind kind_;
    ImportFile file_;
    Snapshot base_;
    ImportOptions options_;
    ImportReport report_;
    Snapshot imported_;
    bool isConfirmed_ = false; ///< the user has pressed Import, which waits for the reading under way

    QScrollArea* formArea_;
    ImportForm* form_ = nullptr;
    QStringList formShape_;
    QScrollArea* tableArea_;
    ImportPreview* preview_;
    QLabel* notes_;
    QLabel* advice_;
    QLabel* fault_;
    QPushButton* import_;
    Worker worker_;
};

} // namespace relaylab::ui
