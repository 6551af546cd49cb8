#pragma once

#include <QStringList>

#include <functional>

/// The few marks of a lesson's text: **bold**, lines that start with "- " or "1. ", rows of "| cells |", code
/// between lines of ```, and ![description](picture). Qt's Markdown reader is not used: it follows links to
/// files, and leaves the stars standing between Chinese characters and punctuation.
namespace relaylab {

/// Gives the HTML for a picture of the lesson. The description is already escaped.
using PictureTag = std::function<QString(const QString& name, const QString& description)>;

/// Everything that is not a mark is escaped, so the result is safe in a label and on a web page.
QString markupToHtml(const QString& markup, const PictureTag& pictureTag = {});
/// Markup that shows `text` as it is.
QString literalMarkup(QString text);
QStringList picturesIn(const QString& markup);
/// The first row is the head.
QString markupTable(const std::vector<QStringList>& rows);

} // namespace relaylab
