#include "ui/scripts/script_text.h"

#include "core/io/files.h"
#include "ui/workspace/document.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QStringDecoder>

namespace relaylab::ui {

ScriptText::ScriptText() {
    setDocumentLayout(new QPlainTextDocumentLayout(this));
}

void ScriptText::read(const QString& path) {
    // Laying out more would hold up the window.
    constexpr qsizetype largestBytes = 1000000;
    const QByteArray bytes = readFile(path);
    if (bytes.size() > largestBytes) {
        throw FileError(tr("%1: it is larger than 1 MB. Keep data in a file of its own.").arg(path));
    }
    QStringDecoder decode(QStringDecoder::Utf8);
    setPlainText(decode(bytes));
    setModified(false);
    digest_ = digestOfFile(path);
    isEditable_ = !decode.hasError();
    hasWindowsLines_ = bytes.contains("\r\n");
}

void ScriptText::write(const QString& path) {
    // toPlainText would also turn a no-break space into a plain one.
    writeFile(path, toRawText()
                        .replace(QChar::ParagraphSeparator, QLatin1String(hasWindowsLines_ ? "\r\n" : "\n"))
                        .toUtf8());
    setModified(false);
    digest_ = digestOfFile(path);
}

bool ScriptText::isBehind(const QString& path) const {
    return QFileInfo::exists(path) && digestOfFile(path) != digest_;
}

} // namespace relaylab::ui
