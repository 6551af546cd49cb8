#include "ui/inspector/story_view.h"

#include "core/io/text.h"
#include "ui/common/time_line.h"
#include "ui/toolkit/theme.h"

#include <QPainter>

namespace relaylab::ui {

StoryView::StoryView() {
    setAccessibleName(tr("The operation's chromosomes"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StoryView::display(OperationStory story, Snapshot scenario, const Trip& trip) {
    story_ = std::move(story);
    scenario_ = std::move(scenario);
    trip_ = trip;
    update();
}

QRectF StoryView::paintEnds(QPainter& painter, const QRectF& area, const QString& caption,
                            const QString& verdict, bool isOutcome, bool hasFailed) {
    const QRectF middle = area.adjusted(theme().px(92), 0, -theme().px(104), 0);
    painter.setFont(theme().font(12, isOutcome ? QFont::DemiBold : QFont::Normal));
    painter.setPen(isOutcome ? theme().text : theme().muted);
    painter.drawText(area, Qt::AlignVCenter, caption);
    painter.setFont(theme().font(11, isOutcome ? QFont::DemiBold : QFont::Normal));
    painter.setPen(hasFailed ? theme().warning : painter.pen().color());
    painter.drawText(QRectF(middle.topRight(), area.bottomRight()),
                     Qt::AlignVCenter | Qt::AlignRight | Qt::TextWordWrap | Qt::TextDontClip, verdict);
    return middle;
}

void StoryView::paintRow(QPainter& painter, const OperationStory::Row& row, const QRectF& area,
                         double chipWidth) const {
    using Tone = OperationStory::Tone;
    const QRectF room = paintEnds(painter, area, row.caption, row.verdict, row.isOutcome, row.hasFailed);
    for (int place = 0; place < std::ssize(row.chips); ++place) {
        const OperationStory::Chip& chip = row.chips[place];
        const QRectF box(room.left() + place * chipWidth + 2, room.top() + 2, chipWidth - 4,
                         room.height() - 4);
        const QColor tinted = chip.tone == Tone::First ? theme().mine : theme().jam;
        const QColor colour = chip.tone == Tone::Plain ? theme().faint : tinted;
        const bool isRepeated = std::ranges::count(row.chips, chip.point, &OperationStory::Chip::point) > 1;
        // The second parent's genes are round and the first's square, so that colour is not all that tells.
        const double radius = chip.tone == Tone::Second ? box.height() / 2.4 : 3;
        painter.setPen(QPen(isRepeated ? theme().warning : colour, chip.isMarked || isRepeated ? 2.4 : 1));
        painter.setBrush(faded(colour, chip.isMarked ? 0.28 : 0.1));
        painter.drawRoundedRect(box, radius, radius);

        const auto write = [&](const QString& text, const QRectF& where) {
            painter.drawText(
                where, Qt::AlignCenter | Qt::TextDontClip,
                painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(where.width()) - 4));
        };
        const bool hasTwoLines = box.height() >= theme().px(25);
        painter.setFont(theme().font(11, QFont::Medium));
        painter.setPen(isRepeated ? theme().warning : theme().text);
        write(pointLabel(*scenario_, chip.point) + (hasTwoLines ? QString() : u' ' + chip.note),
              box.adjusted(0, hasTwoLines ? 2 : 0, 0, hasTwoLines ? -box.height() * 0.42 : 0));
        if (hasTwoLines) {
            painter.setFont(theme().font(10));
            painter.setPen(theme().muted);
            write(chip.note, box.adjusted(0, box.height() * 0.48, 0, -1));
        }
    }
    if (row.cutAfter) {
        const double x = room.left() + (*row.cutAfter + 1) * chipWidth;
        painter.setPen(QPen(theme().text, 2.5));
        painter.drawLine(QLineF(x, room.top() + 1, x, room.bottom() - 1));
    }
}

void StoryView::paintTimetables(QPainter& painter, const QRectF& area) const {
    const double rowHeight = std::min<double>(
        theme().px(28), (area.height() - theme().px(16)) / static_cast<double>(story_.timetables.size()));
    TimeAxis axis{.start = trip_.release, .end = trip_.deadline};
    for (const auto& timetable : story_.timetables) {
        axis.end = std::max(axis.end, timetable.route.readyAt(0));
    }
    double top = area.top();
    for (const auto& timetable : story_.timetables) {
        const QRectF room = paintEnds(painter, {area.left(), top, area.width(), rowHeight}, timetable.caption,
                                      timetable.verdict, timetable.isOutcome, false);
        axis.left = room.left() + 2;
        axis.width = room.width() - 4;
        paintTimeLine(painter, axis, top + 3, top + rowHeight - 3, timetable.route, trip_.release);
        top += rowHeight;
    }
    painter.setPen(QPen(theme().text, 2));
    painter.drawLine(QLineF(axis.xOf(trip_.deadline), area.top() + 2, axis.xOf(trip_.deadline), top));
    paintTimeLabels(painter, axis, top);
    painter.drawText(QRectF(axis.left + axis.width - 10, top, theme().px(100), theme().px(16)),
                     Qt::AlignVCenter, axis.end == trip_.deadline ? tr("deadline") : QString());
}

void StoryView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    std::size_t mostChips = 1;
    for (const auto& row : story_.rows) {
        mostChips = std::max(mostChips, row.chips.size());
    }
    const double chipWidth =
        std::min<double>(theme().px(108), (width() - theme().px(196)) / static_cast<double>(mostChips));
    QRectF area(0, 0, width(),
                std::min<double>(theme().px(38), height() / static_cast<double>(std::max<std::size_t>(
                                                                1, story_.rows.size()))));
    for (const auto& row : story_.rows) {
        paintRow(painter, row, area, chipWidth);
        area.translate(0, area.height());
    }
    if (!story_.timetables.empty()) {
        area.setBottom(height());
        paintTimetables(painter, area);
    }
}

} // namespace relaylab::ui
