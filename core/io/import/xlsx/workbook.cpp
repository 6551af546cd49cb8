#include "core/io/import/xlsx/workbook.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace relaylab::detail {
namespace {

constexpr int mostSheetColumns = 16384;

/// A character that XML cannot hold is stored as "_x000D_".
QString unescaped(const QString& text) {
    static const QRegularExpression escape(QStringLiteral("_x([0-9A-Fa-f]{4})_"));
    if (!text.contains(u"_x")) {
        return text;
    }
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        result +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

/// Joins the runs of a rich text, without the phonetic readings that Japanese Excel stores beside them.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v")) {
            text += unescaped(xml.readElementText());
        } else if (xml.isStartElement() && (xml.name() == u"r" || xml.name() == u"is") && depth < 4) {
            ++depth;
        } else if (xml.isStartElement()) {
            xml.skipCurrentElement();
        } else if (xml.isEndElement()) {
            --depth;
        }
    }
    return text;
}

/// The cell's column, counted from 0, or nothing if the cell does not give it.
std::optional<int> columnOfCell(const QXmlStreamReader& xml) {
    int letters = 0;
    const QXmlStreamAttributes attributes = xml.attributes();
    for (const QChar letter : attributes.value("r").left(4)) {
        if (letter >= u'A' && letter <= u'Z') {
            letters = letters * 26 + letter.unicode() - u'A' + 1;
        }
    }
    return letters > 0 ? std::optional(letters - 1) : std::nullopt;
}

QString pathOfType(const std::vector<Package::Relationship>& relationships, const QString& type,
                   const QString& usual) {
    const auto found = std::ranges::find(relationships, type, &Package::Relationship::type);
    return found != relationships.end() ? found->path : usual;
}

[[noreturn]] void refuseOtherZip(const QStringList& entries) {
    throw FileError(
        Workbook::tr("this is a zip file, but not an xlsx workbook. It holds: %1.").arg(listText(entries)));
}

} // namespace

Workbook::Workbook(const QByteArray& bytes, const std::stop_token& stop) : package_(bytes, stop) {
    const QString book = pathOfType(package_.relationshipsOf({}), "officeDocument", "xl/workbook.xml");
    if (!package_.has(book) || book.endsWith(u".bin")) {
        refuseOtherZip(package_.entries());
    }
    const std::vector<Package::Relationship> parts = package_.relationshipsOf(book);
    constexpr int mostSheets = 1000;
    package_.forEachElement(book, [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"workbookPr" &&
            (attributes.value("date1904") == u"1" || attributes.value("date1904") == u"true")) {
            firstSerialDay_ = {1904, 1, 1};
        }
        if (xml.name() != u"sheet" || attributes.value("state").endsWith(u"idden")) {
            return;
        }
        const auto id = std::ranges::find_if(
            attributes, [](const QXmlStreamAttribute& each) { return each.name() == u"id"; });
        const auto part = std::ranges::find(
            parts, id != attributes.end() ? id->value().toString() : QString(), &Package::Relationship::id);
        if (part == parts.end() || names_.size() == mostSheets) {
            throw FileError(tr("the workbook is damaged, in %1.").arg(listText({book})));
        }
        names_ << unescaped(attributes.value("name").toString());
        paths_ << part->path;
    });
    if (names_.isEmpty()) {
        refuseOtherZip(package_.entries());
    }
    if (const QString path = pathOfType(parts, "sharedStrings", "xl/sharedStrings.xml"); package_.has(path)) {
        package_.forEachElement(path, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si") {
                strings_ << richText(xml);
                checkTableSize(0, strings_.size());
            }
        });
    }
    if (const QString path = pathOfType(parts, "styles", "xl/styles.xml"); package_.has(path)) {
        readFormats(path);
    }
}

void Workbook::readFormats(const QString& path) {
    std::map<int, QString> codes;
    QString list;
    package_.forEachElement(path, [&](QXmlStreamReader& xml) {
        const int id = xml.attributes().value("numFmtId").toInt();
        if (xml.name().endsWith(u"Xfs") || xml.name() == u"numFmts" || xml.name() == u"dxfs") {
            list = xml.name().toString();
        } else if (xml.name() == u"numFmt" && list == u"numFmts") {
            codes[id] = xml.attributes().value("formatCode").toString();
        } else if (xml.name() == u"xf" && list == u"cellXfs") {
            formats_.emplace_back(id, codes[id]);
            checkTableSize(std::ssize(formats_), 0);
        }
    });
}

std::pair<QString, bool> Workbook::readCell(QXmlStreamReader& xml, int row) const {
    const QXmlStreamAttributes attributes = xml.attributes();
    const QStringView type = attributes.value("t");
    const QString stored = richText(xml).trimmed();
    if (type == u"s" && !stored.isEmpty()) {
        if (stored.toInt() < 0 || stored.toInt() >= strings_.size()) {
            throw FileError(tr("row %1: the workbook is damaged.").arg(row));
        }
        return {strings_[stored.toInt()].trimmed(), false};
    }
    if (!type.isEmpty() && type != u"n") {
        return {stored, false};
    }
    const std::size_t style = attributes.value("s").toUInt();
    return {(style < formats_.size() ? formats_[style] : NumberFormat()).text(stored, firstSerialDay_), true};
}

SourceTable Workbook::readSheet(qsizetype index) {
    SourceTable table{.origin = SourceTable::Origin::Sheet, .firstSerialDay = firstSerialDay_};
    int number = 0;
    int column = -1;
    qsizetype cellCount = 0;
    package_.forEachElement(paths_.at(index), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            const int stated = xml.attributes().value("r").toInt();
            number = stated > 0 ? stated : number % std::numeric_limits<int>::max() + 1;
            column = -1;
        }
        if (xml.name() != u"c") {
            return;
        }
        column = columnOfCell(xml).value_or(column + 1);
        if (column >= mostSheetColumns) {
            throw FileError(tr("row %1: the workbook is damaged.").arg(number));
        }
        const auto [text, isNumber] = readCell(xml, number);
        if (text.isEmpty()) {
            return;
        }
        if (table.rows.empty() || table.rows.back().number != number) {
            table.rows.push_back(
                {.number = number,
                 .followsGap = !table.rows.empty() && table.rows.back().number < number - 1});
        }
        SourceRow& row = table.rows.back();
        if (column >= row.cells.size()) {
            checkTableSize(std::ssize(table.rows), cellCount += column + 1 - row.cells.size());
            row.cells.resize(column + 1);
            row.storedNumbers.resize(column + 1);
        }
        row.cells[column] = text;
        row.storedNumbers.setBit(column, isNumber);
    });
    return table;
}

} // namespace relaylab::detail
