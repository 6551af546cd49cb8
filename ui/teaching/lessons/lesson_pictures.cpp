#include "ui/teaching/lessons/lesson_pictures.h"

#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/picture_panel.h"
#include "ui/teaching/lessons/course.h"
#include "ui/teaching/lessons/gene_board.h"
#include "ui/teaching/lessons/loop_picture.h"
#include "ui/teaching/lessons/rich_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/bars.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {
namespace {

/// The step's text, in the largest type at which it fits.
class TextPanel : public Panel {
public:
    TextPanel(const Planning& planning, const LessonPlayer& player) : Panel(planning), player_(player) {
        label_->setParent(this);
        watch(player, &LessonPlayer::changed);
    }

private:
    void refresh() override {
        label_->setGeometry(rect());
        if (player_.lesson() == nullptr ||
            !assign(shown_, {filledText(player_.step().text, player_.facts()), size()})) {
            return;
        }
        QSize pictureRoom(width() - 4, height() * 4 / 5);
        for (int fontSize = 15; fontSize >= 10; --fontSize) {
            label_->setText(richTextOf(shown_.first, fontSize, player_.lesson()->images, pictureRoom));
            if (label_->heightForWidth(width()) <= height()) {
                return;
            }
            pictureRoom.setHeight(pictureRoom.height() * 3 / 4);
        }
    }
    void resizeEvent(QResizeEvent* /*event*/) override {
        label_->setGeometry(rect());
        invalidate();
    }

    const LessonPlayer& player_;
    QLabel* label_ = makeRichLabel("lessonText");
    std::pair<QString, QSize> shown_;
};

class ChromosomesPanel : public Panel {
public:
    ChromosomesPanel(const Planning& planning, const LessonPlayer& player)
        : Panel(planning), player_(player) {
        makeColumn(this)->addWidget(board_);
        watch(player, &LessonPlayer::changed);
    }

private:
    void refresh() override {
        if (player_.lesson() == nullptr) {
            return;
        }
        std::vector<GeneRow> rows;
        for (const PointIds& ids : player_.step().view.routes) {
            const auto tint = static_cast<GeneRow::Tint>(rows.size());
            GeneRow& row = rows.emplace_back(GeneRow{Wording::tr("Route %1").arg(rows.size() + 1)});
            for (const std::string& id : ids) {
                const auto point = scenario().findPoint(id);
                const bool isEnd = &id == &ids.front() || &id == &ids.back();
                row.tiles.push_back({point ? pointLabel(scenario(), *point) : absentText(),
                                     isEnd ? GeneRow::Tint::Plain : tint});
            }
        }
        board_->setRows(std::move(rows));
    }

    const LessonPlayer& player_;
    GeneBoard* board_ = new GeneBoard;
};

/// What a picture keeps of the open step.
struct ShownStep {
    LessonText lessonTitle;
    LessonStep step;
    FactValues facts;
    bool isBusy = false;
};

class StepPicture : public PicturePanel {
public:
    using Paint = void (*)(QPainter&, QSizeF, const ShownStep&);

    StepPicture(const Planning& planning, const LessonPlayer& player, const char* name,
                const QString& description, Paint paintStep)
        : PicturePanel(planning, name, description), player_(player), paintStep_(paintStep) {
        watch(player, &LessonPlayer::changed);
    }

private:
    void refresh() override {
        if (player_.lesson() != nullptr) {
            shown_ = {player_.lesson()->title, player_.step(), player_.facts(), player_.isBusy()};
            update();
        }
    }
    void paint(QPainter& painter, QSizeF size) const override { paintStep_(painter, size, shown_); }

    const LessonPlayer& player_;
    Paint paintStep_;
    ShownStep shown_;
};

void paintStepBars(QPainter& painter, QSizeF size, const ShownStep& shown) {
    std::vector<NamedBar> bars;
    for (const LessonBar& bar : shown.step.bars) {
        const Fact::Source source = factNamed(bar.fact).value_or(Fact()).source;
        NamedBar& drawn = bars.emplace_back(
            NamedBar{bar.label.local(), pendingText(),
                     source.planner ? penOf(*source.planner, 1).color() : theme().accentText});
        if (source.isAboutAnEntrant()) {
            const int entrant = std::max(0, toQString(source.arguments.front()).toInt() - 1);
            drawn.colour = theme().seriesPen(entrant, 1).color();
        }
        if (const auto found = shown.facts.find(bar.fact); found != shown.facts.end()) {
            drawn.figures = found->second.exists() ? found->second.text : absentText();
            drawn.length = found->second.number.value_or(0);
        }
    }
    const QString title = shown.isBusy ? Wording::tr("Running the planners…") : shown.step.barsTitle.local();
    const double spare = size.height() - theme().px(20 + 52 * static_cast<double>(bars.size()));
    QRectF area(QPointF(), size);
    area.setTop(std::max<double>(theme().px(6), spare / 2));
    const QRectF used = paintText(painter, area, Qt::TextWordWrap, title, theme().font(11), theme().muted);
    area.setTop(used.bottom() + theme().px(5));
    paintBars(painter, area, bars);
}

void paintCourse(QPainter& painter, QSizeF size, const ShownStep& shown) {
    const auto& course = builtInCourse();
    const auto found = std::ranges::find(course, shown.lessonTitle, &Lesson::title);
    // A recap points to what comes next.
    const bool isRecap = shown.step.role == LessonStep::Role::Recap;
    const int lit = found == course.end() ? -1 : static_cast<int>(found - course.begin()) + (isRecap ? 1 : 0);
    const auto count = static_cast<int>(course.size());
    const double pitch = std::min<double>(theme().px(26), (size.height() - theme().px(12)) / count);
    QRectF line(theme().px(6), (size.height() - count * pitch) / 2, size.width() - theme().px(12), pitch);
    const QRectF card = line.adjusted(0, 0, 0, (count - 1) * pitch) + QMarginsF(1, 1, 1, 1) * theme().px(6);
    paintShape(painter, roundedBox(card, theme().px(6)), Qt::NoPen, theme().card);
    for (int place = 0; place < count; ++place, line.translate(0, pitch)) {
        QColor ink = place < lit ? theme().muted : theme().text;
        if (place == lit) {
            paintShape(painter, roundedBox(line, theme().px(4)), Qt::NoPen, theme().accent);
            ink = Qt::white;
        }
        const QFont font = theme().font(11, place == lit ? QFont::DemiBold : QFont::Normal);
        const QString title = course[place].title.local();
        paintText(painter, {line.topLeft(), QSizeF(theme().px(19), pitch)}, Qt::AlignVCenter | Qt::AlignRight,
                  place < lit ? QStringLiteral("✓") : QString::number(place + 1), font, ink);
        paintText(painter, line.adjusted(theme().px(27), 0, 0, 0), Qt::AlignVCenter,
                  place == lit && isRecap ? Wording::tr("Next: %1").arg(title) : title, font, ink);
    }
}

} // namespace

QWidget* makeLessonPicture(Exhibit exhibit, const Planning& planning, const LessonPlayer& player) {
    switch (exhibit) {
    case Exhibit::Course:
        return new StepPicture(planning, player, "courseOutline", Wording::tr("The course"), paintCourse);
    case Exhibit::Chromosomes:
        return new ChromosomesPanel(planning, player);
    case Exhibit::Bars:
        return new StepPicture(planning, player, "lessonBars", Wording::tr("Bar chart"), paintStepBars);
    case Exhibit::Loop:
        return new StepPicture(planning, player, "gaLoop", Wording::tr("The GA's loop"),
                               [](QPainter& painter, QSizeF size, const ShownStep& shown) {
                                   paintLoop(painter, size, shown.step.phase);
                               });
    default:
        return new TextPanel(planning, player);
    }
}

} // namespace relaylab::ui
