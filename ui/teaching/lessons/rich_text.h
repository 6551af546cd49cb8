#pragma once

#include <QLabel>

#include <map>

namespace relaylab::ui {

using LessonImages = std::map<QString, QByteArray>;

/// A lesson's markup as Qt's rich text, with type of this size and pictures that fit into `pictureRoom`.
QString richTextOf(const QString& markup, double fontSize = 13, const LessonImages& images = {},
                   QSize pictureRoom = {});
/// A wrapping label for such text.
QLabel* makeRichLabel(const char* name);
/// Sets the text in the largest type up to `fontSize` at which it fits into `room`.
void fitRichText(QLabel& label, QSize room, const QString& markup, double fontSize,
                 const LessonImages& images = {});

} // namespace relaylab::ui
