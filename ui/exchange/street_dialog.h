#pragma once

#include "core/io/streets/street_import.h"
#include "ui/exchange/street_preview.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/worker.h"

class QProgressBar;

namespace relaylab::ui {

/// Reads an OpenStreetMap extract on a worker, and shows the city that each choice makes of it.
class StreetDialog : public QDialog {
    Q_OBJECT

public:
    /// With `prefersOwnPoints`, points of `base` that lie among the streets are kept unless the user says
    /// otherwise.
    StreetDialog(QWidget* parent, const QString& path, Snapshot base, bool prefersOwnPoints);

    /// Null while it is being made, and after a failure.
    [[nodiscard]] const Snapshot& imported() const { return imported_; }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] bool keepsOwnPoints() const { return wish_.keepsOwnPoints; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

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
    void display(const ImportReport& report, const QString& fault);
    void confirm();
    QString crop(const QString& text);

    QString path_;
    Snapshot base_;
    bool prefersOwnPoints_;
    Wish wish_;
    std::shared_ptr<const Extract> extract_;
    bool isExtractWhole_ = false; ///< or else the file was too large, and is read again for each crop
    bool hasRead_ = false;
    bool hasOwnPointsInside_ = false;
    Snapshot imported_;
    bool isConfirmed_ = false; ///< the user has pressed Import, which waits for the work under way

    Form* form_;
    StreetPreview* preview_;
    QProgressBar* progress_;
    QLabel* notes_;
    QLabel* advice_;
    QLabel* fault_;
    QPushButton* import_;
    Worker worker_;
};

/// The city that the dialog first offers, for a command line that cannot ask. Throws FileError.
Scenario usualCityOf(const QString& path, ImportReport& report);

} // namespace relaylab::ui
