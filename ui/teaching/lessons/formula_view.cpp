#include "ui/teaching/lessons/formula_view.h"

#include <QRegularExpression>

namespace relaylab::ui {
namespace {

constexpr double formulaMargin = 5;

/// Glyphs and fraction bars around a baseline at y = 0.
struct Typeset {
    struct Run {
        QPointF start;
        QString text;
        QFont font;
    };

    std::vector<Run> runs;
    std::vector<QLineF> bars;
    double width = 0;
    double ascent = 0;
    double descent = 0;

    void place(const Typeset& piece, QPointF at) {
        for (const Run& run : piece.runs) {
            runs.push_back({run.start + at, run.text, run.font});
        }
        for (const QLineF& bar : piece.bars) {
            bars.push_back(bar.translated(at));
        }
        width = std::max(width, at.x() + piece.width);
        ascent = std::max(ascent, piece.ascent - at.y());
        descent = std::max(descent, piece.descent + at.y());
    }
};

Formula trimmed(Formula formula) {
    static const QRegularExpression leading(QStringLiteral("^ +"));
    static const QRegularExpression trailing(QStringLiteral(" +$"));
    if (!formula.empty()) {
        formula.front().words.remove(leading);
        formula.back().words.remove(trailing);
    }
    return formula;
}

Typeset typeset(const Formula& formula, double size) {
    const QFont font = theme().font(size);
    const double em = font.pixelSize();
    Typeset line;
    for (const FormulaPart& part : trimmed(formula)) {
        const double left = line.width;
        if (part.kind == FormulaPart::Kind::Words) {
            line.place({{{{}, part.words, font}},
                        {},
                        QFontMetricsF(font).horizontalAdvance(part.words),
                        0.85 * em,
                        0.27 * em},
                       {left, 0});
        } else if (part.kind == FormulaPart::Kind::Power) {
            line.place(typeset(part.upper, std::max(9.5, 0.75 * size)), {left + 0.05 * em, -0.45 * em});
        } else {
            const Typeset upper = typeset(part.upper, size);
            const Typeset lower = typeset(part.lower, size);
            const double width = std::max(upper.width, lower.width) + 0.4 * em;
            const double axis = -0.3 * em; // where a minus sign stands
            line.place(upper, {left + (width - upper.width) / 2, axis - upper.descent - 0.08 * em});
            line.place(lower, {left + (width - lower.width) / 2, axis + lower.ascent + 0.14 * em});
            line.bars.emplace_back(left, axis, left + width, axis);
            line.width = left + width;
        }
    }
    return line;
}

Typeset typesetWithin(const QString& text, double room) {
    Typeset whole;
    for (const double size : {13, 12, 11, 10}) {
        whole = typeset(parseFormula(text), size);
        if (whole.width <= room) {
            return whole;
        }
    }
    static const QRegularExpression wideGap(QStringLiteral(" {4,}"));
    if (text.contains(wideGap)) {
        whole = {};
        for (const QString& piece : text.split(wideGap)) {
            const Typeset line = typesetWithin(piece, room);
            whole.place(line, {0, whole.descent + line.ascent + (whole.runs.empty() ? 0 : theme().px(3))});
        }
    }
    return whole;
}

} // namespace

FormulaView::FormulaView() : Drawing("formula", tr("Formula")) {
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void FormulaView::setFormula(const QString& text) {
    text_ = text;
    setAccessibleDescription(text);
    setHidden(text.isEmpty() || isWindow()); // one without a parent only paints exports
    updateGeometry();
    update();
}

int FormulaView::heightForWidth(int width) const {
    const ThemeScale scaled = ownScale();
    const Typeset set = typesetWithin(text_, width - 2 * theme().px(formulaMargin));
    return qCeil(set.ascent + set.descent) + 2 * theme().px(formulaMargin);
}

void FormulaView::paint(QPainter& painter, QSizeF size) const {
    paintShape(painter, roundedBox(QRectF(QPointF(), size), theme().px(5)), Qt::NoPen, theme().card);
    const Typeset set = typesetWithin(text_, size.width() - 2 * theme().px(formulaMargin));
    const double shrink = std::min(1.0, size.width() / (set.width + 1));
    painter.translate(size.width() / 2, size.height() / 2);
    painter.scale(shrink, shrink);
    painter.translate(-set.width / 2, (set.ascent - set.descent) / 2);
    painter.setPen(QPen(theme().text, theme().lineWidth(0.9)));
    for (const auto& [start, text, font] : set.runs) {
        painter.setFont(font);
        painter.drawText(start, text);
    }
    painter.drawLines(set.bars.data(), static_cast<int>(set.bars.size()));
}

} // namespace relaylab::ui
