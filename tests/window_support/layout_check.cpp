#include "tests/window_support/layout_check.h"

#include "ui/inspect/breeding/breeding_table.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/table.h"

#include <QtWidgets>

namespace relaylab::test {
namespace {

QString nameOf(const QWidget& widget) {
    return QStringLiteral("%1 %2 \"%3\"")
        .arg(widget.metaObject()->className(), widget.objectName(),
             widget.property("text").toString().left(40));
}

/// A device that keeps the place of each piece of text and of each line, and draws nothing.
class TextProbe : public QPaintDevice, QPaintEngine {
public:
    struct Piece {
        QRectF box;
        QString text;
        int size = 0;
    };

    explicit TextProbe(QSize size) : QPaintEngine(AllFeatures), model_(size, QImage::Format_Mono) {}

    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<TextProbe*>(this); }

    std::vector<Piece> pieces;
    std::vector<QPainterPath> lines;

private:
    [[nodiscard]] int metric(PaintDeviceMetric kind) const override {
        const std::map<PaintDeviceMetric, int> known{
            {PdmWidth, model_.width()},
            {PdmHeight, model_.height()},
            {PdmDepth, 32},
            {PdmDevicePixelRatio, 1},
            {PdmDevicePixelRatioScaled, static_cast<int>(devicePixelRatioFScale())}};
        return known.contains(kind) ? known.at(kind) : model_.logicalDpiX();
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}
    void drawPath(const QPainterPath& path) override {
        // Grid lines are pale, and words may lie on them.
        if (const QPen pen = painter()->pen(); pen.style() != Qt::NoPen && pen.color().alphaF() > 0.6) {
            lines.push_back(painter()->combinedTransform().map(path));
        }
    }
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode /*mode*/) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        drawPath(path);
    }
    using QPaintEngine::drawPixmap;
    using QPaintEngine::drawPolygon;
    [[nodiscard]] Type type() const override { return User; }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        // The ink of capitals, without the air around a line.
        const int size = item.font().pixelSize();
        const QRectF ink(start.x() + 0.5, start.y() - 0.72 * size, item.width() - 1, 0.8 * size);
        if (ink.width() > 0 && !item.text().trimmed().isEmpty()) {
            pieces.push_back({painter()->combinedTransform().mapRect(ink), item.text(), size});
        }
    }

    QImage model_;
};

bool isCrossedLabel(const ui::Chart& chart, const TextProbe::Piece& piece, const TextProbe& probe) {
    return std::ranges::any_of(chart.chartData().marks,
                               [&](const ui::Mark& mark) { return mark.label.contains(piece.text); }) &&
           std::ranges::any_of(probe.lines, [&](const QPainterPath& line) {
               return QPainterPathStroker().createStroke(line).intersects(piece.box);
           });
}

bool showsItsName(const ui::GeneTile& gene, const TextProbe& probe) {
    QString shown;
    for (const TextProbe::Piece& piece : probe.pieces) {
        if (gene.box.contains(piece.box)) {
            shown += piece.text;
        }
    }
    return !shown.isEmpty() && shown.remove(u' ') == QString(gene.name).remove(u' ');
}

void checkPicture(QWidget& widget, ui::Picture& picture, double leastType, QStringList& faults) {
    TextProbe probe(widget.size());
    picture.paintOn(probe, widget.size());
    const auto note = [&](const char* fault, const QString& text) {
        faults << QStringLiteral("%1: %2 \"%3\"").arg(widget.objectName(), fault, text);
    };
    if (const auto* table = qobject_cast<const ui::BreedingTable*>(&widget)) {
        for (const ui::GeneTile& gene : table->scene().tiles) {
            if (!showsItsName(gene, probe)) {
                note("hides the name of", gene.toolTip);
            }
        }
    }
    const auto* chart = qobject_cast<const ui::Chart*>(&widget);
    for (auto piece = probe.pieces.begin(); piece != probe.pieces.end(); ++piece) {
        if (!QRectF(widget.rect()).adjusted(-1, -1, 1, 1).contains(piece->box) ||
            (piece->text.size() > 1 && piece->text.endsWith(u'…'))) {
            note("cuts off", piece->text);
        }
        if (chart != nullptr && isCrossedLabel(*chart, *piece, probe)) {
            note("a line crosses", piece->text);
        }
        if (piece->size < leastType) {
            note("too small", piece->text);
        }
        for (auto other = piece + 1; other != probe.pieces.end(); ++other) {
            if (piece->box.intersects(other->box)) {
                note("overlaps", piece->text + "\" and \"" + other->text);
            }
        }
    }
}

bool hasCutCell(const ui::Table& table) {
    for (int row = 0; row < std::min(30, table.model()->rowCount()); ++row) {
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            const QModelIndex index = table.model()->index(row, column);
            const int room = table.columnWidth(column) * (table.wordWrap() ? 2 : 1);
            if (!table.isColumnHidden(column) && table.sizeHintForIndex(index).width() > room &&
                !index.data().toString().isEmpty()) {
                return true;
            }
        }
    }
    return table.horizontalScrollBar()->maximum() > 0;
}

bool cutsItsText(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return !label->text().isEmpty() &&
               (label->wordWrap() ? label->height() < label->heightForWidth(label->width())
                                  : label->width() < label->sizeHint().width() - 1 ||
                                        label->height() < label->fontMetrics().height());
    }
    if (const auto* choice = qobject_cast<const QComboBox*>(&widget)) {
        QStyleOptionComboBox option;
        option.initFrom(choice);
        return choice->fontMetrics().horizontalAdvance(choice->currentText()) >
               choice->style()
                   ->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, choice)
                   .width();
    }
    if (const auto* table = qobject_cast<const ui::Table*>(&widget)) {
        return hasCutCell(*table);
    }
    if (const auto* area = qobject_cast<const QAbstractScrollArea*>(&widget)) {
        return !widget.inherits("QHeaderView") && area->horizontalScrollBar()->maximum() > 0;
    }
    const bool hasWords = widget.inherits("QAbstractButton") || widget.inherits("QTabBar");
    return widget.objectName() == "qt_toolbar_ext_button" ||
           (hasWords &&
            (widget.width() < widget.sizeHint().width() || widget.height() < widget.fontMetrics().height()));
}

bool liesOnASibling(const QWidget& widget) {
    // Tabs lie on their pages' frame, and a splitter's grip is wider than it looks.
    const auto floats = [](const QWidget& each) {
        return each.inherits("QSplitterHandle") || each.inherits("QTabBar");
    };
    return !floats(widget) &&
           std::ranges::any_of(widget.parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly),
                               [&](const QWidget* other) {
                                   return other != &widget && other->isVisible() && !other->isWindow() &&
                                          !floats(*other) &&
                                          (other->contentsRect().translated(other->pos()) &
                                           widget.contentsRect().translated(widget.pos()))
                                              .isValid();
                               });
}

} // namespace

QRectF paintedBoxOf(ui::Picture& picture, const QString& text) {
    TextProbe probe(picture.pictureSize());
    picture.paintOn(probe, picture.pictureSize());
    const auto piece = std::ranges::find(probe.pieces, text, &TextProbe::Piece::text);
    return piece == probe.pieces.end() ? QRectF() : piece->box;
}

QStringList layoutFaults(QWidget& window, double leastType) {
    // A new size climbs one parent with each turn of the event loop.
    for (int depth = 0; depth < 10; ++depth) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    QStringList faults;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window || widget->size().isEmpty()) {
            continue;
        }
        const bool scrolls = widget->parentWidget()->objectName() == "qt_scrollarea_viewport";
        if (cutsItsText(*widget) ||
            (!scrolls && !widget->parentWidget()->rect().contains(widget->geometry()))) {
            faults << "clipped: " + nameOf(*widget);
        }
        if (liesOnASibling(*widget)) {
            faults << "overlaps: " + nameOf(*widget);
        }
        if (!widget->property("text").toString().isEmpty() && widget->font().pixelSize() < leastType) {
            faults << "too small: " + nameOf(*widget);
        }
        if (auto* picture = dynamic_cast<ui::Picture*>(widget)) {
            checkPicture(*widget, *picture, leastType, faults);
        }
    }
    return faults;
}

} // namespace relaylab::test
