#pragma once

#include <QTextBlock>

#include <vector>

namespace relaylab::ui {

struct ManualPage {
    QString path; ///< as in the project, such as "docs/guide.md"
    QString title;
};

/// The README in the window's language, and then the pages of its table.
std::vector<ManualPage> manualPages();
QString manualText(const QString& path);
void layOutManualPage(const QString& path, QTextDocument& document);
/// `anchor` is as in a link to a Markdown heading. The block is invalid where there is none.
QTextBlock headingAt(const QTextDocument& document, const QString& anchor);

} // namespace relaylab::ui
