#include "core/course/basics/markup.h"

#include <QRegularExpression>

namespace relaylab {
namespace {

/// An escaped character, a picture, a pair of stars, or a table's bar.
const QRegularExpression& inlineMarks() {
    static const QRegularExpression marks(QStringLiteral(R"(\\(.)|!\[([^\]\n]*)\]\(([^)\n]*)\)|\*\*|\|)"));
    return marks;
}

/// One entry, or one for each cell of a table's row.
QStringList inlineHtml(const QString& line, bool isRow, const PictureTag& pictureTag) {
    QStringList cells{QString()};
    bool isBold = false;
    const auto setBold = [&](bool isOn) {
        if (std::exchange(isBold, isOn) != isOn) {
            cells.back() += QLatin1String(isOn ? "<b>" : "</b>");
        }
    };
    qsizetype done = 0;
    for (const QRegularExpressionMatch& mark : inlineMarks().globalMatch(line)) {
        cells.back() += line.mid(done, mark.capturedStart() - done).toHtmlEscaped();
        done = mark.capturedEnd();
        if (mark.hasCaptured(1)) {
            cells.back() += mark.captured(1).toHtmlEscaped();
        } else if (mark.hasCaptured(3)) {
            const QString description = mark.captured(2).toHtmlEscaped();
            cells.back() += pictureTag ? pictureTag(mark.captured(3), description) : description;
        } else if (mark.captured() != u"|") {
            setBold(!isBold);
        } else if (isRow) {
            setBold(false);
            cells << QString();
        } else {
            cells.back() += u'|';
        }
    }
    cells.back() += line.mid(done).toHtmlEscaped();
    setBold(false);
    return cells;
}

QString rowHtml(const QString& line, bool isHead, const PictureTag& pictureTag) {
    QStringList cells = inlineHtml(line.mid(1), true, pictureTag);
    if (cells.back().isEmpty()) {
        cells.removeLast();
    }
    QString html;
    for (const QString& cell : cells) {
        html += QStringLiteral("<%1 align=\"%2\">%3</%1>")
                    .arg(QLatin1String(isHead ? "th" : "td"),
                         QLatin1String(html.isEmpty() ? "left" : "right"), cell.trimmed());
    }
    return "<tr>" + html + "</tr>";
}

QString blockOf(const QRegularExpressionMatch& start) {
    if (start.hasCaptured(1) || start.hasCaptured(2)) {
        return QLatin1String(start.hasCaptured(1) ? "ul" : "ol");
    }
    return start.hasMatch() ? QStringLiteral("table") : QString();
}

QString proseHtml(const QString& markup, const PictureTag& pictureTag) {
    static const QRegularExpression blockStart(QStringLiteral(R"(^(?:(- )|(\d+\. )|\|))"));
    QString html;
    QString open;
    // The empty line at the end closes the last block.
    for (const QString& typed : markup.split(u'\n') + QStringList{QString()}) {
        const QString line = typed.trimmed();
        const QRegularExpressionMatch start = blockStart.match(line);
        const QString block = blockOf(start);
        const bool isFirst = block != open;
        if (isFirst) {
            html += open.isEmpty() ? QString() : "</" + open + u'>';
            html += block.isEmpty() ? QString() : u'<' + block + u'>';
            open = block;
        }
        if (block == u"table") {
            html += rowHtml(line, isFirst, pictureTag);
        } else if (!line.isEmpty()) {
            html += QStringLiteral("<%1>%2</%1>")
                        .arg(QLatin1String(block.isEmpty() ? "p" : "li"),
                             inlineHtml(line.mid(start.capturedLength()), false, pictureTag).front());
        }
    }
    return html;
}

/// Splits the text into alternating parts of prose and code, starting with prose.
QStringList splitAtFences(const QString& markup) {
    static const QRegularExpression fence(QStringLiteral(R"((?:^|\n)```\w* *(?=\n|$))"));
    return markup.split(fence);
}

} // namespace

QString markupToHtml(const QString& markup, const PictureTag& pictureTag) {
    QString html;
    bool isCode = false;
    for (const QString& part : splitAtFences(markup)) {
        html += isCode ? "<pre>" + part.mid(1).toHtmlEscaped() + "</pre>" : proseHtml(part, pictureTag);
        isCode = !isCode;
    }
    return html;
}

QString literalMarkup(QString text) {
    static const QRegularExpression marks(
        QStringLiteral(R"([\\*|\[{]|^`(?=``)|^\s*\K-(?= )|^\s*\d+\K\.(?= ))"),
        QRegularExpression::MultilineOption);
    QString markup;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& mark : marks.globalMatch(text)) {
        markup += text.mid(done, mark.capturedStart() - done) + u'\\';
        done = mark.capturedStart();
    }
    return markup + text.remove(0, done);
}

QStringList picturesIn(const QString& markup) {
    QStringList names;
    const QStringList parts = splitAtFences(markup);
    for (qsizetype prose = 0; prose < parts.size(); prose += 2) {
        for (const QRegularExpressionMatch& mark : inlineMarks().globalMatch(parts[prose])) {
            if (mark.hasCaptured(3)) {
                names << mark.captured(3);
            }
        }
    }
    return names;
}

QString markupTable(const std::vector<QStringList>& rows) {
    QString markup;
    for (const QStringList& row : rows) {
        markup += "| " + row.join(QLatin1String(" | ")) + " |\n";
    }
    return markup;
}

} // namespace relaylab
