#include "course/lessons/lesson.h"

#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/json_parser.h"
#include "core/io/json_value.h"
#include "core/io/language.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

#include <QDir>
#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace relaylab {
namespace {

using detail::JsonObject;
using detail::JsonValue;

constexpr int mostSteps = 100;
constexpr int mostChoices = 4;

class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(LessonReader)

public:
    Lesson read(const JsonValue& root) {
        JsonObject file(root);
        if (const JsonValue format = file.require("format"); format.text() != "relaylab-lesson") {
            format.refuse(tr("a lesson has the format \"relaylab-lesson\""));
        }
        if (const JsonValue version = file.require("version");
            version.number({1, 1e9, Range::Kind::Whole}) > 1) {
            version.refuse(tr("the lesson is from a newer Relay Lab"));
        }
        lesson_.title = readText(file.require("title"));
        const JsonValue scenario = file.require("scenario");
        base_ = readChanged(scenario, nullptr);
        const JsonValue steps = file.require("steps");
        stepCount_ = steps.listSize();
        if (stepCount_ == 0) {
            steps.refuse(tr("a lesson needs at least one step"));
        }
        steps.forEachItem([&](const JsonValue& step) { readStep(step, scenario); }, mostSteps);
        refuseUnknown(file);
        return std::move(lesson_);
    }

private:
    /// Unlike a scenario, a lesson is never saved again, and a misspelt key would spoil it silently.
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

    static QStringList plannerWords() {
        QStringList words;
        for (const Planner planner : allPlanners()) {
            words << toQString(nameOf(planner));
        }
        return words;
    }

    static int readCount(const JsonValue& value, double lowest, double highest) {
        return static_cast<int>(value.number({lowest, highest, Range::Kind::Whole}));
    }

    static LessonText readText(const JsonValue& value) {
        if (value.isText()) {
            return {{{QStringLiteral("en"), toQString(value.text())}}};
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

    static Snapshot readChanged(const JsonValue& scenario, const JsonValue* change) {
        nlohmann::json json = scenario.json();
        if (change != nullptr) {
            json.merge_patch(change->json());
        }
        return naming(toQString((change != nullptr ? *change : scenario).path()), [&] {
            return std::make_shared<const Scenario>(
                readScenario(QByteArray::fromStdString(json.dump())).scenario);
        });
    }

    void readFact(const QString& name, const JsonValue& source, LessonStep& step) const {
        static const QRegularExpression form(QStringLiteral(R"(^(?:(.+)\.)?(\w+)\.(\w+)(?:@(\d+))?$)"));
        static const QStringList fields{"cost",         "gap",
                                        "legs",         "drone_legs",
                                        "km",           "arrives",
                                        "wait",         "last_improvement",
                                        "diversity",    "mean_cost",
                                        "mean_gap",     "hits",
                                        "rho",          "ch",
                                        "stage_1",      "case_1",
                                        "case_2",       "winner_fitness",
                                        "loser_fitness"};
        const QRegularExpressionMatch match = form.match(name);
        const auto field = fields.indexOf(match.captured(3));
        const auto planner = plannerNamed(match.captured(2).toStdString());
        Fact fact{static_cast<Fact::Field>(std::max<qsizetype>(0, field)), planner.value_or(step.planner)};
        const bool fits = fact.field >= Fact::Field::Rho
                              ? match.captured(2) == QLatin1String("operation")
                              : planner && (fact.field < Fact::Field::LastImprovement || isGenetic(*planner));
        if (match.hasCaptured(1)) {
            fact.parcel = match.captured(1).toStdString();
        }
        if (match.hasCaptured(4)) {
            fact.step = match.captured(4).toInt() - 1;
        }
        if (field < 0 || !fits || fact.step.value_or(0) < 0 || fact.step.value_or(0) >= stepCount_ ||
            (fact.parcel && !fact.step && !step.scenario->findParcel(*fact.parcel))) {
            source.refuse(tr("\"%1\" is not a known fact, such as exact.cost or P2.paper.gap@3").arg(name));
        }
        step.facts[name] = fact;
    }

    void readClaim(const JsonValue& value, LessonStep& step) const {
        static const QRegularExpression form(QStringLiteral(R"(^\s*(\S+)\s+([<=>])\s+(\S+)\s*$)"));
        const QRegularExpressionMatch match = form.match(toQString(value.text()));
        if (!match.hasMatch()) {
            value.refuse(tr("it must compare two facts or numbers, as in \"exact.cost < nearest.cost\""));
        }
        step.claims.push_back({match.captured(1), match.captured(2).front(), match.captured(3)});
        for (const QString& side : {match.captured(1), match.captured(3)}) {
            bool isNumber = false;
            side.toDouble(&isNumber);
            if (!isNumber) {
                readFact(side, value, step);
            }
        }
    }

    /// The pages that a step names become its pictures, beside the map unless it names two.
    static std::vector<Exhibit> readExhibits(JsonObject& show) {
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
        view.exhibits = readExhibits(show);
        if (const auto measure = show.find("measure")) {
            view.measure = readWord<Measure>(*measure, {"cost", "gap", "fitness", "diversity", "operators"});
        }
        if (const auto overlays = show.find("overlays")) {
            overlays->forEachItem([&](const JsonValue& planner) {
                view.overlays.insert(readWord<Planner>(planner, plannerWords()));
            });
        }
        for (const auto& [key, member] :
             {std::pair{"what_if_release", &Screen::whatIfRelease}, {"optimum", &Screen::showsOptimum}}) {
            if (const auto value = show.find(key)) {
                view.*member = value->truth();
            }
        }
    }

    static void readShow(const JsonValue& value, LessonStep& step) {
        JsonObject show(value);
        readView(show, step.view);
        if (const auto planner = show.find("planner")) {
            step.planner = readWord<Planner>(*planner, plannerWords());
        }
        if (const auto seed = show.find("seed")) {
            step.seed = readCount(*seed, 0, 1e9);
        }
        if (const auto parcel = show.find("parcel")) {
            const auto index = step.scenario->findParcel(parcel->text());
            if (!index) {
                parcel->refuse(tr("no parcel has this id"));
            }
            step.parcel = *index;
        }
        if (const auto generation = show.find("generation")) {
            step.generation = readCount(*generation, 0, step.scenario->ga.generations);
        }
        if (const auto operation = show.find("operation")) {
            step.operation = landmarkNamed(operation->text());
            if (!step.operation || !step.generation) {
                operation->refuse(
                    tr("it must be a kind of operation, such as \"mutation\", beside a generation"));
            }
        }
        if (const auto leg = show.find("leg")) {
            step.leg = readCount(*leg, 1, limits::points) - 1;
        }
        if (const auto time = show.find("time")) {
            step.time = time->clockTime();
        }
        if (const auto plays = show.find("play")) {
            step.plays = plays->truth();
        }
        if (const auto shows = show.find("results")) {
            step.hidesResults = !shows->truth();
        }
        refuseUnknown(show);
    }

    void readStep(const JsonValue& value, const JsonValue& scenario) {
        JsonObject object(value);
        LessonStep step{.view = {.exhibits = {}}};
        const auto change = object.find("change");
        step.scenario = change ? readChanged(scenario, &*change) : base_;
        if (const auto choices = object.find("choices")) {
            choices->forEachItem([&](const JsonValue& choice) { step.choices.push_back(readText(choice)); },
                                 mostChoices);
            step.answer = readCount(object.require("answer"), 1, choices->listSize()) - 1;
            step.hidesResults = true;
        }
        if (const auto show = object.find("show")) {
            readShow(*show, step);
        }
        completeExhibits(step);
        const JsonValue text = object.require("text");
        step.text = readText(text);
        static const QRegularExpression placeholder(QStringLiteral(R"(\{([^{}]*)\})"));
        for (const auto& [language, version] : step.text.versions) {
            for (const QRegularExpressionMatch& match : placeholder.globalMatch(version)) {
                readFact(match.captured(1), text, step);
            }
        }
        if (const auto claims = object.find("claims")) {
            claims->forEachItem([&](const JsonValue& claim) { readClaim(claim, step); });
        }
        refuseUnknown(object);
        lesson_.steps.push_back(std::move(step));
    }

    Lesson lesson_;
    Snapshot base_;
    int stepCount_ = 0;
};

} // namespace

QString LessonText::local() const {
    for (const QString& language : {Language::current(), QStringLiteral("en")}) {
        if (const auto found = versions.find(language); found != versions.end()) {
            return found->second;
        }
    }
    return versions.empty() ? QString() : versions.begin()->second;
}

Lesson readLesson(const QByteArray& bytes) {
    const nlohmann::json json = detail::parseJson(bytes);
    return LessonReader().read(JsonValue(json));
}

Lesson loadLesson(const QString& path) {
    return readNamed(path, readLesson);
}

bool isLessonFile(const QString& path) {
    static const QRegularExpression format(QStringLiteral(R"("format"\s*:\s*"relaylab-lesson")"));
    constexpr qint64 mostBytes = 1 << 24;
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           QString::fromLatin1(file.read(mostBytes).replace('\0', "")).contains(format);
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(QStringLiteral(":/lessons")).entryInfoList(QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace relaylab
