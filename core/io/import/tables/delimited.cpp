#include "core/io/import/tables/header.h"
#include "core/planners/cancellation.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

/// Reads RFC 4180 and its common variants: any line end, spaces around cells, and a quote inside a bare cell.
class RowReader {
public:
    RowReader(QStringView text, QChar separator, int firstLine)
        : text_(text), separator_(separator), line_(firstLine) {}

    [[nodiscard]] bool atEnd() const { return place_ >= text_.size(); }
    [[nodiscard]] bool hasOpenQuote() const { return hasOpenQuote_; }

    SourceRow next() {
        SourceRow row{line_};
        while (true) {
            row.cells << cell();
            checkTableSize(1, row.cells.size());
            if (atEnd() || skipLineEnd()) {
                break;
            }
            ++place_;
        }
        row.width = row.cells.size();
        while (!row.cells.isEmpty() && row.cells.back().isEmpty()) {
            row.cells.removeLast();
        }
        return row;
    }

private:
    [[nodiscard]] bool isAt(QChar character) const { return !atEnd() && text_[place_] == character; }

    bool skipLineEnd() {
        const qsizetype before = place_;
        while (isAt(u'\r') && (place_ == before || text_.mid(place_).startsWith(u"\r\n"))) {
            ++place_;
        }
        place_ += isAt(u'\n') ? 1 : 0;
        line_ += place_ > before ? 1 : 0;
        return place_ > before;
    }

    QString cell() {
        while (isAt(u' ') || (separator_ == u' ' && isAt(u'\t'))) {
            ++place_;
        }
        QString quoted;
        if (isAt(u'"')) {
            for (++place_; !atEnd() && (!isAt(u'"') || text_.mid(place_).startsWith(u"\"\""));) {
                if (skipLineEnd()) {
                    quoted += u'\n';
                } else {
                    quoted += text_[place_];
                    place_ += isAt(u'"') ? 2 : 1;
                }
            }
            hasOpenQuote_ = atEnd();
            place_ += atEnd() ? 0 : 1;
        }
        const qsizetype start = place_;
        while (!atEnd() && !isAt(separator_) && !isAt(u'\n') && !isAt(u'\r')) {
            ++place_;
        }
        return quoted + text_.mid(start, place_ - start).trimmed().toString();
    }

    QStringView text_;
    QChar separator_;
    int line_;
    qsizetype place_ = 0;
    bool hasOpenQuote_ = false;
};

/// The separator that reveals the most known headings, or else the first that splits most rows. A comma comes
/// late, because it may be a decimal mark.
QChar guessSeparator(QStringView text) {
    QChar best = u',';
    double bestShare = 0;
    int bestHeadings = 1;
    for (const QChar separator : QStringView(u"\t;|,，； ")) {
        RowReader reader(text.left(200000), separator, 1);
        int rows = 0;
        int split = 0;
        int headings = 1;
        while (!reader.atEnd() && rows < 60) {
            const SourceRow row = reader.next();
            rows += row.cells.isEmpty() ? 0 : 1;
            split += row.cells.size() > 1 ? 1 : 0;
            // Only the first rows that split can be a header.
            if (separator != u' ' && split <= 5) {
                headings = std::max(headings, knownHeadingsIn(row));
            }
        }
        // Names and titles hold spaces too, so those count only where nothing else splits.
        const double share = 1.0 * split / std::max(1, rows) * (separator == u' ' ? 0.4 : 1);
        if (share < 0.5) {
            headings = 1;
        }
        if (headings > bestHeadings ||
            (headings == bestHeadings && (share > bestShare * 1.5 || (share > bestShare && share == 1)))) {
            best = separator;
            bestShare = share;
            bestHeadings = headings;
        }
    }
    return best;
}

} // namespace

SourceTable readDelimited(QStringView text, const ImportContext& context) {
    static const QRegularExpression declaration(QStringLiteral("^\"?sep=(.)[^\r\n]*(\r\n|\r|\n)"),
                                                QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch declared = declaration.match(text.left(200).toString());
    text = text.mid(declared.hasMatch() ? declared.capturedLength() : 0);
    const std::map<QString, QChar> words{{"tab", u'\t'}, {"space", u' '}};
    const QString chosen =
        context.options.separator.isEmpty() ? declared.captured(1) : context.options.separator;
    if (chosen.size() > 1 && !words.contains(chosen)) {
        context.ask("separator",
                    Import::tr("the separator \"%1\" must be one character, or tab or space.").arg(chosen));
    }
    SourceTable table{.separator = chosen.isEmpty() ? guessSeparator(text) : chosen.front()};
    if (words.contains(chosen)) {
        table.separator = words.at(chosen);
    }
    context.report.separator = table.separator;
    for (const auto& [word, character] : words) {
        if (character == table.separator) {
            context.report.separator = word;
        }
    }
    context.note(Import::tr("Separator: \"%1\".").arg(context.report.separator));

    qsizetype cells = 0;
    bool followsGap = false;
    for (RowReader reader(text, table.separator, declared.hasMatch() ? 2 : 1); !reader.atEnd();) {
        throwIfCancelled(context.stop);
        SourceRow row = reader.next();
        if (reader.hasOpenQuote()) {
            throw FileError(Import::tr("row %1: a quotation mark opens and never closes.").arg(row.number));
        }
        // A table that was copied from Markdown may include its code fences.
        if (row.cells.size() == 1 && row.cells.front().startsWith(u"```")) {
            row.cells.clear();
        }
        row.followsGap = std::exchange(followsGap, row.cells.isEmpty());
        if (!row.cells.isEmpty()) {
            checkTableSize(std::ssize(table.rows) + 1, cells += row.cells.size());
            row.cells.squeeze();
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

} // namespace relaylab::detail
