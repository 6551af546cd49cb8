#pragma once

#include "core/io/import/xlsx/number_format.h"
#include "core/io/import/xlsx/package.h"

namespace relaylab::detail {

/// The sheets of an xlsx file. Hidden ones are left out, and a chart's has no rows.
class Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    Workbook(const QByteArray& bytes, const std::stop_token& stop);

    [[nodiscard]] const QStringList& sheetNames() const { return names_; }
    SourceTable readSheet(qsizetype index);

private:
    void readFormats(const QString& path);
    /// The cell's text, and whether it is stored as a number.
    std::pair<QString, bool> readCell(QXmlStreamReader& xml, int row) const;

    Package package_;
    QStringList names_;
    QStringList paths_;
    QStringList strings_;
    std::vector<NumberFormat> formats_; ///< by a cell's style
    QDate firstSerialDay_ = SourceTable().firstSerialDay;
};

} // namespace relaylab::detail
