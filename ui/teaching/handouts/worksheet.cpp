#include "core/io/lists.h"
#include "ui/teaching/handouts/handout_step.h"
#include "ui/teaching/handouts/handouts.h"
#include "ui/teaching/lessons/rich_text.h"
#include "ui/toolkit/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace relaylab::ui {
namespace {

/// Sets blocks one below the other, and starts a new page rather than split one.
class Worksheet {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    Worksheet(SlideCamera& camera, bool hasAnswers)
        : camera_(camera), lesson_(camera.lesson()), hasAnswers_(hasAnswers) {
        buffer_.open(QIODevice::WriteOnly);
        pdf_.setTitle(lesson_.title.local());
        pdf_.setResolution(96);
        pdf_.setPageLayout(
            {QPageSize(QPageSize::A4), QPageLayout::Portrait, {17, 15, 17, 15}, QPageLayout::Millimeter});
        painter_.begin(&pdf_);
        painter_.setRenderHint(QPainter::LosslessImageRendering);
    }

    QByteArray make() {
        place(QStringLiteral("<p style='font-size:24px; font-weight:700'>%1</p><p>%2</p>")
                  .arg(lesson_.title.local().toHtmlEscaped(),
                       hasAnswers_ ? tr("With the answers") : tr("Name: %1").arg(QString(36, u'_'))));
        const bool hasTasks = std::ranges::any_of(lesson_.steps, &LessonStep::isTask);
        int number = 0;
        for (int index = 0; index < std::ssize(lesson_.steps); ++index) {
            const LessonStep& step = lesson_.steps[index];
            if (step.isTask()) {
                placeTask(index, ++number);
            } else if (step.role == LessonStep::Role::Goal || !hasTasks) {
                const HandoutStep taken = handoutStep(camera_, index);
                place(headingHtml(taken.heading) + htmlOf(taken.shown));
            }
        }
        painter_.end();
        return buffer_.data();
    }

private:
    static QString headingHtml(const QString& heading) {
        return heading.isEmpty()
                   ? QString()
                   : QStringLiteral("<p style='font-size:15px; font-weight:700; margin-bottom:4px'>%1</p>")
                         .arg(heading.toHtmlEscaped());
    }

    QString imageHtml(const QImage& image, double scale) {
        images_.push_back(image);
        return QStringLiteral("<img src='image:%1' width='%2' height='%3'>")
            .arg(images_.size())
            .arg(qRound(image.width() * scale))
            .arg(qRound(image.height() * scale));
    }

    QString htmlOf(const HandoutStep::Part& part) {
        const int room = pdf_.width() - (part.table.isEmpty() ? 30 : 320);
        int width = 1;
        for (const Shot& shot : part.pictures) {
            width += shot.image.width();
        }
        QString cells;
        for (const Shot& shot : part.pictures) {
            cells +=
                "<td valign='middle'>" + imageHtml(shot.image, std::min(0.46, 1.0 * room / width)) + "</td>";
        }
        cells +=
            part.table.isEmpty() ? QString() : "<td valign='middle'>" + richTextOf(part.table, 11) + "</td>";
        return richTextOf(part.words, 13, lesson_.images, {400, 240}) +
               (cells.isEmpty() ? QString()
                                : "<table align='center' cellpadding='3'><tr>" + cells + "</tr></table>") +
               (part.formula.isEmpty()
                    ? QString()
                    : "<p style='margin:2px'>" + imageHtml(formulaImage(part.formula), 0.49) + "</p>");
    }

    [[nodiscard]] QString htmlOf(const Blank& blank) const {
        QStringList parts{blank.label.toHtmlEscaped()};
        for (int place = 0; place < blank.choices.size(); ++place) {
            const bool isTicked = hasAnswers_ && blank.solution.toInt() == place + 1;
            parts << QLatin1String(isTicked ? "<b>%1&nbsp;%2</b>" : "%1&nbsp;%2")
                         .arg(isTicked ? u'●' : u'○', blank.choices[place].toHtmlEscaped());
        }
        if (blank.kind == Blank::Kind::Place) {
            parts << (hasAnswers_ ? QString() : tr("Mark the place on the map."));
        } else if (blank.kind != Blank::Kind::Choice) {
            parts << (hasAnswers_ ? "<b>" + blank.solutionText().toHtmlEscaped() + "</b>"
                                  : QString(16, u'_'));
        }
        parts.removeAll(QString());
        return parts.join(QLatin1String(" &nbsp;&nbsp; "));
    }

    void placeTask(int index, int number) {
        HandoutStep task = handoutStep(camera_, index);
        QString html = headingHtml(QStringLiteral("%1.  %2").arg(QString::number(number), task.heading));
        if (hasAnswers_ && lesson_.steps[index].exercise) {
            // The worked solution repeats the pictures, with the answer drawn in.
            task.working.words.prepend(task.shown.words + u'\n' + tr("**The solution.**") + u' ');
            task.shown = task.working;
        }
        html += htmlOf(task.shown);
        QStringList blanks = mapped(task.blanks, [&](const Blank& blank) { return htmlOf(blank); });
        html += "<p style='margin-top:14px'>" + blanks.join(QStringLiteral(" &nbsp;").repeated(6)) + "</p>";
        // In a lesson, the step after a question explains it.
        if (const int next = index + 1; hasAnswers_ && !lesson_.steps[index].exercise &&
                                        next < std::ssize(lesson_.steps) && !lesson_.steps[next].isTask()) {
            camera_.turnTo(next, false);
            html += richTextOf(filledText(lesson_.steps[next].text, camera_.facts()), 12);
        }
        place(html);
    }

    void place(const QString& html) {
        QTextDocument block;
        block.documentLayout()->setPaintDevice(&pdf_);
        block.setDefaultFont(theme().font());
        block.setDocumentMargin(0);
        block.setHtml(html);
        for (std::size_t index = 0; index < images_.size(); ++index) {
            block.addResource(QTextDocument::ImageResource, QStringLiteral("image:%1").arg(index + 1),
                              images_[index]);
        }
        images_.clear();
        block.setTextWidth(pdf_.width());
        const double shrink = std::min(1.0, pdf_.height() / block.size().height());
        if (top_ > 0 && top_ + shrink * block.size().height() > pdf_.height()) {
            pdf_.newPage();
            top_ = 0;
        }
        painter_.setTransform(QTransform::fromTranslate(0, top_).scale(shrink, shrink));
        block.drawContents(&painter_);
        top_ += shrink * block.size().height() + 24;
    }

    SlideCamera& camera_;
    const Lesson& lesson_;
    bool hasAnswers_;
    QBuffer buffer_;
    QPdfWriter pdf_{&buffer_};
    QPainter painter_;
    std::vector<QImage> images_; ///< of the block that is being put together
    double top_ = 0;
};

} // namespace

QByteArray worksheetOf(SlideCamera& camera, bool hasAnswers) {
    return Worksheet(camera, hasAnswers).make();
}

} // namespace relaylab::ui
