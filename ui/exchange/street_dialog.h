#pragma once

#include "core/io/streets/street_import.h"
#include "ui/exchange/preview_dialog.h"
#include "ui/exchange/street_preview.h"
#include "ui/toolkit/form.h"

#include <QProgressBar>

namespace relaylab::ui {

/// Reads an OpenStreetMap extract on a worker, and shows the city that each choice makes of it.
class StreetDialog : public PreviewDialog {
    Q_OBJECT

public:
    /// With `prefersOwnPoints`, points of `base` that lie among the streets are kept unless the user says
    /// otherwise.
    StreetDialog(QWidget* parent, const QString& path, Snapshot base, bool prefersOwnPoints);

    [[nodiscard]] bool replacesPoints() const override { return !wish_.keepsOwnPoints; }

private:
    struct Wish {
        ExtractChoice choice;
        int mostPoints = 0;
        int parcels = 0;
        bool keepsOwnPoints = false;
    };

    void fillForm();
    void addCropRows();
    void read();
    void take(std::shared_ptr<const Extract> extract, bool isWhole);
    void build();
    void display(ImportReport report, const QString& fault) override;
    QString crop(const QString& text);

    QString path_;
    Snapshot base_;
    bool prefersOwnPoints_;
    Wish wish_;
    std::shared_ptr<const Extract> extract_;
    bool isExtractWhole_ = false; ///< false if the file is so large that it is read again for each crop
    bool hasRead_ = false;
    bool hasOwnPointsInside_ = false;

    Form* form_ = new Form;
    StreetPreview* preview_ = new StreetPreview;
    QProgressBar* progress_ = new QProgressBar;
};

/// The city that the dialog first offers, for a command line that cannot ask. Throws FileError.
Scenario usualCityOf(const QString& path, ImportReport& report);

} // namespace relaylab::ui
