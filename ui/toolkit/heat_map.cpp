#include "ui/toolkit/heat_map.h"

#include "ui/toolkit/chart_ticks.h"

#include <QtMath>

#include <array>

namespace relaylab::ui {
namespace {

/// From pale to deep blue. Lightness alone carries the value, so it also reads in grey and without full
/// colour vision.
QColor heatColour(double share) {
    constexpr std::array<QRgb, 5> stops{0xdeebf7, 0xa6cbe6, 0x5ba3d0, 0x1f6cb0, 0x08306b};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mixed = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops.at(below)), channel(stops.at(below + 1)),
                                place - static_cast<double>(below)));
    };
    return {mixed(qRed), mixed(qGreen), mixed(qBlue)};
}

/// Where each part of a heat map lies in a picture of some size, and how it is drawn there.
class HeatMapPlan {
public:
    HeatMapPlan(const HeatMapData& map, QSizeF size) : map_(map), size_(size), ends_(endsOf(map)) {
        const double left = gap_ + line_ + gap_ + widestOf(map.rows) + gap_;
        const double right =
            theme().px(26) + gap_ + std::max(widestOf({text(ends_.first), text(ends_.second)}), 2 * line_);
        const double noteHeight =
            map.note.isEmpty() ? 0 : textHeight(map.note, theme().font(11), size.width() - 2 * gap_) + gap_;
        grid_ = QRectF(left, line_ + 3 * gap_, std::max(1.0, size.width() - left - right), 0);
        std::vector<Tick> ticks;
        for (const QString& column : map.columns) {
            ticks.push_back({static_cast<double>(ticks.size()) + 0.5, column});
        }
        ticks_ = ticksAmong(ticks, 0, static_cast<double>(ticks.size()), grid_.width());
        for (const Tick& tick : ticks_) {
            tickHeight_ = std::max(tickHeight_, metrics_.size(0, tick.label).height());
        }
        grid_.setHeight(
            std::max(1.0, size.height() - grid_.top() - tickHeight_ - line_ - 3 * gap_ - noteHeight));
    }

    [[nodiscard]] QRectF rectOf(int cell) const {
        const auto columns = static_cast<int>(map_.columns.size());
        const int row = cell / columns;
        const QSizeF each(grid_.width() / columns, grid_.height() / static_cast<double>(map_.rows.size()));
        return {{grid_.left() + cell % columns * each.width(), grid_.bottom() - (row + 1) * each.height()},
                each};
    }

    void paintCells(QPainter& painter) const {
        QStringList texts;
        for (const auto& value : map_.cells) {
            texts << (value ? text(*value) : absentText());
        }
        const bool numbersFit = widestOf(texts) + gap_ <= rectOf(0).width() && line_ <= rectOf(0).height();
        painter.setFont(theme().font(11));
        for (int cell = 0; cell < texts.size(); ++cell) {
            const std::optional<double> value = map_.cells[cell];
            const QColor colour = value ? colourOf(shareOf(*value)) : theme().card;
            painter.fillRect(rectOf(cell).adjusted(0.5, 0.5, -0.5, -0.5), colour);
            if (numbersFit) {
                const QColor ink = qGray(colour.rgb()) > 125 ? Qt::black : Qt::white;
                painter.setPen(value ? ink : theme().muted);
                painter.drawText(rectOf(cell), Qt::AlignCenter, texts[cell]);
            }
        }
    }

    void paintWords(QPainter& painter) const {
        paintText(painter, {0, 0, size_.width(), grid_.top()}, Qt::AlignCenter, map_.title,
                  theme().font(12, QFont::DemiBold), theme().text);
        painter.setFont(theme().font(11));
        painter.setPen(theme().muted);
        for (const Tick& tick : ticks_) {
            const double width = metrics_.size(0, tick.label).width();
            painter.drawText(QRectF(rectOf(qFloor(tick.at)).center().x() - width / 2, grid_.bottom() + gap_,
                                    width, tickHeight_),
                             Qt::AlignHCenter | Qt::TextDontClip, tick.label);
        }
        const int stride = qCeil(line_ / rectOf(0).height());
        for (int row = 0; row < map_.rows.size(); row += stride) {
            const double middle = rectOf(row * static_cast<int>(map_.columns.size())).center().y();
            painter.drawText(QRectF(0, middle - line_ / 2, grid_.left() - gap_, line_), Qt::AlignRight,
                             map_.rows[row]);
        }
        painter.drawText(QRectF(grid_.left(), grid_.bottom() + tickHeight_ + 2 * gap_, grid_.width(), line_),
                         Qt::AlignCenter | Qt::TextDontClip, map_.xTitle);
        painter.drawText(QRectF(gap_, 0, size_.width() - 2 * gap_, size_.height() - 1),
                         Qt::AlignBottom | Qt::TextWordWrap, map_.note);
        painter.save();
        painter.translate(gap_, grid_.bottom());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, grid_.height(), line_), Qt::AlignCenter | Qt::TextDontClip,
                         map_.yTitle);
        painter.restore();
    }

    void paintScale(QPainter& painter) const {
        if (!hasSpread()) {
            return;
        }
        const QRectF bar(grid_.right() + theme().px(10), grid_.top(), theme().px(10), grid_.height());
        QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            gradient.setColorAt(share, colourOf(share));
        }
        painter.fillRect(bar, gradient);
        const QRectF beside(QPointF(bar.right() + gap_, bar.top()), QPointF(size_.width(), bar.bottom()));
        painter.setPen(theme().muted);
        painter.drawText(beside, Qt::AlignTop, text(ends_.second));
        painter.drawText(beside, Qt::AlignBottom, text(ends_.first));
    }

private:
    static std::pair<double, double> endsOf(const HeatMapData& map) {
        std::pair ends(qInf(), -qInf());
        for (const auto& value : map.cells) {
            if (value) {
                ends = {std::min(ends.first, *value), std::max(ends.second, *value)};
            }
        }
        return map.ends.value_or(ends.first <= ends.second ? ends : std::pair(0.0, 0.0));
    }

    [[nodiscard]] QString text(double value) const { return fixed(value, map_.decimals); }
    /// Cells that show the same number must have the same colour.
    [[nodiscard]] bool hasSpread() const { return text(ends_.first) != text(ends_.second); }
    [[nodiscard]] double shareOf(double value) const {
        return hasSpread() ? (value - ends_.first) / (ends_.second - ends_.first) : 0;
    }
    [[nodiscard]] QColor colourOf(double share) const {
        return heatColour(map_.isHighPale ? 1 - share : share);
    }
    [[nodiscard]] double widestOf(const QStringList& texts) const {
        double widest = 0;
        for (const QString& each : texts) {
            widest = std::max(widest, metrics_.horizontalAdvance(each));
        }
        return widest;
    }

    const HeatMapData& map_;
    QSizeF size_;
    std::pair<double, double> ends_;
    QFontMetricsF metrics_{theme().font(11)};
    double line_ = metrics_.height();
    double gap_ = theme().px(4);
    double tickHeight_ = 0;
    QRectF grid_;
    std::vector<Tick> ticks_;
};

} // namespace

HeatMap::HeatMap(const char* name, const QString& description) : Drawing(name, description) {
    setMinimumHeight(theme().px(160));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void HeatMap::setMapData(HeatMapData map) {
    Q_ASSERT(std::ssize(map.cells) == map.columns.size() * map.rows.size());
    map_ = std::move(map);
    update();
}

QRectF HeatMap::rectOf(int cell) const {
    const ThemeScale scaled = ownScale();
    return HeatMapPlan(map_, size()).rectOf(cell);
}

void HeatMap::paint(QPainter& painter, QSizeF size) const {
    if (!map_.cells.empty()) {
        const HeatMapPlan plan(map_, size);
        plan.paintCells(painter);
        plan.paintWords(painter);
        plan.paintScale(painter);
    }
}

std::optional<int> HeatMap::cellAt(QPointF pixel) const {
    const ThemeScale scaled = ownScale();
    const HeatMapPlan plan(map_, size());
    for (int cell = 0; cell < std::ssize(map_.cells); ++cell) {
        if (map_.cells[cell] && plan.rectOf(cell).contains(pixel)) {
            return cell;
        }
    }
    return std::nullopt;
}

QString HeatMap::toolTipAt(QPointF pixel) const {
    const auto cell = map_.toolTipOf ? cellAt(pixel) : std::nullopt;
    return cell ? map_.toolTipOf(*cell) : QString();
}

void HeatMap::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto cell = cellAt(event->position()); cell && event->button() == Qt::LeftButton) {
        emit cellClicked(*cell);
    }
}

} // namespace relaylab::ui
