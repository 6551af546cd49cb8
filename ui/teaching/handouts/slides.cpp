#include "ui/teaching/handouts/handouts.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace relaylab::ui {

QByteArray slidesOf(SlideCamera& camera) {
    const Lesson& lesson = camera.lesson();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(lesson.title.local());
    pdf.setResolution(camera.slide().logicalDpiX());
    pdf.setPageSize(QPageSize(QSizeF(camera.slide().size()) / pdf.resolution(), QPageSize::Inch, {},
                              QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        const int pages = lesson.steps[index].exercise && !lesson.isHomework() ? 2 : 1;
        for (int page = 0; page < pages; ++page) {
            camera.turnTo(index, page > 0);
            if (index + page > 0) {
                pdf.newPage();
            }
            camera.slide().render(&painter);
        }
    }
    painter.end();
    return buffer.data();
}

} // namespace relaylab::ui
