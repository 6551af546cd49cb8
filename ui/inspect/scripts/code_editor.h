#pragma once

#include <QPlainTextEdit>

namespace relaylab::ui {

/// A small editor for Python, with line numbers and indentation. It does not own its document.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CodeEditor(QTextDocument& code);

    /// Lines count from 1, and 0 takes the mark away.
    void markLine(int line);
    void goToLine(int line);

signals:
    /// The user has pressed Ctrl+S, Ctrl+R or F5.
    void saveRequested();

private:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void placeNumbers();
    void paintNumbers();
    void shiftLines(bool isInwards);

    QWidget* numbers_;
};

/// A font of fixed width, which the style sheet does not offer.
QFont codeFont();

} // namespace relaylab::ui
