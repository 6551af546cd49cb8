#include "ui/exchange/preview_dialog.h"

#include "core/io/file_error.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

PreviewDialog::PreviewDialog(QWidget* parent, const QString& sourceName) : QDialog(parent) {
    setWindowTitle(tr("Import %1").arg(sourceName));
    resize(theme().px(1040), 660);
}

void PreviewDialog::layOut(QWidget* choices, QVBoxLayout* preview, QWidget* progress) {
    preview->addWidget(notes_);
    preview->addWidget(advice_);
    QHBoxLayout* body = makeRow({choices});
    body->addLayout(preview, 1);
    QPushButton* cancel = makeButton("cancelButton", tr("Cancel"), [this] { reject(); });
    makeColumn(this, 12, {{body, 1}, fault_, makeRow({progress, nullptr, cancel, import_})});
    advice_->hide();
    fault_->hide();
    import_->setFocus();
}

void PreviewDialog::startJob(Worker::Job job) {
    imported_.reset();
    worker_.start(std::move(job));
}

void PreviewDialog::tryImport(const Import& import) {
    startJob([this, import](Outbox& outbox) {
        ImportReport report;
        Snapshot imported;
        QString fault;
        try {
            imported = std::make_shared<const Scenario>(import(report, outbox.stop()));
        } catch (const FileError& error) {
            fault = error.message();
        }
        outbox.post([this, report, imported, fault] {
            imported_ = imported;
            if (isConfirmed_ && imported_) {
                accept();
            } else {
                display(report, fault);
            }
        });
    });
}

void PreviewDialog::showMessages(const ImportReport& report, const QString& fault) {
    isConfirmed_ = false;
    QStringList notes = report.notes;
    notes.removeIf([&report](const QString& note) { return report.warnings.contains(note); });
    notes_->setText(notes.join(u' '));
    setTextOrHide(advice_, report.warnings.join(u' '));
    showFault(fault);
    import_->setEnabled(imported_ != nullptr);
}

void PreviewDialog::showReading() {
    notes_->setText(tr("Reading…"));
    fault_->hide();
}

void PreviewDialog::showFault(const QString& fault) {
    setTextOrHide(fault_, fault.left(1).toUpper() + fault.mid(1));
}

void PreviewDialog::confirm() {
    isConfirmed_ = std::ranges::all_of(findChildren<Field*>(), &Field::commit);
    if (isConfirmed_ && imported_) {
        accept();
    }
}

void PreviewDialog::keyPressEvent(QKeyEvent* event) {
    if (!pressButtonOnEnter(*this, *event, *import_)) {
        QDialog::keyPressEvent(event);
    }
}

} // namespace relaylab::ui
