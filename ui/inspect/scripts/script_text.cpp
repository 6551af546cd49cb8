#include "ui/inspect/scripts/script_text.h"

#include "core/io/files.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QStringDecoder>
#include <QTextCursor>

namespace relaylab::ui {
namespace {

QByteArray readScriptFile(const QString& path) {
    // Laying out a longer text would freeze the window.
    constexpr qsizetype largestBytes = 1000000;
    QByteArray bytes = readFile(path);
    if (bytes.size() > largestBytes) {
        throw FileError(
            ScriptText::tr("%1: it is larger than 1 MB. Keep data in a file of its own.").arg(path));
    }
    return bytes;
}

} // namespace

ScriptText::ScriptText() : RecoverableDocument(std::string_view()) {
    code_.setDocumentLayout(new QPlainTextDocumentLayout(&code_));
    connect(&code_, &QTextDocument::contentsChanged, this, &ScriptText::stateChanged);
    connect(&code_, &QTextDocument::modificationChanged, this, &ScriptText::stateChanged);
}

QString ScriptText::decode(const QByteArray& bytes) {
    QStringDecoder decoder(QStringDecoder::Utf8);
    QString text = decoder(bytes);
    isEditable_ = !decoder.hasError();
    hasWindowsLines_ = bytes.contains("\r\n");
    return text;
}

QByteArray ScriptText::bytes() const {
    // toPlainText would also turn a no-break space into a plain one.
    return code_.toRawText()
        .replace(QChar::ParagraphSeparator, QLatin1String(hasWindowsLines_ ? "\r\n" : "\n"))
        .toUtf8();
}

void ScriptText::openBytes(const QByteArray& bytes, const Origin& origin) {
    isOpen_ = true;
    setOrigin(origin);
    code_.setPlainText(decode(bytes));
    code_.setModified(!origin.isSaved);
    emit stateChanged();
    emit opened();
}

void ScriptText::open(const QString& path) {
    const QByteArray digest = digestOfFile(path);
    openBytes(readScriptFile(path), {path, digest});
}

void ScriptText::close() {
    isOpen_ = false;
    markSaved();
    leaveFile();
}

QString ScriptText::name() const {
    return path().isEmpty() ? QStringLiteral("mine.py") : QFileInfo(path()).fileName();
}

FileDocument::Words ScriptText::words() const {
    return {tr("Save the changes to %1?").arg(name()), tr("Save the script"), tr("Python (*.py)"), name()};
}

void ScriptText::write(const QString& path) {
    writeFile(path, bytes());
}

RecoverableDocument::CopyJob ScriptText::copyJob() {
    return [copy = bytes()](const QString& stem) { writeFile(scriptCopies.pathOf(stem), copy); };
}

void ScriptText::openCopy(const QString& stem, const Origin& origin) {
    openBytes(readFile(scriptCopies.pathOf(stem)), origin);
}

RecoverableDocument::Reload ScriptText::prepareReload(const QByteArray& digest) {
    return [this, digest, loaded = readScriptFile(path())] {
        setFileDigest(digest);
        QTextCursor whole(&code_);
        whole.select(QTextCursor::Document);
        whole.insertText(decode(loaded));
        markSaved();
        return QStringList();
    };
}

} // namespace relaylab::ui
