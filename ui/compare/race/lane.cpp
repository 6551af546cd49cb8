#include "ui/compare/race/lane.h"

#include "core/io/file_error.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"
#include "core/planners/script.h"
#include "ui/common/parameter_text.h"

#include <QFileInfo>

namespace relaylab::ui {
namespace {

bool isWholeSearch(const Starter& starter) {
    return starter.script && starter.script->isSearch();
}

Planner plannerOf(const Starter& starter) {
    return isWholeSearch(starter) ? Planner::Script : starter.choice.planner;
}

/// A whole search leaves the settings of a GA behind.
EntrantChoice choiceOf(const Starter& starter) {
    if (!isWholeSearch(starter)) {
        return starter.choice;
    }
    EntrantChoice choice{.scriptPath = starter.choice.scriptPath};
    for (const std::string_view key : settingKeysOf(starter)) {
        settingNamed(key)->set(choice.ga, valueOf(starter.choice.ga, key));
    }
    return choice;
}

Lane laneOf(const Starter& starter) {
    const EntrantChoice& choice = starter.choice;
    const QString fileName = QFileInfo(choice.scriptPath).fileName();
    const QString planner = plannerText(choice.planner);
    QStringList details;
    if (starter.script && !isWholeSearch(starter)) {
        details << planner;
    }
    for (const std::string_view key : settingKeysOf(starter)) {
        if (const Setting& setting = *settingNamed(key); !setting.isUsualIn(choice.ga)) {
            details << settingText(setting, choice.ga);
        }
    }
    const QString ownName = choice.name.isEmpty() ? fileName : choice.name;
    return {.starter = starter,
            .title = ownName.isEmpty() ? planner : oneLine(ownName.toStdString()),
            .detail = details.join(QLatin1String(", "))};
}

void enter(Lane& lane) {
    const Starter& starter = lane.starter;
    lane.failure = starter.failure;
    if (lane.failure.isEmpty() && (starter.choice.scriptPath.isEmpty() || starter.script)) {
        EntrantChoice choice = choiceOf(starter);
        choice.name = lane.label;
        try {
            lane.entrant = entrantOf(choice, starter.script);
        } catch (const FileError& error) {
            lane.failure = error.message();
        }
    }
    lane.state = lane.failure.isEmpty() ? Lane::State::Waiting : Lane::State::Failed;
}

} // namespace

std::vector<Lane> lanesOf(const std::vector<Starter>& field) {
    std::vector<Lane> lanes;
    std::ranges::transform(field, std::back_inserter(lanes), laneOf);
    for (Lane& lane : lanes) {
        const bool needsDetail =
            !lane.detail.isEmpty() && std::ranges::count(lanes, lane.title, &Lane::title) > 1;
        const QString stem = needsDetail ? lane.title + QLatin1String(", ") + lane.detail : lane.title;
        QString label = stem;
        for (int copy = 2; std::ranges::count(lanes, label, &Lane::label) > 0; ++copy) {
            label = QStringLiteral("%1 (%2)").arg(stem, QString::number(copy));
        }
        lane.label = label;
        lane.detail = (lane.detail + label.mid(stem.size())).trimmed(); // a copy's card shows its number too
        enter(lane);
    }
    return lanes;
}

std::vector<std::string_view> settingKeysOf(const Starter& starter) {
    std::vector<std::string_view> keys;
    for (const Setting& setting : allSettings()) {
        if (entryOf(plannerOf(starter)).reads(setting.key) && !isDecidedByRace(setting.key) &&
            setting.key != "carry_over") {
            keys.push_back(setting.key);
        }
    }
    return keys;
}

} // namespace relaylab::ui
