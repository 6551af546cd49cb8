#include "ui/inspect/scripts/code_editor.h"

#include "ui/inspect/scripts/python_highlighter.h"
#include "ui/toolkit/theme.h"

#include <QFontDatabase>
#include <QPainter>
#include <QTextBlock>

namespace relaylab::ui {
namespace {

constexpr int indentWidth = 4;

bool isSaveKey(const QKeyEvent& key) {
    return key.matches(QKeySequence::Save) || key.key() == Qt::Key_F5 ||
           key.keyCombination() == (Qt::CTRL | Qt::Key_R);
}

QString indentOf(const QString& line) {
    return line.first(std::ranges::find_if(line, [](QChar each) { return !each.isSpace(); }) - line.begin());
}

} // namespace

QFont codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPixelSize(theme().px(12));
    return font;
}

CodeEditor::CodeEditor(QTextDocument& code) : numbers_(new QWidget(this)) {
    setObjectName("codeEditor");
    setAccessibleName(tr("The script"));
    setDocument(&code);
    setFont(codeFont());
    code.setDefaultFont(codeFont());
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    setTabStopDistance(indentWidth * fontMetrics().horizontalAdvance(u' '));
    (new PythonHighlighter(static_cast<QObject*>(this)))->setDocument(&code);
    numbers_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeNumbers);
    connect(this, &QPlainTextEdit::updateRequest, numbers_, qOverload<>(&QWidget::update));
}

void CodeEditor::markLine(int line) {
    QTextEdit::ExtraSelection mark{
        QTextCursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1)), {}};
    mark.format.setBackground(theme().warningFill);
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections(line > 0 ? QList{mark} : QList<QTextEdit::ExtraSelection>());
}

void CodeEditor::goToLine(int line) {
    QTextCursor cursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1));
    cursor.movePosition(QTextCursor::Right, QTextCursor::MoveAnchor,
                        static_cast<int>(indentOf(cursor.block().text()).size()));
    setTextCursor(cursor);
    ensureCursorVisible();
}

bool CodeEditor::event(QEvent* event) {
    // In the editor, these keys save and run the script instead of the scenario.
    if (event->type() == QEvent::ShortcutOverride && isSaveKey(dynamic_cast<QKeyEvent&>(*event))) {
        event->accept();
        return true;
    }
    return QPlainTextEdit::event(event);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    const bool isBreak = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool isTab = event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab;
    if (isSaveKey(*event)) {
        emit saveRequested();
    } else if (isReadOnly() || !(isBreak || isTab)) {
        QPlainTextEdit::keyPressEvent(event);
    } else if (isBreak) {
        const QString before = textCursor().block().text().left(textCursor().positionInBlock());
        insertPlainText(u'\n' + indentOf(before) +
                        QString(before.trimmed().endsWith(u':') ? indentWidth : 0, u' '));
        ensureCursorVisible();
    } else {
        shiftLines(event->key() == Qt::Key_Tab);
    }
}

void CodeEditor::shiftLines(bool isInwards) {
    QTextCursor cursor = textCursor();
    // A selection that ends at the start of a line leaves that line out.
    const int last =
        document()->findBlock(cursor.selectionEnd() - (cursor.hasSelection() ? 1 : 0)).blockNumber();
    cursor.beginEditBlock();
    for (QTextBlock block = document()->findBlock(cursor.selectionStart());
         block.isValid() && block.blockNumber() <= last; block = block.next()) {
        QTextCursor start(block);
        if (isInwards) {
            start.insertText(QString(indentWidth, u' '));
        } else {
            start.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor,
                               std::min(indentWidth, static_cast<int>(indentOf(block.text()).size())));
            start.removeSelectedText();
        }
    }
    cursor.endEditBlock();
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeNumbers();
}

void CodeEditor::placeNumbers() {
    const int room =
        fontMetrics().horizontalAdvance(QString::number(std::max(10, blockCount()))) + theme().px(10);
    setViewportMargins(room, 0, 0, 0);
    numbers_->setGeometry(contentsRect().left(), contentsRect().top(), room, viewport()->height());
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == numbers_ && event->type() == QEvent::Paint) {
        paintNumbers();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::paintNumbers() {
    QPainter painter(numbers_);
    painter.setFont(font());
    painter.setPen(theme().muted);
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const double top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top + fontMetrics().height() > numbers_->height()) {
            break;
        }
        painter.drawText(QRectF(0, top, numbers_->width() - theme().px(4), fontMetrics().height()),
                         Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

} // namespace relaylab::ui
