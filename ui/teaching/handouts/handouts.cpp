#include "ui/teaching/handouts/handouts.h"

#include "core/planners/cancellation.h"
#include "ui/toolkit/messages.h"

namespace relaylab::ui {

Exportable lessonExports(QWidget& window, Notices& notices, const LessonPlayer& player,
                         Appearance& appearance) {
    Exportable offer{Wording::tr("This lesson")};
    const auto add = [&](const char* name, const QString& title, const QString& fileName,
                         const std::function<QByteArray(SlideCamera&)>& make) {
        const auto photograph = [lesson = *player.lesson(), &appearance, make](const GoOn& goOn) {
            try {
                SlideCamera camera(lesson, appearance, goOn);
                return make(camera);
            } catch (const Cancelled&) {
                return QByteArray();
            }
        };
        const QString suggestion = fileName.arg(asFileName(player.lesson()->title.local()));
        offer.formats.push_back(fileFormat(window, notices, name, title, suggestion, photograph));
    };
    add("exportSlides", Wording::tr("Slides (PDF)"), Wording::tr("%1 - slides") + ".pdf", slidesOf);
    add("exportWorksheet", Wording::tr("Worksheet (PDF)"), Wording::tr("%1 - worksheet") + ".pdf",
        [](SlideCamera& camera) { return worksheetOf(camera, false); });
    if (!player.hasStudent()) {
        add("exportAnswers", Wording::tr("Worksheet with answers (PDF)"),
            Wording::tr("%1 - answers") + ".pdf",
            [](SlideCamera& camera) { return worksheetOf(camera, true); });
    }
    add("exportWebPage", Wording::tr("One web page (HTML)"), QStringLiteral("%1.html"), webPageOf);
    return offer;
}

} // namespace relaylab::ui
