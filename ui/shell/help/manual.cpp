#include "ui/shell/help/manual.h"

#include "core/io/files.h"
#include "core/io/language.h"
#include "ui/toolkit/theme.h"

#include <QDir>
#include <QImage>
#include <QRegularExpression>
#include <QTextDocument>
#include <QTextTable>

namespace relaylab::ui {
namespace {

QString inResources(const QString& path) {
    return ":/manual/" + path;
}

/// Qt's default tables are cramped, and boxed in heavy lines.
void calmTables(const QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(theme().border);
            format.setCellPadding(5);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
}

} // namespace

QString manualText(const QString& path) {
    return QString::fromUtf8(readFile(inResources(path)));
}

std::vector<ManualPage> manualPages() {
    static const QRegularExpression row(QStringLiteral(R"(^\| \[([^\]]+)\]\(([\w/]+\.md)\))"),
                                        QRegularExpression::MultilineOption);
    const QString start = Language::current() == u"en"
                              ? QStringLiteral("README.md")
                              : QStringLiteral("README.%1.md").arg(Language::current());
    std::vector<ManualPage> pages{{start, QStringLiteral("Relay Lab")}};
    for (const QRegularExpressionMatch& match : row.globalMatch(manualText(start))) {
        pages.push_back({match.captured(2), match.captured(1)});
    }
    return pages;
}

void layOutManualPage(const QString& path, QTextDocument& document) {
    constexpr int widestPicture = 660;
    static const QRegularExpression picture(QStringLiteral(R"(!\[[^\]]*\]\(([^)]+)\))"));
    const QString text = manualText(path);
    document.setMarkdown(text);
    for (const QRegularExpressionMatch& match : picture.globalMatch(text)) {
        const QImage image(inResources(QDir::cleanPath(QFileInfo(path).path() + u'/' + match.captured(1))));
        document.addResource(
            QTextDocument::ImageResource, match.captured(1),
            image.scaledToWidth(std::min(widestPicture, image.width()), Qt::SmoothTransformation));
    }
    calmTables(document);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        format.setNonBreakableLines(false);
        if (format.headingLevel() > 0) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
        } else if (QTextCursor(block).currentTable() == nullptr &&
                   !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin(block.textList() != nullptr ? 4 : 9);
            format.setBottomMargin(format.topMargin());
        }
        QTextCursor(block).setBlockFormat(format);
    }
}

QTextBlock headingAt(const QTextDocument& document, const QString& anchor) {
    static const QRegularExpression dropped(QStringLiteral(R"([^\w\- ])"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    QTextBlock block = document.begin();
    while (block.isValid() && (block.blockFormat().headingLevel() == 0 ||
                               block.text().toLower().remove(dropped).replace(u' ', u'-') != anchor)) {
        block = block.next();
    }
    return block;
}

} // namespace relaylab::ui
