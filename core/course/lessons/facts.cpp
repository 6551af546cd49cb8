#include "core/course/lessons/facts.h"

#include "core/course/basics/markup.h"
#include "core/course/lessons/readings.h"
#include "core/io/number_text.h"
#include "core/io/text.h"

#include <QRegularExpression>

namespace relaylab {

FactValues evaluateFacts(const Lesson& lesson, int step, const Snapshot& live, Seed liveSeed,
                         const std::stop_token& stop) {
    FactValues values;
    std::vector<std::pair<Fact::Source, Readings>> done;
    for (const auto& [name, fact] : lesson.steps.at(step).facts) {
        const Fact::Source& source = fact.source;
        if (source.kind == Fact::Source::Kind::Figure) {
            values[name] =
                figureReading(source.planner.value(), fact.field.back().digitValue(), source.arguments, stop);
            continue;
        }
        auto found = std::ranges::find(done, source, &decltype(done)::value_type::first);
        if (found == done.end()) {
            const LessonStep& owner = lesson.steps.at(source.step.value_or(step));
            found = done.emplace(done.end(), source,
                                 source.step ? readingsOf(source, owner, owner.scenario, owner.seed, stop)
                                             : readingsOf(source, owner, live, liveSeed, stop));
        }
        values[name] = found->second[fact.field];
    }
    return values;
}

QString filledText(const LessonText& text, const FactValues& values) {
    QString filled = replaceFacts(text.local(), [&](const QString& name) {
        const auto found = values.find(name);
        if (found == values.end()) {
            return pendingText();
        }
        // A point's name may hold marks, and a formula's "]" too.
        return found->second.exists() ? literalMarkup(found->second.text).replace(u']', QLatin1String("\\]"))
                                      : absentText();
    });
    // A line must not break inside "12 %" or "Eq. 13".
    static const QRegularExpression tight(QStringLiteral(R"( (?=%)|(?<=Eq\.|Fig\.) )"));
    return filled.replace(tight, QString(QChar::Nbsp));
}

QString misplacedFactIn(const LessonStep& step) {
    std::vector texts = step.choices;
    texts.push_back(step.title);
    QString fault;
    for (const LessonText& text : texts) {
        for (const auto& [language, version] : text.versions) {
            replaceFacts(version, [&](const QString& name) {
                if (factNamed(name)) {
                    fault = Text::tr("a title or a choice cannot hold a live number such as {%1}. Put "
                                     "it into the text.")
                                .arg(name);
                }
                return name;
            });
        }
    }
    return fault;
}

QStringList checkStep(const Lesson& lesson, int step, const std::stop_token& stop) {
    const LessonStep& checked = lesson.steps.at(step);
    const FactValues values = evaluateFacts(lesson, step, checked.scenario, checked.seed, stop);
    QStringList faults{misplacedFactIn(checked)};
    faults.removeAll(QString());
    for (const auto& [name, value] : values) {
        if (!value.exists()) {
            faults << Text::tr("%1 has no value.").arg(name);
        }
    }
    for (const Claim& claim : checked.claims) {
        if (!holds(claim, values)) {
            const auto shown = [&](const QString& side) {
                if (!values.contains(side)) {
                    return side;
                }
                return values.at(side).exists() ? values.at(side).text : absentText();
            };
            faults << Text::tr("the claim \"%1\" is false: it compares %2 with %3.")
                          .arg(claim.text(), shown(claim.left), shown(claim.right));
        }
    }
    if (checked.operation &&
        readingsOf({Fact::Source::Kind::Breeding}, checked, checked.scenario, checked.seed, stop).empty()) {
        faults << Text::tr("generation %1 has no operation of the kind that the step shows.")
                      .arg(checked.generation.value_or(0));
    }
    return faults;
}

} // namespace relaylab
