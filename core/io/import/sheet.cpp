#include "core/io/import/context.h"
#include "core/planners/cancellation.h"

#include <QBuffer>
#include <QXmlStreamReader>
#include <quazip.h>
#include <quazipfile.h>

namespace relaylab::detail {
namespace {

/// Of each part of a workbook. A few kilobytes of zip can unpack to gigabytes.
constexpr qint64 mostUnpackedMegabytes = 128;
constexpr int mostSheetColumns = 16384;

class Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    Workbook(const QByteArray& bytes, const ImportContext& context) : context_(context), zip_(&buffer_) {
        buffer_.setData(bytes);
        if (!zip_.open(QuaZip::mdUnzip)) {
            throw FileError(tr("the workbook is damaged: it cannot be unpacked."));
        }
    }

    SourceTable read() {
        if (!zip_.setCurrentFile(QStringLiteral("xl/workbook.xml"))) {
            refuseOtherZip(zip_.getFileNameList());
        }
        const QString path = chooseSheet();
        if (zip_.setCurrentFile(QStringLiteral("xl/sharedStrings.xml"))) {
            forEachElement(QStringLiteral("xl/sharedStrings.xml"), [this](QXmlStreamReader& xml) {
                if (xml.name() == u"si") {
                    strings_ << richText(xml);
                    checkTableSize(0, strings_.size());
                }
            });
        }
        forEachElement(path, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                const int number = xml.attributes().value("r").toInt();
                row_ = number > 0 ? number : row_ % std::numeric_limits<int>::max() + 1;
                column_ = -1;
            } else if (xml.name() == u"c") {
                readCell(xml);
            }
        });
        return std::move(table_);
    }

private:
    void forEachElement(const QString& path, const std::function<void(QXmlStreamReader&)>& visit) {
        QuaZipFile file(&zip_);
        if (!zip_.setCurrentFile(path) || !file.open(QIODevice::ReadOnly)) {
            throw FileError(tr("this is a zip file, but not an xlsx workbook: it lacks %1.").arg(path));
        }
        // Unpacking stops at the size that the entry declares.
        if (file.usize() < 0 || file.usize() > mostUnpackedMegabytes * 1024 * 1024) {
            throw FileError(tr("the workbook is too large unpacked. The limit is %1 MB for each part.")
                                .arg(mostUnpackedMegabytes));
        }
        QXmlStreamReader xml(file.read(file.usize()));
        file.close();
        int depth = 0;
        while (!xml.atEnd() && depth < 64) {
            throwIfCancelled(context_.stop);
            if (xml.readNext() == QXmlStreamReader::DTD) {
                xml.raiseError(QStringLiteral("DTD"));
            } else if (xml.isStartElement()) {
                ++depth;
                visit(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
        if (xml.hasError() || depth > 0 || file.getZipError() != UNZ_OK) {
            throw FileError(tr("the workbook is damaged, in %1.").arg(path));
        }
    }

    QString chooseSheet() {
        QStringList& names = context_.report.sheets;
        QStringList ids;
        forEachElement(QStringLiteral("xl/workbook.xml"), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && (xml.attributes().value("date1904") == u"1" ||
                                                xml.attributes().value("date1904") == u"true")) {
                table_.firstSerialDay = {1904, 1, 1};
            }
            if (xml.name() == u"sheet" && !xml.attributes().value("state").endsWith(u"idden")) {
                names << xml.attributes().value("name").toString();
                ids << QString();
                for (const QXmlStreamAttribute& attribute : xml.attributes()) {
                    ids.back() = attribute.name() == u"id" ? attribute.value().toString() : ids.back();
                }
            }
        });
        const QString& wanted = context_.options.sheet;
        const qsizetype byNumber = wanted.isEmpty() ? 0 : wanted.toInt() - qsizetype{1};
        const qsizetype index = names.contains(wanted) ? names.indexOf(wanted) : byNumber;
        if (index < 0 || index >= names.size()) {
            context_.ask("sheet", tr("there is no sheet \"%1\". The workbook has: %2.")
                                      .arg(wanted, names.join(QLatin1String(", "))));
        }
        context_.note(tr("Sheet: %1 (%2 of %3).")
                          .arg(names[index], QString::number(index + 1), QString::number(names.size())));
        QString target;
        forEachElement(QStringLiteral("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
            target = xml.attributes().value("Id") == ids[index] ? xml.attributes().value("Target").toString()
                                                                : target;
        });
        return target.startsWith(u'/') ? target.mid(1) : "xl/" + target;
    }

    /// All runs of a text, without the readings that Japanese Excel puts beside them.
    static QString richText(QXmlStreamReader& xml) {
        QString text;
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            xml.readNext();
            if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v")) {
                text += xml.readElementText();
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

    void readCell(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        int letters = 0;
        for (const QChar letter : attributes.value("r").left(4)) {
            letters = letter >= u'A' && letter <= u'Z' ? letters * 26 + letter.unicode() - u'A' + 1 : letters;
        }
        column_ = letters > 0 ? letters - 1 : column_ + 1;
        QString text = richText(xml);
        const bool isShared = attributes.value("t") == u"s" && !text.isEmpty();
        if (column_ >= mostSheetColumns ||
            (isShared && (text.toInt() < 0 || text.toInt() >= strings_.size()))) {
            throw FileError(tr("row %1: the workbook is damaged.").arg(row_));
        }
        text = (isShared ? strings_[text.toInt()] : text).trimmed();
        if (text.isEmpty()) {
            return;
        }
        if (table_.rows.empty() || table_.rows.back().number != row_) {
            table_.rows.push_back({row_});
        }
        QStringList& cells = table_.rows.back().cells;
        if (column_ >= cells.size()) {
            checkTableSize(std::ssize(table_.rows), cellCount_ += column_ + 1 - cells.size());
            cells.resize(column_ + 1);
        }
        cells[column_] = text;
    }

    const ImportContext& context_;
    QBuffer buffer_;
    QuaZip zip_;
    QStringList strings_;
    SourceTable table_{.origin = SourceTable::Origin::Sheet};
    int row_ = 0;
    int column_ = -1;
    qsizetype cellCount_ = 0;
};

} // namespace

SourceTable readSheet(const QByteArray& bytes, const ImportContext& context) {
    return Workbook(bytes, context).read();
}

} // namespace relaylab::detail
