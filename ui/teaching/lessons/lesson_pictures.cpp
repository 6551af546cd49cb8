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
#include "ui/toolkit/format.h"

namespace relaylab::ui {
namespace {

struct LessonPictures {
    Q_DECLARE_TR_FUNCTIONS(LessonPictures)
};

/// A panel that is drawn from the open lesson's step.
template <class Base>
class StepPanel : public Base {
protected:
    template <class... Names>
    StepPanel(const Planning& planning, const LessonPlayer& lessons, const Names&... names)
        : Base(planning, names...), player(lessons) {
        this->watch(lessons, &LessonPlayer::changed);
    }

    virtual void follow(const LessonStep& step) = 0;

    const LessonPlayer& player;

private:
    void refresh() override {
        if (player.lesson() != nullptr) {
            follow(player.step());
            this->update();
        }
    }
};

class TextPanel : public StepPanel<Panel> {
public:
    TextPanel(const Planning& planning, const LessonPlayer& lessons) : StepPanel(planning, lessons) {
        label_->setParent(this);
    }

private:
    void follow(const LessonStep& step) override {
        label_->setGeometry(rect());
        if (assign(shown_, {filledText(step.text, player.facts()), size()})) {
            fitRichText(*label_, size(), shown_.first, 15, player.lesson()->images);
        }
    }
    void resizeEvent(QResizeEvent* /*event*/) override {
        label_->setGeometry(rect());
        invalidate();
    }

    QLabel* label_ = makeRichLabel("lessonText");
    std::pair<QString, QSize> shown_;
};

class ChromosomesPanel : public StepPanel<Panel> {
public:
    ChromosomesPanel(const Planning& planning, const LessonPlayer& lessons) : StepPanel(planning, lessons) {
        makeColumn(this)->addWidget(board_);
    }

private:
    void follow(const LessonStep& step) override {
        std::vector<GeneRow> rows;
        for (const PointIds& ids : step.view.routes) {
            const auto tint = static_cast<GeneRow::Tint>(rows.size());
            GeneRow& row = rows.emplace_back(GeneRow{LessonPictures::tr("Route %1").arg(rows.size() + 1)});
            for (const std::string& id : ids) {
                const auto point = scenario().findPoint(id);
                const bool isEnd = &id == &ids.front() || &id == &ids.back();
                row.tiles.push_back({point ? pointLabel(scenario(), *point) : absentText(),
                                     isEnd ? GeneRow::Tint::Plain : tint});
            }
        }
        board_->setRows(std::move(rows));
    }

    GeneBoard* board_ = new GeneBoard;
};

class BarsPanel : public StepPanel<PicturePanel> {
public:
    BarsPanel(const Planning& planning, const LessonPlayer& lessons)
        : StepPanel(planning, lessons, "lessonBars", LessonPictures::tr("Bar chart")) {}

private:
    void follow(const LessonStep& step) override {
        title_ = player.isBusy() ? LessonPictures::tr("Running the planners…") : step.barsTitle.local();
        bars_.clear();
        for (const LessonBar& bar : step.bars) {
            const Fact::Source source = factNamed(bar.fact).value_or(Fact()).source;
            NamedBar& drawn = bars_.emplace_back(
                NamedBar{bar.label.local(), pendingText(),
                         source.planner ? penOf(*source.planner, 1).color() : theme().accentText});
            if (source.isAboutAnEntrant()) {
                drawn.colour = theme()
                                   .seriesPen(std::max(0, toQString(source.arguments.front()).toInt() - 1), 1)
                                   .color();
            }
            if (const auto found = player.facts().find(bar.fact); found != player.facts().end()) {
                drawn.figures = found->second.exists() ? found->second.text : absentText();
                drawn.length = found->second.number.value_or(0);
            }
        }
    }
    void paint(QPainter& painter, QSizeF size) const override {
        const double spare = size.height() - theme().px(20 + 52 * static_cast<double>(bars_.size()));
        QRectF area(QPointF(), size);
        area.setTop(std::max<double>(theme().px(6), spare / 2));
        QRectF used;
        painter.setFont(theme().font(11));
        painter.setPen(theme().muted);
        painter.drawText(area, Qt::TextWordWrap, title_, &used);
        area.setTop(used.bottom() + theme().px(5));
        paintBars(painter, area, bars_);
    }

    QString title_;
    std::vector<NamedBar> bars_;
};

class CoursePanel : public StepPanel<PicturePanel> {
public:
    CoursePanel(const Planning& planning, const LessonPlayer& lessons)
        : StepPanel(planning, lessons, "courseOutline", LessonPictures::tr("The course")) {}

private:
    void follow(const LessonStep& step) override {
        // A recap points to what comes next.
        isRecap_ = step.role == LessonStep::Role::Recap;
        const auto& course = builtInCourse();
        const auto found = std::ranges::find(course, player.lesson()->title, &Lesson::title);
        lit_ = found == course.end() ? -1 : static_cast<int>(found - course.begin()) + (isRecap_ ? 1 : 0);
    }
    void paint(QPainter& painter, QSizeF size) const override {
        const auto count = static_cast<int>(builtInCourse().size());
        const double pitch = std::min<double>(theme().px(26), (size.height() - theme().px(12)) / count);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().card);
        QRectF line(theme().px(6), (size.height() - count * pitch) / 2, size.width() - theme().px(12), pitch);
        painter.drawRoundedRect(line.adjusted(0, 0, 0, (count - 1) * pitch) +
                                    QMarginsF(1, 1, 1, 1) * theme().px(6),
                                theme().px(6), theme().px(6));
        for (int place = 0; place < count; ++place, line.translate(0, pitch)) {
            if (place == lit_) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(theme().accent);
                painter.drawRoundedRect(line, theme().px(4), theme().px(4));
            }
            const QColor ink = place < lit_ ? theme().muted : theme().text;
            painter.setPen(place == lit_ ? QColor(Qt::white) : ink);
            painter.setFont(theme().font(11, place == lit_ ? QFont::DemiBold : QFont::Normal));
            const QString title = builtInCourse()[place].title.local();
            painter.drawText(QRectF(line.topLeft(), QSizeF(theme().px(19), pitch)),
                             Qt::AlignVCenter | Qt::AlignRight,
                             place < lit_ ? QStringLiteral("✓") : QString::number(place + 1));
            painter.drawText(line.adjusted(theme().px(27), 0, 0, 0), Qt::AlignVCenter,
                             place == lit_ && isRecap_ ? LessonPictures::tr("Next: %1").arg(title) : title);
        }
    }

    int lit_ = -1;
    bool isRecap_ = false;
};

class LoopPanel : public StepPanel<PicturePanel> {
public:
    LoopPanel(const Planning& planning, const LessonPlayer& lessons)
        : StepPanel(planning, lessons, "gaLoop", LessonPictures::tr("The GA's loop")) {}

private:
    void follow(const LessonStep& step) override { phase_ = step.phase; }
    void paint(QPainter& painter, QSizeF size) const override { paintLoop(painter, size, phase_); }

    std::optional<LoopPhase> phase_;
};

} // namespace

QWidget* makeLessonPicture(Exhibit exhibit, const Planning& planning, const LessonPlayer& player) {
    switch (exhibit) {
    case Exhibit::Course:
        return new CoursePanel(planning, player);
    case Exhibit::Chromosomes:
        return new ChromosomesPanel(planning, player);
    case Exhibit::Bars:
        return new BarsPanel(planning, player);
    case Exhibit::Loop:
        return new LoopPanel(planning, player);
    default:
        return new TextPanel(planning, player);
    }
}

} // namespace relaylab::ui
