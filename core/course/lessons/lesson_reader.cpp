#include "core/course/basics/markup.h"
#include "core/course/lessons/lesson_check.h"
#include "core/course/lessons/lesson_file.h"
#include "core/course/lessons/lesson_words.h"
#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/short_digest.h"
#include "core/planners/planner_table.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace relaylab {
namespace {

using detail::JsonObject;
using detail::JsonValue;

constexpr int mostRoutes = 4;
constexpr int mostBars = 6;

class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(LessonReader)

public:
    Lesson read(const JsonValue& root) {
        JsonObject file(root);
        if (const JsonValue format = file.require("format"); format.text() != lessonFormat) {
            format.refuse(tr("a lesson has the format \"relaylab-lesson\""));
        }
        const JsonValue version = file.require("version");
        version_ = readCount(version, 1, 1e9);
        if (version_ > lessonVersion) {
            version.refuse(tr("the lesson is from a newer Relay Lab"));
        }
        lesson_.title = readText(file.require("title"));
        if (const auto images = file.find("images")) {
            std::ranges::for_each(JsonObject(*images).unreadValues(),
                                  [this](const JsonValue& image) { readImage(image); });
        }
        const JsonValue scenario = file.require("scenario");
        base_ = std::make_shared<const Scenario>(readEmbeddedScenario(scenario.json(), scenario));
        file.require("steps").forEachItem(
            [&](const JsonValue& step) {
                naming(tr("step %1").arg(lesson_.steps.size() + 1), [&] { readStep(step, scenario); });
            },
            Lesson::mostSteps);
        if (const auto id = file.find("homework")) {
            lesson_.homeworkId = toQString(id->text());
            readIdentity(file);
        }
        refuseUnknown(file);
        return std::move(lesson_);
    }

private:
    /// Unknown keys are refused, since a misspelt key would silently spoil a lesson.
    static void refuseUnknown(const JsonObject& object) {
        for (const JsonValue& value : object.unreadValues()) {
            value.refuse(tr("a lesson has no such key"));
        }
    }

    template <class Enumeration>
    static Enumeration readWord(const JsonValue& value, const QStringList& words) {
        const auto index = words.indexOf(toQString(value.text()));
        if (index < 0) {
            value.refuse(tr("it must be one of %1").arg(words.join(QLatin1String(", "))));
        }
        return static_cast<Enumeration>(index);
    }

    /// Does nothing if the key is absent.
    template <class Enumeration, class Target>
    static void readWordInto(Target& target, JsonObject& object, const char* key, const QStringList& words) {
        object.readInto(target, key,
                        [&](const JsonValue& value) { return readWord<Enumeration>(value, words); });
    }

    static Planner readPlanner(const JsonValue& value) {
        return allPlanners()[readWord<std::size_t>(value, words::namesOf(allPlanners()))];
    }

    static int readCount(const JsonValue& value, double lowest, double highest) {
        return value.wholeNumber({lowest, highest, Range::Kind::Whole});
    }

    static int readUnsigned(const JsonValue& value) { return readCount(value, 0, 1e9); }

    static LessonText readText(const JsonValue& value) {
        if (value.json().is_string()) {
            return value.text().empty() ? LessonText()
                                        : LessonText{{{QStringLiteral("en"), toQString(value.text())}}};
        }
        LessonText text;
        for (const JsonValue& version : JsonObject(value).unreadValues()) {
            text.versions[toQString(version.key())] = toQString(version.text());
        }
        if (text.versions.empty()) {
            value.refuse(tr("it needs a text in at least one language"));
        }
        return text;
    }

    /// Streets and base maps can be megabytes, so a step that leaves them alone shares the lesson's.
    [[nodiscard]] Snapshot readChanged(const JsonValue& base, const JsonValue& change) const {
        const auto isShared = [&](const std::string& key) {
            // Unknown keys may lie within them, and must be read again with the step's own.
            return (key == "streets" || key == "base_map") && !change.json().contains(key) &&
                   base_->unknownKeys.empty();
        };
        nlohmann::json json;
        for (const auto& [key, value] : base.json().items()) {
            if (!isShared(key)) {
                json[key] = value;
            }
        }
        json.merge_patch(change.json());
        Scenario scenario = readEmbeddedScenario(json, change);
        if (isShared("streets")) {
            scenario.streets = base_->streets;
        }
        if (isShared("base_map")) {
            scenario.baseMap = base_->baseMap;
        }
        return std::make_shared<const Scenario>(std::move(scenario));
    }

    /// Before version 3, a homework was known by its id and the kinds of its tasks, in their order.
    [[nodiscard]] QString fingerprintOfVersionTwo() const {
        QStringList parts{lesson_.homeworkId};
        for (const LessonStep& step : lesson_.steps) {
            if (step.isTask()) {
                parts << (step.exercise ? toQString(nameOf(*step.exercise))
                                        : QString::number(step.choices.size()));
            }
        }
        return detail::shortDigestOf(parts.join(u'\n').toUtf8());
    }

    void readIdentity(JsonObject& file) {
        if (const auto fingerprint = file.find("fingerprint")) {
            lesson_.fingerprint = toQString(fingerprint->text());
        } else if (version_ < 3 && lesson_.isHomework()) {
            lesson_.fingerprint = fingerprintOfVersionTwo();
        }
        file.forEachIn("former_titles",
                       [this](const JsonValue& title) { lesson_.formerTitles << toQString(title.text()); });
    }

    /// Without an "id", a task or a choice is identified by its number, as all did before version 3.
    static int readId(const JsonValue& owner, const std::optional<JsonValue>& given,
                      std::vector<int>& taken) {
        const int id =
            given ? readCount(*given, 1, LessonStep::highestId) : static_cast<int>(taken.size()) + 1;
        if (std::ranges::count(taken, id) > 0) {
            given.value_or(owner).refuse(tr("it needs an \"id\" of its own, and %1 is taken").arg(id));
        }
        return taken.emplace_back(id);
    }

    static void readChoice(const JsonValue& value, LessonStep& step) {
        if (!value.json().contains("text")) {
            step.choices.push_back(readText(value));
            readId(value, std::nullopt, step.choiceIds);
            return;
        }
        JsonObject choice(value);
        step.choices.push_back(readText(choice.require("text")));
        readId(value, choice.find("id"), step.choiceIds);
        refuseUnknown(choice);
    }

    void readImage(const JsonValue& value) {
        const QByteArray bytes = QByteArray::fromBase64(QByteArray::fromStdString(value.text()));
        if (imageFormatOf(bytes).isEmpty()) {
            value.refuse(tr("it must be a PNG or JPEG picture in Base64"));
        }
        lesson_.images[toQString(value.key())] = bytes;
    }

    /// Version 1 had facts but no markup, so its asterisks and bars are escaped.
    static QString markupOfVersionOne(const QString& text) {
        static const QRegularExpression fact(QStringLiteral(R"(\{[^{}]*\})"));
        QString markup;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : fact.globalMatch(text)) {
            markup += literalMarkup(text.mid(done, match.capturedStart() - done)) + match.captured();
            done = match.capturedEnd();
        }
        return markup + literalMarkup(text.mid(done));
    }

    [[nodiscard]] LessonText readMarkup(const JsonValue& value) const {
        LessonText text = readText(value);
        for (auto& [language, version] : text.versions) {
            if (version_ == 1) {
                version = markupOfVersionOne(version);
            }
        }
        return text;
    }

    /// Version 1 named pages of the window. They become pictures, beside the map unless there are two.
    static std::vector<Exhibit> readPages(JsonObject& show) {
        std::vector<Exhibit> named;
        const auto add = [&](const char* key, const QStringList& words,
                             const std::vector<Exhibit>& exhibits) {
            if (const auto page = show.find(key)) {
                named.push_back(exhibits.at(readWord<std::size_t>(*page, words)));
            }
        };
        add("run_page", {"convergence", "population", "family_tree", "stall", "pseudocode"},
            {Exhibit::Plot, Exhibit::Population, Exhibit::FamilyTree, Exhibit::Stall, Exhibit::Pseudocode});
        if (named.empty() && show.find("measure")) {
            named.push_back(Exhibit::Plot);
        }
        add("plan_page", {"legs", "compare", "what_if", "parcels", "properties", "parameters"},
            {Exhibit::Leg, Exhibit::Compare, Exhibit::WhatIf, Exhibit::Map, Exhibit::Map, Exhibit::Settings});
        if (const auto asPlot = show.find("fitness_plot"); asPlot && asPlot->truth()) {
            std::ranges::replace(named, Exhibit::Population, Exhibit::Fitness);
        }
        std::erase(named, Exhibit::Map);
        return named;
    }

    static void completeExhibits(LessonStep& step) {
        std::vector<Exhibit>& exhibits = step.view.exhibits;
        const Scenario& scenario = *step.scenario;
        const bool hasChangingDay = std::ranges::any_of(dayFields(), [&](const DayField& field) {
            const auto [lowest, highest] =
                std::ranges::minmax(valuesOf(scenario.day.*field.series, scenario.parameters.slotsPerDay));
            return lowest != highest;
        });
        if (exhibits.empty() && !step.entrants.isEmpty()) {
            exhibits = {Exhibit::Race};
            return;
        }
        if (step.leg && exhibits.size() < 2 && std::ranges::count(exhibits, Exhibit::Leg) == 0) {
            exhibits.push_back(Exhibit::Leg);
        }
        if (exhibits.empty() && isSearch(step.planner) && !step.hidesResults) {
            exhibits.push_back(Exhibit::Plot);
        } else if (exhibits.empty() && hasChangingDay && !isSearch(step.planner)) {
            exhibits.push_back(Exhibit::Day);
        }
        if (exhibits.size() < 2) {
            exhibits.insert(exhibits.begin(), Exhibit::Map);
        }
    }

    static void readView(JsonObject& show, Screen& view) {
        view.exhibits = readPages(show);
        readWordInto<Measure>(view.measure, show, "measure", words::measures);
        readWordInto<Policy>(view.policy, show, "policy", words::policies);
        show.forEachIn("overlays",
                       [&](const JsonValue& planner) { view.overlays.insert(readPlanner(planner)); });
        show.readInto(view.whatIfRelease, "what_if_release", &JsonValue::truth);
        show.readInto(view.showsOptimum, "optimum", &JsonValue::truth);
    }

    static std::vector<Exhibit> readPictures(const JsonValue& value) {
        auto exhibits =
            value.items([](const JsonValue& name) { return readWord<Exhibit>(name, words::pictures); }, 2);
        if (exhibits.empty() || (exhibits.size() == 2 && exhibits[0] == exhibits[1])) {
            value.refuse(tr("it must name one picture, or two different ones"));
        }
        return exhibits;
    }

    static void readRoute(const JsonValue& value, LessonStep& step) {
        const PointIds& ids = step.view.routes.emplace_back(value.items(&JsonValue::text, limits::points));
        if (ids.size() < 2 || !pointsNamed(*step.scenario, ids)) {
            value.refuse(tr("it must list the ids of two or more of the step's points"));
        }
    }

    static void readDrawings(JsonObject& show, LessonStep& step) {
        show.forEachIn(
            "routes", [&](const JsonValue& route) { readRoute(route, step); }, mostRoutes);
        readWordInto<LoopPhase>(step.phase, show, "phase", words::phases);
        show.readInto(step.barsTitle, "bars_title", readText);
        show.forEachIn(
            "bars",
            [&](const JsonValue& value) {
                JsonObject bar(value);
                step.bars.push_back({readText(bar.require("label")), toQString(bar.require("value").text())});
                refuseUnknown(bar);
            },
            mostBars);
    }

    static void readRun(JsonObject& show, LessonStep& step) {
        show.readInto(step.planner, "planner", readPlanner);
        if (const auto seed = show.find("seed")) {
            // A run that was opened from an experiment has a seed of any size.
            step.seed = seed->json().is_number_unsigned() ? seed->json().get<Seed>() : readUnsigned(*seed);
        }
        if (const auto parcel = show.find("parcel")) {
            const auto index = step.scenario->findParcel(parcel->text());
            if (!index) {
                parcel->refuse(tr("no parcel has this id"));
            }
            step.parcel = *index;
        }
        show.readInto(step.generation, "generation", readUnsigned);
        if (const auto operation = show.find("operation")) {
            step.operation = landmarkNamed(operation->text());
            if (!step.operation || !step.generation) {
                operation->refuse(
                    tr("it must be a kind of operation, such as \"mutation\", beside a generation"));
            }
        }

        if (const auto offset = show.find("offset")) {
            step.offset = readCount(*offset, step.operation ? -1e6 : 0, 1e6);
            if (!step.generation) {
                offset->refuse(tr("it needs a generation beside it"));
            }
        }
    }

    static void readShow(const JsonValue& value, LessonStep& step) {
        JsonObject show(value);
        readView(show, step.view);
        readRun(show, step);
        readDrawings(show, step);
        show.forEachIn("entrants",
                       [&](const JsonValue& entrant) { step.entrants << toQString(entrant.text()); });
        show.readInto(step.leg, "leg",
                      [](const JsonValue& leg) { return readCount(leg, 1, limits::points) - 1; });
        show.readInto(step.time, "time", &JsonValue::clockTime);
        show.readInto(step.plays, "play", &JsonValue::truth);
        show.readInto(step.hidesResults, "results", [](const JsonValue& shows) { return !shows.truth(); });

        if (const auto pictures = show.find("pictures")) {
            step.view.exhibits = readPictures(*pictures);
        } else {
            completeExhibits(step);
        }
        refuseUnknown(show);
    }

    void readTask(JsonObject& object, LessonStep& step) {
        if (const auto choices = object.find("choices")) {
            choices->forEachItem([&](const JsonValue& choice) { readChoice(choice, step); },
                                 LessonStep::mostChoices);
            step.answer = readCount(object.require("answer"), 1, choices->listSize()) - 1;
        }
        if (const auto exercise = object.find("exercise")) {
            step.exercise = readWord<ExerciseKind>(*exercise, words::namesOf(allExerciseKinds()));
            if (!step.choices.empty() || object.value().json().contains("show")) {
                exercise->refuse(
                    tr("an exercise fills the screen, so its step has no \"choices\" and no \"show\""));
            }
            object.readInto(step.variant, "variant", readUnsigned);
        }
        if (step.isTask()) {
            step.taskId = readId(object.value(), object.find("id"), taskIds_);
        }
        step.hidesResults = step.isTask();
    }

    void readStep(const JsonValue& value, const JsonValue& scenario) {
        JsonObject object(value);
        LessonStep step{.view = {.exhibits = {}}};
        const auto change = object.find("change");
        step.scenario = change ? readChanged(scenario, *change) : base_;
        readWordInto<LessonStep::Role>(step.role, object, "role", words::roles);
        readTask(object, step);
        if (const auto show = object.find("show")) {
            readShow(*show, step);
        } else if (step.exercise) {
            step.view.exhibits = {Exhibit::Exercise};
        } else {
            completeExhibits(step);
        }
        object.readInto(step.title, "title", readText);
        if (const auto text = step.exercise ? object.find("text") : object.require("text")) {
            step.text = readMarkup(*text);
        }
        const auto markup = [this](const JsonValue& text) { return readMarkup(text); };
        object.readInto(step.notes, "notes", markup);
        object.readInto(step.formula, "formula", markup);
        object.forEachIn("claims", [&](const JsonValue& claim) {
            step.claims.push_back(parseClaim(toQString(claim.text())));
        });
        refuseUnknown(object);
        lesson_.steps.push_back(std::move(step));
    }

    Lesson lesson_;
    Snapshot base_;
    std::vector<int> taskIds_;
    int version_ = lessonVersion;
};

} // namespace

Lesson readDraft(const QByteArray& bytes) {
    const nlohmann::json json = detail::parseJson(bytes);
    return LessonReader().read(JsonValue(json));
}

Lesson readLesson(const QByteArray& bytes) {
    CheckedLesson checked = checkLesson(readDraft(bytes));
    if (checked.problems.empty()) {
        return std::move(checked.playable);
    }
    const auto& [step, key, part, cause] = checked.problems.front();
    throw FileError(step ? QStringLiteral("%1: steps[%2].%3: %4")
                               .arg(LessonReader::tr("step %1").arg(*step + 1), QString::number(*step),
                                    toQString(key), cause)
                         : cause);
}

Lesson loadLesson(const QString& path) {
    return readNamed(path, readLesson);
}

bool isLessonFile(const QString& path) {
    return ownFormatOf(path) == lessonFormat.data();
}

QString imageFormatOf(const QByteArray& bytes) {
    if (bytes.startsWith("\x89PNG")) {
        return QStringLiteral("png");
    }
    return bytes.startsWith("\xff\xd8\xff") ? QStringLiteral("jpeg") : QString();
}

} // namespace relaylab
