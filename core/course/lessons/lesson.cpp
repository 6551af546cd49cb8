#include "core/course/lessons/lesson.h"

#include "core/io/language.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace relaylab {

QString LessonText::local() const {
    for (const QString& language : {Language::current(), QStringLiteral("en")}) {
        if (const auto found = versions.find(language); found != versions.end()) {
            return found->second;
        }
    }
    return versions.empty() ? QString() : versions.begin()->second;
}

void LessonText::setLocal(const QString& text) {
    if (text.isEmpty()) {
        versions.erase(Language::current());
    } else {
        versions[Language::current()] = text;
    }
}

Blank LessonStep::question() const {
    Blank blank{Blank::Kind::Choice, {}, QString::number(answer + 1)};
    std::ranges::transform(choices, std::back_inserter(blank.choices), &LessonText::local);
    return blank;
}

bool LessonStep::hasCity(Scenario city) const {
    city.name = scenario->name;
    return city == *scenario;
}

bool Lesson::hasCity(const Scenario& city) const {
    return std::ranges::any_of(steps, [&](const LessonStep& step) { return step.hasCity(city); });
}

QString LessonStep::heading() const {
    if (!title.isEmpty()) {
        return title.local();
    }
    if (exercise) {
        return exerciseTitle(*exercise);
    }
    return role == Role::Recap ? QCoreApplication::translate("LessonStep", "Recap") : QString();
}

QString LessonStep::summary() const {
    constexpr int longest = 60;
    static const QRegularExpression marks(QStringLiteral(R"(\*\*|!\[|\]\([^)]*\)|\\)"));
    const QString plain =
        replaceFacts(text.local(), [](const QString& /*name*/) { return QStringLiteral("…"); }).remove(marks);
    const QString words = (heading().isEmpty() ? plain : heading()).simplified();
    return words.size() > longest ? words.left(longest) + u'…' : words;
}

QString replaceFacts(const QString& text, const std::function<QString(const QString&)>& replacement) {
    static const QRegularExpression escapeOrFact(QStringLiteral(R"(\\.|\{([^{}]*)\})"));
    QString replaced;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escapeOrFact.globalMatch(text)) {
        if (match.hasCaptured(1)) {
            replaced += text.mid(done, match.capturedStart() - done) + replacement(match.captured(1));
            done = match.capturedEnd();
        }
    }
    return replaced + text.mid(done);
}

void arrangeSteps(Lesson& lesson, const std::vector<int>& order) {
    const auto renumbered = [&](const QString& name) {
        const auto fact = factNamed(name);
        if (!fact || !fact->source.step) {
            return name;
        }
        const auto found = std::ranges::find(order, *fact->source.step);
        return name.left(name.lastIndexOf(u'@') + 1) +
               QString::number(found == order.end() ? 0 : found - order.begin() + 1);
    };
    std::vector<LessonStep> steps;
    for (const int place : order) {
        LessonStep& step =
            steps.emplace_back(place < std::ssize(lesson.steps) ? lesson.steps[place] : LessonStep());
        for (LessonText* text : {&step.text, &step.notes, &step.formula}) {
            for (auto& [language, version] : text->versions) {
                version = replaceFacts(version,
                                       [&](const QString& name) { return u'{' + renumbered(name) + u'}'; });
            }
        }
        for (Claim& claim : step.claims) {
            claim = {renumbered(claim.left), claim.relation, renumbered(claim.right)};
        }
        std::ranges::for_each(step.bars, [&](LessonBar& bar) { bar.fact = renumbered(bar.fact); });
    }
    lesson.steps = std::move(steps);
}

Lesson exerciseLesson(const QString& title, const std::vector<ExerciseKind>& kinds, Seed firstVariant) {
    Lesson lesson;
    lesson.title.setLocal(title);
    for (const ExerciseKind kind : kinds) {
        lesson.steps.push_back({.taskId = static_cast<int>(lesson.steps.size()) + 1,
                                .exercise = kind,
                                .variant = firstVariant + lesson.steps.size(),
                                .view = {{Exhibit::Exercise}},
                                .hidesResults = true});
    }
    return lesson;
}

} // namespace relaylab
