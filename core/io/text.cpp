#include "core/io/text.h"

namespace relaylab {

QString oneLine(std::string_view text) {
    QString line = toQString(text);
    for (QChar& character : line) {
        const QChar::Category category = character.category();
        if (category == QChar::Other_Control || category == QChar::Separator_Line ||
            category == QChar::Separator_Paragraph) {
            character = QChar::Space;
        }
    }
    return line;
}

QString pointLabel(const Scenario& scenario, PointIndex point) {
    return oneLine(scenario.points.at(point).label());
}

QString clockText(Minute time) {
    return toQString(formatClock(time));
}

QString durationText(Minute duration) {
    const int hours = duration / minutesPerHour;
    const int minutes = duration % minutesPerHour;
    if (hours == 0) {
        return Text::tr("%1 min").arg(minutes);
    }
    return minutes == 0 ? Text::tr("%1 h").arg(hours) : Text::tr("%1 h %2 min").arg(hours).arg(minutes);
}

QString rangeText(const Range& range) {
    const QString lowest = QString::number(range.lowest, 'g', 15);
    const QString highest = QString::number(range.highest, 'g', 15);
    switch (range.kind) {
    case Range::Kind::AboveLowest:
        return Text::tr("a number above %1 and at most %2").arg(lowest, highest);
    case Range::Kind::Whole:
        return Text::tr("a whole number from %1 to %2").arg(lowest, highest);
    case Range::Kind::Closed:
        break;
    }
    return Text::tr("a number from %1 to %2").arg(lowest, highest);
}

} // namespace relaylab
