#include "ui/exchange/import_dialog.h"

#include "core/io/lists.h"
#include "ui/exchange/import_kinds.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/table.h"

#include <QFileInfo>

#include <set>

namespace relaylab::ui {

ImportDialog::ImportDialog(QWidget* parent, const QString& sourceName, ImportFile file, Snapshot base)
    : PreviewDialog(parent, sourceName), sourceName_(sourceName), file_(std::move(file)),
      base_(std::move(base)) {
    const QStringList kinds{tr("Points"),  tr("Parcels"),        tr("Road distances"),
                            tr("Weather"), tr("Traffic counts"), tr("Base map")};
    kindChoice_ = makeChoice("importKind", tr("What the file holds"), kinds, [this](int index) {
        // The other choices were made for the columns of the kind before.
        options_ = {.encoding = options_.encoding,
                    .separator = options_.separator,
                    .randomParcels = options_.randomParcels};
        isKindKnown_ = true;
        setKind(static_cast<ImportKind>(index));
    });
    kindChoice_->setPlaceholderText(tr("Choose…"));
    kindChoice_->setCurrentIndex(-1);
    auto* choices = new QWidget;
    choices->setFixedWidth(theme().px(370));
    makeColumn(choices, 0, {makeRow({makeLabel(tr("Import as"), "heading"), kindChoice_}), formArea_});
    auto* right = new QVBoxLayout;
    right->addWidget(tableArea_, 2);
    right->addWidget(preview_, 3);
    layOut(choices, right, nullptr);
    detectKind();
}

void ImportDialog::detectKind() {
    startJob([this, file = file_, base = base_, options = options_](Outbox& outbox) {
        ImportReport sample;
        const std::vector<ImportKind> kinds = likelyKinds(*base, file, options, sample, outbox.stop());
        outbox.post([this, kinds, sample] {
            report_ = sample;
            takeKinds(kinds);
        });
    });
}

void ImportDialog::takeKinds(const std::vector<ImportKind>& kinds) {
    if (kinds.size() <= 1) {
        // A file that fits no kind is shown as points. Another encoding or separator may still reveal its
        // kind.
        isKindKnown_ = !kinds.empty();
        setKind(isKindKnown_ ? kinds.front() : ImportKind::Points);
        return;
    }
    QStringList names =
        mapped(kinds, [&](const ImportKind kind) { return kindChoice_->itemText(static_cast<int>(kind)); });
    kindChoice_->setCurrentIndex(-1);
    kindChoice_->setFocus();
    QLabel* question = makeParagraph(tr("This file can be read in more than one way: %1. Choose one above.")
                                         .arg(names.join(QLatin1String(" / "))));
    question->setObjectName("kindQuestion");
    question->setAlignment(Qt::AlignTop);
    form_ = nullptr;
    formArea_->setWidget(question);
    showTable();
    showMessages({}, {});
}

void ImportDialog::setKind(ImportKind kind) {
    kindChoice_->setCurrentIndex(static_cast<int>(kind));
    tableArea_->setVisible(kind != ImportKind::BaseMap);
    if (assign(kind_, kind)) {
        delete std::exchange(form_, nullptr);
        preview_->display(kind, nullptr, {});
    }
    read();
}

void ImportDialog::read() {
    tryImport([kind = kind_, file = file_, base = base_, options = options_,
               name = QFileInfo(sourceName_).completeBaseName()](ImportReport& report,
                                                                 const std::stop_token& stop) {
        Scenario scenario = importFileInto(*base, kind, file, options, report, stop);
        if (scenario.name.empty() && kind == ImportKind::Points) {
            scenario.name = name.toStdString();
        }
        return scenario;
    });
}

void ImportDialog::display(ImportReport report, const QString& fault) {
    report_ = std::move(report);
    if (report_.question == u"date" && !options_.date.isValid()) {
        // The day with the worst weather is the one worth showing first.
        options_.date =
            std::ranges::max(report_.dates, {}, [](const auto& entry) { return entry.second; }).first;
        read();
        return;
    }
    if (assign(formShape_, ImportForm::shapeOf(report_)) || form_ == nullptr) {
        form_ = new ImportForm(kind_, options_, report_);
        formArea_->setWidget(form_);
        connect(form_, &ImportForm::chosen, this, [this] {
            if (isKindKnown_) {
                read();
            } else {
                detectKind();
            }
        });
    }
    form_->refresh();
    if (auto* asked = report_.question.isEmpty() ? nullptr : form_->findChild<QWidget*>(report_.question)) {
        asked->setFocus();
        formArea_->ensureWidgetVisible(asked);
    }
    showTable();
    preview_->display(kind_, imported(), report_.fits);
    constexpr std::size_t manyPoints = 200;
    if (imported() && kind_ == ImportKind::Points && imported()->points.size() > manyPoints) {
        report_.warnings << tr("With so many points, the paper's GA may find no route. Keep fewer points, or "
                               "use the memetic GA.");
    }
    showMessages(report_, fault);
}

void ImportDialog::showTable() {
    constexpr int mostColumns = 60;
    std::vector<Column> columns{{tr("Row") + u'\n', Column::Kind::Number}};
    std::set<int> used;
    for (const QString& heading : report_.headings.mid(0, mostColumns)) {
        const auto place = static_cast<int>(columns.size()) - 1;
        const auto role = std::ranges::find(report_.roles, std::optional(place), &ColumnRole::column);
        const QString name = heading.isEmpty() ? QString::number(place + 1) : heading.simplified().left(24);
        columns.push_back({name + u'\n', Column::Kind::Words, 100});
        if (role != report_.roles.end()) {
            columns.back().title += QStringLiteral("↳ ") + role->label;
            used.insert(place);
        }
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
