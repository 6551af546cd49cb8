#pragma once

#include "core/io/import/import.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// The choices of an import, showing what was guessed. The file decides which choices there are.
class ImportForm : public Form {
    Q_OBJECT

public:
    /// `options` and `report` must outlive the form, which writes into `options`.
    ImportForm(ImportKind kind, ImportOptions& options, const ImportReport& report);

    /// Equal for two reports that need the same form.
    static QStringList shapeOf(const ImportReport& report);

signals:
    void chosen();

private:
    /// A choice among `words`. `guess` is shown while the user has chosen none.
    void addWord(const char* name, const QString& label, const QStringList& words, const QStringList& names,
                 const Get<QString>& guess, const std::function<QString&()>& target);
    void addOptional(const char* name, const QString& label, const QString& unit, const QString& placeholder,
                     Range range, const Get<std::optional<double>>& get,
                     const Set<std::optional<double>>& set);
    void addToggle(const char* name, const QString& label, bool& value);
    void addOwnChoices(ImportKind kind);
    void addColumns();
    void addReading(ImportKind kind);

    ImportOptions& options_;
    const ImportReport& report_;
};

} // namespace relaylab::ui
