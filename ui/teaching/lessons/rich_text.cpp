#include "ui/teaching/lessons/rich_text.h"

#include "core/course/basics/markup.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QBuffer>

namespace relaylab::ui {
namespace {

/// Scaled here, since a label would do it without smoothing.
QString imageTag(const QByteArray& bytes, QSize room) {
    QImage image = QImage::fromData(bytes);
    if (image.isNull() || room.isEmpty()) {
        return {};
    }
    const QSize size = image.size()
                           .scaled(room.boundedTo(image.size() * theme().scale), Qt::KeepAspectRatio)
                           .expandedTo({1, 1});
    QBuffer scaled;
    image.scaled(size * qApp->devicePixelRatio(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
        .save(&scaled, "PNG", 90);
    return QStringLiteral("<img width='%1' height='%2' src='data:image/png;base64,%3'>")
        .arg(size.width())
        .arg(size.height())
        .arg(QString::fromLatin1(scaled.data().toBase64()));
}

} // namespace

QString richTextOf(const QString& markup, double fontSize, const LessonImages& images, QSize pictureRoom) {
    QString html = markupToHtml(markup, [&](const QString& name, const QString& description) {
        const QString tag = images.contains(name) ? imageTag(images.at(name), pictureRoom) : QString();
        return tag.isEmpty() ? description : tag;
    });
    // Large type gets more space between its paragraphs.
    const int gap = theme().px(fontSize > 13 ? 8 : 2);
    const QString spaced = QStringLiteral(" style='margin-top:0; margin-bottom:%1px'>").arg(gap);
    const QString cell = QStringLiteral(" style='padding:%1px %2px; border-bottom:1px solid %3' align")
                             .arg(theme().px(fontSize > 12 ? 3 : 1.5))
                             .arg(theme().px(5))
                             .arg(theme().border.name());
    html.replace("<p>", "<p" + spaced).replace("<li>", "<li" + spaced);
    html.replace("<ul>", "<ul" + spaced).replace("<ol>", "<ol" + spaced);
    html.replace("<table>",
                 QStringLiteral("<table cellspacing='0' style='margin-top:%1px; margin-bottom:%1px; "
                                "border-collapse:collapse'>")
                     .arg(gap));
    html.replace("<pre>", QStringLiteral("<pre style='font-family:monospace; font-size:%1px; color:%2; "
                                         "white-space:pre-wrap; margin-top:%3px; margin-bottom:%3px'>")
                              .arg(theme().px(std::max(std::min(fontSize, 12.0), fontSize * 0.9)))
                              .arg(theme().accentText.name())
                              .arg(gap * 2));
    html.replace("<td align", "<td" + cell).replace("<th align", "<th" + cell);
    return QStringLiteral("<div style='font-size:%1px'>%2</div>").arg(theme().px(fontSize)).arg(html);
}

QLabel* makeRichLabel(const char* name) {
    QLabel* label = withName(name, makeParagraph());
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    return label;
}

} // namespace relaylab::ui
