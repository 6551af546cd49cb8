#include "ui/teaching/authoring/markup_field.h"

#include "core/io/files.h"
#include "ui/teaching/authoring/number_menu.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/messages.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QImageReader>
#include <QMenu>
#include <QRegularExpression>
#include <QTextDocumentFragment>

namespace relaylab::ui {
namespace {

constexpr QSize largestPicture{1920, 1080};

/// Encodes the picture again, which also removes a photo's location and camera. Throws FileError.
QByteArray pictureForLesson(const QString& path, bool& isShrunk) {
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    const bool isPhoto = reader.format() == "jpeg";
    QImage image = reader.read();
    if (image.isNull()) {
        throw FileError(path + QLatin1String(": ") + reader.errorString());
    }
    isShrunk = image.width() > largestPicture.width() || image.height() > largestPicture.height();
    if (isShrunk) {
        image = image.scaled(largestPicture, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer bytes;
    image.save(&bytes, isPhoto ? "JPEG" : "PNG", isPhoto ? 88 : -1);
    return bytes.data();
}

} // namespace

QPlainTextEdit* makeTextBox(const char* name, const QString& hint) {
    auto* box = makeInput<QPlainTextEdit>(name, hint);
    box->setUndoRedoEnabled(false);
    box->setTabChangesFocus(true);
    box->setMinimumHeight(48);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return box;
}

MarkupField::MarkupField(LessonDraft& draft, Notices& notices, LessonText LessonStep::*text, const char* name,
                         const QString& hint)
    : draft_(draft), notices_(notices), text_(text), edit_(makeTextBox(name, hint)) {
    auto* numbers = new QMenu(this);
    connect(numbers, &QMenu::aboutToShow, this, [this, numbers] {
        qDeleteAll(numbers->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        numbers->clear();
        fillNumberMenu(*numbers, *draft_.step(), [this](const QString& fact) { insert(u'{' + fact + u'}'); });
    });
    const auto makeTool = [](const char* key, const QString& label, const std::function<void()>& onClick) {
        return makeButton(key, label, onClick, "flat");
    };
    QHBoxLayout* tools = makeRow({makeTool("bold", tr("Bold"), [this] { toggleBold(); }),
                                  makeTool("list", tr("List"), [this] { toggleList(); }),
                                  makeTool("picture", tr("Picture…"), [this] { insertPicture(); }),
                                  makeMenuButton("liveNumber", tr("Live number"), numbers, "flat")});
    tools->setSpacing(2);
    tools->addStretch();
    makeColumn(this, 0, {tools, {edit_, 1}})->setSpacing(2);
    setFocusProxy(edit_);
    connect(edit_, &QPlainTextEdit::textChanged, this, [this] {
        draft_.rewordStep(edit_->objectName(),
                          [this](LessonStep& step) { (step.*text_).setLocal(edit_->toPlainText()); });
    });
    connect(&draft, &LessonDraft::rearranged, this, &MarkupField::follow);
    follow();
}

void MarkupField::follow() {
    const QSignalBlocker quiet(edit_);
    edit_->setPlainText(draft_.step() != nullptr ? (draft_.step()->*text_).local() : QString());
    edit_->moveCursor(QTextCursor::End);
}

void MarkupField::insert(const QString& markup) {
    edit_->insertPlainText(markup);
    edit_->setFocus();
}

void MarkupField::toggleBold() {
    const QString stars = QStringLiteral("**");
    QTextCursor cursor = edit_->textCursor();
    const int start = cursor.selectionStart();
    const int end = cursor.selectionEnd();
    QString words = cursor.selection().toPlainText();
    const QString whole = edit_->toPlainText();
    const bool isBold = whole.left(start).endsWith(stars) && whole.mid(end).startsWith(stars);
    if (isBold) {
        cursor.setPosition(start - 2);
        cursor.setPosition(end + 2, QTextCursor::KeepAnchor);
    } else {
        // Bold text cannot run past the end of a line.
        static const QRegularExpression lineBreak(QStringLiteral(R"(\n(- |\d+\. )?)"));
        words.replace(lineBreak, QStringLiteral("**\n\\1**"));
    }
    cursor.insertText(isBold ? words : stars + words + stars);
    const int wordsEnd = cursor.position() - (isBold ? 0 : 2);
    cursor.setPosition(wordsEnd - static_cast<int>(words.size()));
    cursor.setPosition(wordsEnd, QTextCursor::KeepAnchor);
    edit_->setTextCursor(cursor);
    edit_->setFocus();
}

void MarkupField::toggleList() {
    const QString bullet = QStringLiteral("- ");
    QTextCursor cursor = edit_->textCursor();
    const int end = cursor.selectionEnd();
    cursor.setPosition(cursor.selectionStart());
    cursor.movePosition(QTextCursor::StartOfBlock);
    cursor.setPosition(end, QTextCursor::KeepAnchor);
    cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    QStringList lines = cursor.selection().toPlainText().split(u'\n');
    const bool isList =
        std::ranges::all_of(lines, [&](const QString& line) { return line.startsWith(bullet); });
    for (QString& line : lines) {
        line = (isList ? QString() : bullet) + line.mid(line.startsWith(bullet) ? bullet.size() : 0);
    }
    edit_->setTextCursor(cursor);
    insert(lines.join(u'\n'));
}

void MarkupField::insertPicture() {
    const QString path = askForFileToOpen(window(), tr("Insert a picture"),
                                          tr("Pictures (*.png *.jpg *.jpeg);;All files (*)"), Folder::Data);
    QByteArray bytes;
    bool isShrunk = false;
    if (path.isEmpty() || !attempt(window(), tr("The picture could not be read."),
                                   [&] { bytes = pictureForLesson(path, isShrunk); })) {
        return;
    }
    const QString name =
        QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(8));
    draft_.reword(edit_->objectName(), [&](Lesson& lesson) { lesson.images[name] = bytes; });
    static const QRegularExpression marks(QStringLiteral(R"([\[\]{}\\\n])"));
    insert(QStringLiteral("%1![%2](%3)\n")
               .arg(edit_->textCursor().atBlockStart() ? QString() : QStringLiteral("\n"),
                    QFileInfo(path).completeBaseName().remove(marks), name));
    emit pictureInserted();
    if (isShrunk) {
        notices_.say(tr("The lesson holds a copy of the picture, made smaller to fit 1920 × 1080."));
    }
}

} // namespace relaylab::ui
