#include "ui/exchange/import_dialog.h"

#include "core/io/file_error.h"
#include "ui/toolkit/table.h"
#include "ui/toolkit/theme.h"

#include <QHeaderView>
#include <QKeyEvent>

#include <set>

namespace relaylab::ui {

ImportDialog::ImportDialog(QWidget* parent, ImportKind kind, const QString& sourceName, ImportFile file,
                           Snapshot base)
    : QDialog(parent), kind_(kind), file_(std::move(file)),
      base_(std::move(base)), options_{.randomParcels = 3}, formArea_(scrolling()), tableArea_(scrolling()),
      preview_(new ImportPreview(kind)), notes_(makeParagraph(tr("Reading…"), "muted")),
      advice_(makeParagraph({}, "answer")), fault_(makeParagraph({}, "alert")),
      import_(makeButton("importButton", tr("Import"), [this] { confirm(); })),
      worker_([this](const QString& message) { display(message); }) {
    setWindowTitle(tr("Import %1").arg(sourceName));
    resize(theme().px(1040), 660);
    notes_->setObjectName("notes");
    advice_->setObjectName("advice");
    fault_->setObjectName("fault");
    import_->setProperty("role", "primary");
    formArea_->setFixedWidth(theme().px(370));
    tableArea_->setVisible(kind != ImportKind::BaseMap);

    auto* right = new QVBoxLayout;
    right->addWidget(tableArea_, 2);
    right->addWidget(preview_, 3);
    right->addWidget(notes_);
    right->addWidget(advice_);
    QHBoxLayout* body = makeRow({formArea_});
    body->addLayout(right, 1);
    QVBoxLayout* column = makeColumn(this, 12);
    column->addLayout(body, 1);
    column->addWidget(fault_);
    column->addLayout(
        makeRow({nullptr, makeButton("cancelButton", tr("Cancel"), [this] { reject(); }), import_}));
    advice_->hide();
    fault_->hide();
    import_->setFocus();
    read();
}

bool ImportDialog::replacesPoints() const {
    return kind_ == ImportKind::Points && !options_.append && !base_->points.empty();
}

QStringList ImportDialog::advice() const {
    constexpr std::size_t manyPoints = 200;
    QStringList lines = report_.warnings;
    if (imported_ && kind_ == ImportKind::Points && imported_->points.size() > manyPoints) {
        lines << tr("On so many points the paper's GA may find nothing: keep fewer, or use the memetic GA.");
    }
    return lines;
}

void ImportDialog::keyPressEvent(QKeyEvent* event) {
    if (!pressButtonOnEnter(*this, *event, *import_)) {
        QDialog::keyPressEvent(event);
    }
}

void ImportDialog::read() {
    imported_.reset();
    worker_.start([this, kind = kind_, file = file_, base = base_, options = options_](Outbox& outbox) {
        ImportReport report;
        Snapshot imported;
        QString fault;
        try {
            imported = std::make_shared<const Scenario>(
                importFileInto(*base, kind, file, options, report, outbox.stop()));
        } catch (const FileError& error) {
            fault = error.message();
        }
        outbox.post([this, report, imported, fault] {
            report_ = report;
            imported_ = imported;
            display(fault);
        });
    });
}

void ImportDialog::confirm() {
    if (!std::ranges::all_of(findChildren<Field*>(), &Field::commit)) {
        return;
    }
    isConfirmed_ = true;
    if (imported_) {
        accept();
    }
}

void ImportDialog::display(const QString& fault) {
    if (report_.question == u"date" && !options_.date.isValid()) {
        // The worst day is the one worth showing first.
        options_.date =
            std::ranges::max(report_.dates, {}, [](const auto& entry) { return entry.second; }).first;
        read();
        return;
    }
    if (std::exchange(isConfirmed_, false) && imported_) {
        accept();
        return;
    }
    if (const QStringList shape = ImportForm::shapeOf(report_); form_ == nullptr || shape != formShape_) {
        formShape_ = shape;
        form_ = new ImportForm(kind_, options_, report_);
        formArea_->setWidget(form_);
        connect(form_, &ImportForm::chosen, this, &ImportDialog::read);
    }
    form_->refresh();
    if (auto* asked = report_.question.isEmpty() ? nullptr : form_->findChild<QWidget*>(report_.question)) {
        asked->setFocus();
        formArea_->ensureWidgetVisible(asked);
    }
    showTable();
    preview_->display(imported_, report_.fits);
    QStringList notes = report_.notes;
    notes.removeIf([this](const QString& note) { return report_.warnings.contains(note); });
    notes_->setText(notes.join(u' '));
    advice_->setText(advice().join(u' '));
    advice_->setVisible(!advice_->text().isEmpty());
    fault_->setText(fault.left(1).toUpper() + fault.mid(1));
    fault_->setVisible(!fault.isEmpty());
    import_->setEnabled(imported_ != nullptr);
    if (report_.hasOnlyLines) {
        emit foundOnlyLines();
    }
}

void ImportDialog::showTable() {
    constexpr int mostColumns = 60;
    std::vector<Column> columns{{tr("Row") + u'\n', Column::Kind::Number}};
    std::set<int> used;
    for (const QString& heading : report_.headings.mid(0, mostColumns)) {
        const auto place = static_cast<int>(columns.size()) - 1;
        const auto role = std::ranges::find(report_.roles, std::optional(place), &ColumnRole::column);
        const QString name = heading.isEmpty() ? QString::number(place + 1) : heading.simplified().left(24);
        columns.push_back(
            {role != report_.roles.end() ? name + u'\n' + u'↳' + u' ' + role->label : name + u'\n',
             Column::Kind::Words, 100});
        used.insert(role != report_.roles.end() ? place : -1);
    }
    auto* table = new Table("importTable", tr("The file's first rows"), columns);
    table->setEmptyText(tr("No rows could be read."));
    table->setRows(static_cast<int>(report_.firstRows.size()),
                   [rows = report_.firstRows, numbers = report_.firstRowNumbers, used](int row) {
                       std::vector<Cell> cells{{QString::number(numbers[row]), theme().muted}};
                       for (const QString& text : rows[row].mid(0, mostColumns)) {
                           cells.push_back({text.left(200), used.contains(static_cast<int>(cells.size()) - 1)
                                                                ? theme().text
                                                                : theme().faint});
                       }
                       return cells;
                   });
    table->resizeColumnsToContents();
    tableArea_->setWidget(table);
}

} // namespace relaylab::ui
