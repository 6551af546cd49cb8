#include "core/course/basics/markup.h"
#include "core/course/lessons/lesson_file.h"
#include "core/course/lessons/lesson_words.h"
#include "core/io/files.h"
#include "core/io/json_writer.h"
#include "core/io/scenario_file.h"

namespace relaylab {
namespace {

using Json = nlohmann::ordered_json;

Json jsonOf(const LessonText& text) {
    if (text.isEmpty() || (text.versions.size() == 1 && text.versions.contains("en"))) {
        return text.local().toStdString();
    }
    Json versions;
    for (const auto& [language, version] : text.versions) {
        versions[language.toStdString()] = version.toStdString();
    }
    return versions;
}

Json jsonOf(const Scenario& scenario) {
    return Json::parse(writeScenario(scenario).toStdString());
}

template <class Enumeration>
std::string wordOf(Enumeration value, const QStringList& words) {
    return words.at(static_cast<qsizetype>(value)).toStdString();
}

/// The merge patch (RFC 7396) that turns one object into the other.
Json patchBetween(const Json& from, const Json& to) {
    Json patch = Json::object();
    for (const auto& [key, value] : from.items()) {
        if (!to.contains(key)) {
            patch[key] = nullptr;
        }
    }
    for (const auto& [key, value] : to.items()) {
        if (!from.contains(key) || from[key] != value) {
            patch[key] = value.is_object() && from.contains(key) && from[key].is_object()
                             ? patchBetween(from[key], value)
                             : value;
        }
    }
    return patch;
}

/// Streets and base maps can be megabytes, so those that both scenarios share are not written out.
Json changeBetween(Scenario from, Scenario to) {
    if (from.streets == to.streets) {
        from.streets = to.streets = nullptr;
    }
    if (from.baseMap == to.baseMap) {
        from.baseMap = to.baseMap = nullptr;
    }
    return patchBetween(jsonOf(from), jsonOf(to));
}

void putText(Json& object, const char* key, const LessonText& text) {
    if (!text.isEmpty()) {
        object[key] = jsonOf(text);
    }
}

void putRun(Json& show, const LessonStep& step) {
    show["planner"] = nameOf(step.planner);
    show["seed"] = step.seed;
    if (step.parcel > 0) {
        show["parcel"] = step.scenario->parcels.at(step.parcel).id;
    }
    if (step.generation) {
        show["generation"] = *step.generation;
    }
    if (step.operation) {
        show["operation"] = nameOf(*step.operation);
    }
    if (step.offset) {
        show["offset"] = *step.offset;
    }
    if (step.leg) {
        show["leg"] = *step.leg + 1;
    }
    if (step.time) {
        show["time"] = formatClock(*step.time);
    }
}

Json showOf(const LessonStep& step) {
    const Screen& view = step.view;
    Json show;
    for (const Exhibit exhibit : view.exhibits) {
        show["pictures"].push_back(wordOf(exhibit, words::pictures));
    }
    putRun(show, step);
    if (view.measure != Measure::Cost) {
        show["measure"] = wordOf(view.measure, words::measures);
    }
    for (const Planner planner : view.overlays) {
        show["overlays"].push_back(nameOf(planner));
    }
    for (const PointIds& route : view.routes) {
        show["routes"].push_back(route);
    }
    for (const QString& entrant : step.entrants) {
        show["entrants"].push_back(entrant.toStdString());
    }
    if (view.policy != Policy::Replan) {
        show["policy"] = nameOf(view.policy);
    }
    if (step.phase) {
        show["phase"] = wordOf(*step.phase, words::phases);
    }
    putText(show, "bars_title", step.barsTitle);
    for (const LessonBar& bar : step.bars) {
        show["bars"].push_back({{"label", jsonOf(bar.label)}, {"value", bar.fact.toStdString()}});
    }
    for (const auto& [key, value, usual] : {std::tuple{"play", step.plays, false},
                                            {"results", !step.hidesResults, !step.isTask()},
                                            {"optimum", view.showsOptimum, true},
                                            {"what_if_release", view.whatIfRelease, false}}) {
        if (value != usual) {
            show[key] = value;
        }
    }
    return show;
}

Json jsonOf(const LessonStep& step, bool isOfHomework) {
    Json object;
    if (isOfHomework && step.isTask()) {
        object["id"] = step.taskId;
    }
    if (step.role != LessonStep::Role::Plain) {
        object["role"] = wordOf(step.role, words::roles);
    }
    putText(object, "title", step.title);
    if (!step.exercise || !step.text.isEmpty()) {
        object["text"] = jsonOf(step.text);
    }
    putText(object, "formula", step.formula);
    putText(object, "notes", step.notes);
    for (int place = 0; place < std::ssize(step.choices); ++place) {
        const Json text = jsonOf(step.choices[place]);
        object["choices"].push_back(isOfHomework ? Json{{"id", step.choiceId(place)}, {"text", text}} : text);
    }
    if (!step.choices.empty()) {
        object["answer"] = step.answer + 1;
    }
    for (const Claim& claim : step.claims) {
        object["claims"].push_back(claim.text().toStdString());
    }
    if (step.exercise) {
        object["exercise"] = nameOf(*step.exercise);
        object["variant"] = step.variant;
    } else {
        object["show"] = showOf(step);
    }
    return object;
}

void putIdentity(Json& file, const Lesson& homework) {
    file["homework"] = homework.homeworkId.toStdString();
    if (!homework.fingerprint.isEmpty()) {
        file["fingerprint"] = homework.fingerprint.toStdString();
    }
    for (const QString& title : homework.formerTitles) {
        file["former_titles"].push_back(title.toStdString());
    }
}

/// Only the pictures that a text still uses are written.
Json imagesOf(const Lesson& lesson) {
    Json images = Json::object();
    for (const LessonStep& step : lesson.steps) {
        for (const LessonText* text : {&step.text, &step.notes}) {
            for (const auto& [language, version] : text->versions) {
                for (const QString& name : picturesIn(version)) {
                    if (lesson.images.contains(name)) {
                        images[name.toStdString()] = lesson.images.at(name).toBase64().toStdString();
                    }
                }
            }
        }
    }
    return images;
}

} // namespace

QByteArray writeLesson(const Lesson& lesson) {
    // Only homework needs version 3, so students with the release before it can still open a plain lesson.
    Json file{{"format", lessonFormat},
              {"version", lesson.isHomework() ? lessonVersion : 2},
              {"title", jsonOf(lesson.title)}};
    if (lesson.isHomework()) {
        putIdentity(file, lesson);
    }
    const auto first =
        std::ranges::find_if(lesson.steps, [](const LessonStep& step) { return !step.exercise; });
    const Snapshot base = first != lesson.steps.end() ? first->scenario : LessonStep().scenario;
    file["scenario"] = jsonOf(*base);
    file["steps"] = Json::array();
    for (const LessonStep& step : lesson.steps) {
        Json object = jsonOf(step, lesson.isHomework());
        if (step.scenario != base && !step.exercise) {
            if (Json change = changeBetween(*base, *step.scenario); !change.empty()) {
                object["change"] = std::move(change);
            }
        }
        file["steps"].push_back(std::move(object));
    }
    if (Json images = imagesOf(lesson); !images.empty()) {
        file["images"] = std::move(images);
    }
    return detail::layOutJson(file);
}

void saveLesson(const Lesson& lesson, const QString& path) {
    const QByteArray bytes = writeLesson(lesson);
    if (bytes.size() > largestFileBytes) {
        throw FileError(QCoreApplication::translate(
                            "LessonWriter", "The lesson would be larger than %1 MB. Remove some pictures.")
                            .arg(largestFileBytes / 1024 / 1024));
    }
    readDraft(bytes); // a file that could not be opened again must not replace one that can
    writeFile(path, bytes);
}

} // namespace relaylab
