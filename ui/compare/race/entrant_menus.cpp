#include "ui/compare/race/entrant_menus.h"

#include "core/course/lessons/lesson_race.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/setting_input.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>
#include <QMenu>

namespace relaylab::ui {
namespace {

/// Nothing after Cancel.
std::optional<EntrantChoice> askForSettings(QWidget* window, const Starter& starter) {
    constexpr int longestName = 60;
    EntrantChoice choice = starter.choice;
    FormDialog dialog(window, lanesOf({starter}).front().title);
    Form& form = dialog.form();
    Field* name = form.addText(
        "entrantName", RaceField::tr("Name"), [&] { return choice.name; },
        [&](const QString& typed) {
            choice.name = typed.simplified();
            return QString();
        });
    name->setMaxLength(longestName);
    name->setPlaceholderText(RaceField::tr("Optional"));
    for (const std::string_view key : settingKeysOf(starter)) {
        const Setting* setting = settingNamed(key);
        addSetting(
            form, *setting, [&choice, setting] { return setting->get(choice.ga); },
            [&choice, &form, setting](double value) {
                setting->set(choice.ga, value);
                form.refresh();
            });
    }
    return dialog.ask() ? std::optional(choice) : std::nullopt;
}

QAction* addEntry(QMenu& menu, const QString& name, const QString& text,
                  const std::function<void()>& onChosen) {
    QAction* action = menu.addAction(text);
    action->setObjectName(name);
    // The call is queued, because a change may replace the menu that it came from.
    QObject::connect(action, &QAction::triggered, menu.parentWidget()->window(), onChosen,
                     Qt::QueuedConnection);
    return action;
}

/// The GAs in which a script's operators can work.
void addHosts(QMenu& menu, RaceField& field, int place) {
    const EntrantChoice choice = field.starters().at(place).choice;
    menu.addSeparator();
    for (const Planner planner : allPlanners()) {
        if (isGenetic(planner)) {
            QAction* host =
                addEntry(menu, "host-" + toQString(nameOf(planner)),
                         RaceField::tr("Its operators in: %1").arg(plannerText(planner)),
                         [&field, place, planner, choice] {
                             field.change(place, {planner, choice.ga, choice.scriptPath, choice.name});
                         });
            host->setCheckable(true);
            host->setChecked(planner == choice.planner);
        }
    }
}

} // namespace

void fillAddMenu(QMenu& menu, QWidget* window, RaceField& field, const Planning& planning,
                 const QString& openScript) {
    const auto add = [&field, &planning](Planner planner, const QString& script) {
        field.add({planner, raceSettings(planning.results().scenario->ga), script});
    };
    for (const PlannerEntry& entry : plannerTable()) {
        // The optimum does not race, because the entrants are measured against it.
        if (entry.kind != PlannerEntry::Kind::Proof && std::ranges::count(allPlanners(), entry.planner) > 0) {
            addEntry(menu, "add-" + toQString(entry.name), plannerText(entry.planner),
                     [add, planner = entry.planner] { add(planner, {}); });
        }
    }
    menu.addSeparator();
    if (!openScript.isEmpty()) {
        addEntry(menu, "addOpenScript", literalMenuText(QFileInfo(openScript).fileName()),
                 [=] { add(Planner::Paper, openScript); });
    }
    addEntry(menu, "addScript", RaceField::tr("A Python script…"), [window, add] {
        const QString path =
            askForFileToOpen(window, RaceField::tr("Race a script. It runs with your rights"),
                             RaceField::tr("Python scripts (*.py);;All files (*)"));
        if (!path.isEmpty()) {
            add(Planner::Paper, path);
        }
    });
}

void fillEntrantMenu(QMenu& menu, QWidget* window, RaceField& field, int place) {
    if (place >= std::ssize(field.starters())) {
        return;
    }
    const Starter starter = field.starters()[place];
    const bool hasSettings = !settingKeysOf(starter).empty();
    addEntry(menu, "entrantSettings", hasSettings ? RaceField::tr("Settings…") : RaceField::tr("Rename…"),
             [window, &field, place, starter] {
                 if (const auto choice = askForSettings(window, starter)) {
                     field.change(place, *choice);
                 }
             });
    addEntry(menu, "copyEntrant", RaceField::tr("Add a copy with other settings…"),
             [window, &field, starter] {
                 Starter copy = starter;
                 copy.choice.name.clear();
                 if (const auto choice = askForSettings(window, copy)) {
                     field.add(*choice);
                 }
             })
        ->setEnabled(hasSettings && !field.isFull());
    if (const QString path = starter.choice.scriptPath; !path.isEmpty()) {
        addEntry(menu, "reloadScript", RaceField::tr("Load the script again"),
                 [&field, path] { field.load(path); });
        if (starter.script && !starter.script->isSearch()) {
            addHosts(menu, field, place);
        }
    }
    menu.addSeparator();
    addEntry(menu, "removeEntrant", RaceField::tr("Remove"), [&field, place] {
        field.remove(place);
    })->setEnabled(field.starters().size() > 1);
}

} // namespace relaylab::ui
