#pragma once

#include <QDate>
#include <QString>

namespace relaylab::detail {

/// What a spreadsheet's number format says about a cell's meaning. Its rounding is ignored.
class NumberFormat {
public:
    NumberFormat() = default;
    /// `code` is empty for a format that is built in.
    NumberFormat(int id, const QString& code);

    /// A date or a time in ISO form, digits with their leading zeros, or else the number in full.
    [[nodiscard]] QString text(const QString& stored, QDate firstSerialDay) const;

private:
    bool hasDate_ = false;
    bool hasTime_ = false;
    QString digits_; ///< a pattern such as "000-0000"
    QString unit_;
};

} // namespace relaylab::detail
