#include "ui/inspect/scripts/python_highlighter.h"

#include "ui/toolkit/theme.h"

#include <QRegularExpression>

namespace relaylab::ui {

/// A block's state is the quote of a long string that is still open at its end.
int PythonHighlighter::colourLongString(const QString& text, int start, int from, QChar quote) {
    const auto close = static_cast<int>(text.indexOf(QString(3, quote), from));
    const int end = close < 0 ? static_cast<int>(text.size()) : close + 3;
    setFormat(start, end - start, theme().optimumText);
    setCurrentBlockState(close < 0 ? quote.unicode() : 0);
    return end;
}

void PythonHighlighter::highlightBlock(const QString& text) {
    static const QRegularExpression tokens(QStringLiteral(
        R"re(("""|''')|(#.*)|("(?:\\.|[^"\\])*+"?|'(?:\\.|[^'\\])*+'?)|(\b\d[\d_]*(?:\.\d*)?(?:e[+-]?\d+)?))re"
        R"(|\b(False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except)"
        R"(|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while)"
        R"(|with|yield)\b|((?<=def )\w+))"));
    const std::array colours{theme().muted, theme().optimumText, theme().droneText, theme().accentText,
                             theme().mine};
    setCurrentBlockState(0);
    int place = previousBlockState() > 0 ? colourLongString(text, 0, 0, QChar(previousBlockState())) : 0;
    for (auto token = tokens.match(text, place); token.hasMatch(); token = tokens.match(text, place)) {
        const auto start = static_cast<int>(token.capturedStart());
        place = static_cast<int>(token.capturedEnd());
        if (token.lastCapturedIndex() == 1) {
            place = colourLongString(text, start, place, text[start]);
        } else {
            setFormat(start, place - start, colours.at(token.lastCapturedIndex() - 2));
        }
    }
}

} // namespace relaylab::ui
