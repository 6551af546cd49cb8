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

} // namespace relaylab::ui
