#include "core/course/lessons/lesson_check.h"

#include "core/course/basics/markup.h"
#include "core/course/lessons/lesson_race.h"
#include "core/io/file_error.h"

namespace relaylab {
namespace {

bool isAboutDeletedStep(const QString& name) {
    const auto fact = factNamed(name);
    return fact && fact->source.step.value_or(0) < 0;
}

class StepChecker {
    Q_DECLARE_TR_FUNCTIONS(StepChecker)

public:
    StepChecker(CheckedLesson& checked, int index)
        : checked_(checked), index_(index), step_(checked.playable.steps[index]) {}

    void check() {
        step_.facts.clear();
        checkText(step_.text, "text", tr("the text"));
        checkText(step_.notes, "notes", tr("the notes"));
        checkText(step_.formula, "formula", tr("the formula"));
        keepSound(step_.claims, "claims", tr("claim %1"),
                  [this](const Claim& claim) { return faultOf(claim); });
        keepSound(step_.bars, "show.bars", tr("bar %1"),
                  [this](const LessonBar& bar) { return gather(bar.fact); });
        int entered = 0;
        keepSound(step_.entrants, "show.entrants", tr("entrant %1"), [&](const QString& entrant) {
            return ++entered > LessonStep::mostEntrants
                       ? tr("a lesson's race has at most %1 entrants.").arg(LessonStep::mostEntrants)
                       : faultOfEntrant(entrant);
        });
        if (const int last = step_.scenario->ga.generations;
            isGenetic(step_.planner) && step_.generation > last) {
            report("show.generation", tr("the generation"), tr("the run ends at generation %1.").arg(last));
            step_.generation = last;
        }
    }

private:
    void report(const std::string& key, const QString& part, const QString& cause) {
        if (!cause.isEmpty()) {
            checked_.problems.push_back({index_, key, part, cause});
        }
    }

    template <class List, class Fault>
    void keepSound(List& items, const std::string& key, const QString& part, Fault fault) {
        List sound;
        for (int place = 0; place < std::ssize(items); ++place) {
            const QString cause = fault(items[place]);
            report(key + '[' + std::to_string(place) + ']', part.arg(place + 1), cause);
            if (cause.isEmpty()) {
                sound.push_back(items[place]);
            }
        }
        items = std::move(sound);
    }

    /// Adds the fact to those of the step, or returns why it cannot be worked out.
    QString gather(const QString& name) {
        const auto fact = factNamed(name);
        if (!fact) {
            return tr("\"%1\" is not a known fact, such as exact.cost or P2.paper.gap@3.").arg(name);
        }
        const Fact::Source& source = fact->source;
        if (isAboutDeletedStep(name)) {
            return tr("\"%1\" is about a step that was deleted. Change or remove it.").arg(name);
        }
        if (source.step >= std::ssize(checked_.playable.steps)) {
            return tr("\"%1\" is about a step that the lesson does not have.").arg(name);
        }
        if (!source.step &&
            ((source.parcel && !step_.scenario->findParcel(*source.parcel)) ||
             (source.kind == Fact::Source::Kind::Route && !pointsNamed(*step_.scenario, source.arguments)))) {
            return tr("\"%1\" is about a parcel or a point that the step does not have.").arg(name);
        }
        step_.facts[name] = *fact;
        return {};
    }

    void checkText(const LessonText& text, const std::string& key, const QString& title) {
        for (const auto& [language, version] : text.versions) {
            // The editor shows one language, so a fault in another one needs a pointer.
            const QString part =
                version == text.local() ? title : tr("%1 in the language %2").arg(title, language);
            replaceFacts(version, [&](const QString& name) {
                report(key, part, gather(name));
                return QString();
            });
            for (const QString& name : picturesIn(version)) {
                if (!checked_.playable.images.contains(name)) {
                    report(key, part, tr("the lesson has no picture called \"%1\".").arg(name));
                }
            }
        }
    }

    QString faultOf(const Claim& claim) {
        if (!claim.isWhole()) {
            return tr("it must compare two facts or numbers, as in \"exact.cost < nearest.cost\".");
        }
        for (const QString& side : {claim.left, claim.right}) {
            if (QString fault = constantOf(side) ? QString() : gather(side); !fault.isEmpty()) {
                return fault;
            }
        }
        return {};
    }

    static QString faultOfEntrant(const QString& entrant) {
        try {
            parseLessonEntrant(entrant);
            return {};
        } catch (const FileError& error) {
            return error.message();
        }
    }

    CheckedLesson& checked_;
    int index_;
    LessonStep& step_;
};

} // namespace

QString LessonProblem::text() const {
    return step ? StepChecker::tr("Step %1, %2: %3").arg(QString::number(*step + 1), part, cause) : cause;
}

CheckedLesson checkLesson(Lesson draft) {
    CheckedLesson checked{std::move(draft)};
    const Lesson& lesson = checked.playable;
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        StepChecker(checked, index).check();
    }
    if (lesson.steps.empty()) {
        checked.problems.push_back({.cause = StepChecker::tr("A lesson needs at least one step.")});
    } else if (lesson.isHomework() && std::ranges::none_of(lesson.steps, &LessonStep::isTask)) {
        checked.problems.push_back(
            {.cause = StepChecker::tr("Homework needs at least one exercise or question.")});
    }
    return checked;
}

std::vector<int> dropWhatQuotesDeletedSteps(Lesson& lesson) {
    std::vector<int> changed;
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        LessonStep& step = lesson.steps[index];
        const auto claims = std::erase_if(step.claims, [](const Claim& claim) {
            return isAboutDeletedStep(claim.left) || isAboutDeletedStep(claim.right);
        });
        const auto bars =
            std::erase_if(step.bars, [](const LessonBar& bar) { return isAboutDeletedStep(bar.fact); });
        if (claims + bars > 0) {
            changed.push_back(index);
        }
    }
    return changed;
}

} // namespace relaylab
