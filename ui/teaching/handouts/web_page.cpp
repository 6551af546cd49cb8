#include "core/course/basics/formula.h"
#include "core/course/basics/markup.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "ui/teaching/handouts/handout_step.h"
#include "ui/teaching/handouts/handouts.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QRegularExpression>

namespace relaylab::ui {
namespace {

/// `content` is HTML, and the attributes' values are text.
QString element(const char* tag, const QString& content, const std::map<QString, QString>& attributes = {}) {
    QString start = QLatin1String(tag);
    for (const auto& [name, value] : attributes) {
        start += QStringLiteral(" %1=\"%2\"").arg(name, value.toHtmlEscaped());
    }
    const bool isVoid = tag == std::string_view("img") || tag == std::string_view("input");
    return u'<' + start + u'>' + (isVoid ? QString() : content + "</" + tag + u'>');
}

QString dataAddress(const QByteArray& image) {
    return "data:image/" + imageFormatOf(image) + ";base64," + QString::fromLatin1(image.toBase64());
}

/// resources/handouts/page.js reads the "data-" attributes.
class WebPage {
    Q_DECLARE_TR_FUNCTIONS(WebPage)

public:
    explicit WebPage(SlideCamera& camera) : camera_(camera), lesson_(camera.lesson()) {}

    QByteArray make() {
        QString steps;
        for (int index = 0; index < std::ssize(lesson_.steps); ++index) {
            steps += htmlOf(handoutStep(camera_, index)) + u'\n';
        }
        const auto file = [](const char* name) {
            return QString::fromUtf8(readFile(QStringLiteral(":/handouts/") + name));
        };
        const QString note = lesson_.isHomework()
                                 ? element("p", tr("This is a sample. Open the homework's file in Relay Lab "
                                                   "to get your own numbers, and to hand in."))
                                 : QString();
        const QString buttons = element("button", tr("Back"), {{"id", "back"}}) +
                                element("span", {}, {{"id", "place"}}) +
                                element("button", tr("Next"), {{"id", "next"}});
        const QString body =
            element("h1", lesson_.title.local().toHtmlEscaped()) + note +
            element("main", steps, {{"data-right", tr("✓ Right.")}, {"data-wrong", tr("Not quite.")}}) +
            element("nav", buttons, {{"hidden", ""}});
        return file("page.html")
            .arg(Language::current().replace(u'_', u'-'), lesson_.title.local().toHtmlEscaped(),
                 file("page.css"), body, file("page.js"))
            .toUtf8();
    }

private:
    [[nodiscard]] QString htmlOfMarkup(const QString& markup) const {
        return markupToHtml(markup, [this](const QString& name, const QString& description) {
            return lesson_.images.contains(name) ? QStringLiteral("<img src=\"%1\" alt=\"%2\">")
                                                       .arg(dataAddress(lesson_.images.at(name)), description)
                                                 : description;
        });
    }

    [[nodiscard]] QString htmlOf(const HandoutStep::Part& part) const {
        QString pictures;
        for (const auto& [image, description] : part.pictures) {
            QBuffer png;
            image.save(&png, "PNG");
            pictures += element("figure",
                                element("img", {}, {{"src", dataAddress(png.data())}, {"alt", description}}),
                                {{"class", image.width() > 1000 ? "wide" : ""},
                                 {"style", QStringLiteral("flex-grow:%1;max-width:%2px")
                                               .arg(image.width())
                                               .arg(image.width() * 4 / 5)}});
        }
        // A narrow screen breaks a formula where the window would.
        static const QRegularExpression wideGap(QStringLiteral(" {4,}"));
        QString formula;
        for (const QString& piece : part.formula.split(wideGap, Qt::SkipEmptyParts)) {
            formula += formulaToMathMl(parseFormula(piece));
        }
        return htmlOfMarkup(part.words) +
               element("div", pictures + htmlOfMarkup(part.table), {{"class", "pictures"}}) +
               element("div", formula, {{"class", "formula"}});
    }

    [[nodiscard]] QString htmlOf(const Blank& blank, const HandoutStep& step, int index) const {
        const QString name = QStringLiteral("blank%1").arg(index);
        QString inputs;
        for (int place = 0; place < blank.choices.size(); ++place) {
            inputs += element(
                "label", element("input", {},
                                 {{"type", "radio"}, {"name", name}, {"value", QString::number(place + 1)}}) +
                             blank.choices[place].toHtmlEscaped());
        }
        std::map<QString, QString> attributes{{"data-kind", "word"}, {"data-right", blank.solution}};
        if (blank.kind == Blank::Kind::Place) {
            inputs = tr("Tap the place on the map.");
            attributes = {{"data-kind", "place"}, {"data-right", step.rightPlaces.join(u' ')}};
        } else if (blank.kind != Blank::Kind::Choice) {
            inputs =
                element("input", {}, {{"name", name}, {"aria-label", blank.label}, {"autocomplete", "off"}});
        }
        if (blank.kind == Blank::Kind::Number) {
            attributes["data-kind"] = QStringLiteral("number");
            attributes["data-tolerance"] = QString::number(blank.tolerance);
        } else if (blank.kind == Blank::Kind::Child) {
            attributes["data-right"] = QStringLiteral("%1 A%1Z").arg(blank.solution);
        } else if (blank.kind == Blank::Kind::Route) {
            attributes["data-right"] = step.rightRoutes.join(u' ');
        }
        return element("fieldset", element("b", blank.label.toHtmlEscaped()) + inputs,
                       lesson_.isHomework() ? decltype(attributes)() : attributes);
    }

    [[nodiscard]] QString htmlOf(const HandoutStep& step) const {
        QString form;
        for (int index = 0; index < std::ssize(step.blanks); ++index) {
            form += htmlOf(step.blanks[index], step, index);
        }
        if (!step.blanks.empty() && !lesson_.isHomework()) {
            const QString solution = solutionLine(step.blanks);
            const QString answer = solution.isEmpty() ? solution : tr("The answer: %1").arg(solution);
            form = element("form", form + element("button", tr("Check"))) +
                   element("div",
                           element("p", element("output", {}) + u' ' + answer.toHtmlEscaped()) +
                               htmlOf(step.working),
                           {{"class", "working"}, {"hidden", ""}});
        }
        return element("section", element("h2", step.heading.toHtmlEscaped()) + htmlOf(step.shown) + form);
    }

    SlideCamera& camera_;
    const Lesson& lesson_;
};

} // namespace

QByteArray webPageOf(SlideCamera& camera) {
    return WebPage(camera).make();
}

} // namespace relaylab::ui
