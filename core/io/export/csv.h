#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace relaylab {

/// Builds a table as RFC 4180 has it.
class Csv {
public:
    /// Excel needs a byte-order mark to read UTF-8, and scripts are better off without.
    enum class Reader { Spreadsheet, Script };

    explicit Csv(const QStringList& headings, Reader reader = Reader::Spreadsheet);

    /// Text that a spreadsheet would take for a formula gets an apostrophe in front, which an import removes.
    Csv& text(QString value);
    Csv& text(std::string_view value);
    /// Writes the number in full, with a decimal point. An absent value gives an empty cell.
    Csv& number(std::optional<double> value);
    /// Adds each value as a text or as a number, by its type.
    template <class... Values>
    Csv& cells(const Values&... values) {
        (cell(values), ...);
        return *this;
    }
    void endRow();

    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }

private:
    void cell(const QString& value) { text(value); }
    void cell(const char* value) { text(std::string_view(value)); }
    void cell(std::string_view value) { text(value); }
    void cell(std::optional<double> value) { number(value); }
    Csv& add(const QByteArray& cell);

    QByteArray bytes_;
    Reader reader_;
    bool isRowEmpty_ = true;
};

} // namespace relaylab
