#pragma once

#include <QSyntaxHighlighter>

namespace relaylab::ui {

/// Colours Python's keywords, strings, comments and numbers.
class PythonHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

private:
    void highlightBlock(const QString& text) override;
    /// Colours a long string from `start`, whose text begins at `from`. Returns where it ends.
    int colourLongString(const QString& text, int start, int from, QChar quote);
};

} // namespace relaylab::ui
