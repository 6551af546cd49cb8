#pragma once

#include "core/io/formats/import_file.h"
#include "ui/exchange/import_form.h"
#include "ui/exchange/import_preview.h"
#include "ui/exchange/preview_dialog.h"

namespace relaylab::ui {

/// Detects what a file holds, and shows its table and what that would become.
class ImportDialog : public PreviewDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& sourceName, ImportFile file, Snapshot base);

    [[nodiscard]] bool replacesPoints() const override {
        return kind_ == ImportKind::Points && !options_.append;
    }
    [[nodiscard]] bool changesMap() const override {
        return kind_ == ImportKind::Points || kind_ == ImportKind::BaseMap;
    }

private:
    void detectKind();
    void takeKinds(const std::vector<ImportKind>& kinds);
    void setKind(ImportKind kind);
    void read();
    void display(ImportReport report, const QString& fault) override;
    void showTable();

    QString sourceName_;
    ImportFile file_;
    Snapshot base_;
    ImportKind kind_ = ImportKind::Points;
    bool isKindKnown_ = false;
    ImportOptions options_{.randomParcels = 3};
    ImportReport report_;

    QComboBox* kindChoice_ = nullptr;
    QScrollArea* formArea_ = scrolling();
    ImportForm* form_ = nullptr;
    QStringList formShape_;
    QScrollArea* tableArea_ = scrolling();
    ImportPreview* preview_ = new ImportPreview;
};

} // namespace relaylab::ui
