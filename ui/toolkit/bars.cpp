#include "ui/toolkit/bars.h"

#include "ui/toolkit/painting.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

void paintBars(QPainter& painter, const QRectF& area, const std::vector<NamedBar>& bars) {
    double longest = 1e-9;
    for (const NamedBar& bar : bars) {
        longest = std::max(longest, bar.length);
    }
    QRectF row = area;
    row.setHeight(
        std::min<double>(theme().px(52), area.height() / std::max(1.0, static_cast<double>(bars.size()))));
    for (const NamedBar& bar : bars) {
        paintText(painter, row, Qt::AlignLeft, bar.name, theme().font(12, QFont::DemiBold), bar.colour);
        paintText(painter, row, Qt::AlignRight, bar.figures, theme().font(11),
                  bar.isFailure ? theme().warning : theme().text);
        painter.fillRect(QRectF(row.left(), row.top() + theme().px(18),
                                row.width() * std::max(0.0, bar.length) / longest,
                                std::max(3.0, (row.height() - theme().px(18)) * 0.55)),
                         faded(bar.colour, bar.isFailure ? 0.2 : 0.75));
        row.translate(0, row.height());
    }
}

} // namespace relaylab::ui
