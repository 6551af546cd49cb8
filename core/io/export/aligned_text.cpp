#include "core/io/export/aligned_text.h"

namespace relaylab {
namespace {

/// Columns in a terminal, where a Chinese, Japanese or Korean character takes two.
int displayWidth(const QString& text) {
    int width = 0;
    for (const char32_t code : text.toUcs4()) {
        const bool isWide = (code >= 0x2e80 && code <= 0xa4cf) || (code >= 0xac00 && code <= 0xd7a3) ||
                            (code >= 0xf900 && code <= 0xfaff) || (code >= 0xff00 && code <= 0xff60) ||
                            (code >= 0x1f300 && code <= 0x3fffd);
        width += (isWide ? 2 : 1) - (QChar::isMark(code) ? 1 : 0);
    }
    return width;
}

} // namespace

QString aligned(const std::vector<QStringList>& rows, int firstNumber) {
    std::vector<int> widths(rows.front().size());
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], displayWidth(row[column]));
        }
    }
    QString text;
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column) {
            const QString padding(widths[column] - displayWidth(row[column]), u' ');
            text +=
                QLatin1String("  ") + (column < firstNumber ? row[column] + padding : padding + row[column]);
        }
        text += u'\n';
    }
    return text;
}

} // namespace relaylab
