#include "core/io/race/entrant_text.h"

#include "core/io/files.h"
#include "core/io/lists.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace relaylab {
namespace {

QStringList changedSettings(const EntrantChoice& choice) {
    QStringList assignments;
    for (const Setting& setting : allSettings()) {
        if (entryOf(choice.planner).reads(setting.key) && !isDecidedByRace(setting.key) &&
            !setting.isUsualIn(choice.ga)) {
            assignments << toQString(setting.key) + u'=' + settingWord(setting, setting.get(choice.ga));
        }
    }
    return assignments;
}

void applyToEntrant(EntrantChoice& choice, const QString& assignment) {
    const QString key = assignment.section(u'=', 0, 0).trimmed();
    const QString value = assignment.section(u'=', 1).trimmed();
    const QString planner = toQString(nameOf(choice.planner));
    if (key == "name" || key == "script") {
        QString& target = key == "name" ? choice.name : choice.scriptPath;
        if (value.isEmpty() || !target.isEmpty()) {
            throw FileError(FileError::tr("%1 must have one value.").arg(key));
        }
        if (key == "script" && !isGenetic(choice.planner)) {
            throw FileError(FileError::tr("%1 has no operators for a script to replace.").arg(planner));
        }
        target = value;
    } else if (isDecidedByRace(key.toStdString())) {
        throw FileError(
            FileError::tr("%1 cannot be set, since all entrants get the same evaluations.").arg(key));
    } else if (!entryOf(choice.planner).reads(applySetting(choice.ga, assignment).key)) {
        throw FileError(FileError::tr("%1 has no effect on %2.").arg(key, planner));
    }
}

} // namespace

bool isDecidedByRace(std::string_view key) {
    return key == "generations" || key == "evaluations";
}

EntrantChoice parseEntrant(const QString& text) {
    return parseEntrantWith({}, text);
}

EntrantChoice parseEntrantWith(const GaSettings& shared, const QString& text) {
    // A path may hold a colon, and a path or a name a comma.
    static const QRegularExpression script(R"(^(.+?\.py)(?::(.*))?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression comma(R"(,(?=\s*\w+\s*=))");
    return naming(u'"' + oneLine(text.toStdString()) + u'"', [&] {
        EntrantChoice choice{.ga = shared};
        QString settings = text.section(u':', 1);
        if (const auto planner = plannerNamed(text.section(u':', 0, 0).trimmed().toStdString())) {
            choice.planner = *planner;
        } else if (const QRegularExpressionMatch match = script.match(text.trimmed()); match.hasMatch()) {
            choice.scriptPath = match.captured(1);
            settings = match.captured(2);
        } else {
            const QStringList names =
                mapped(allPlanners(), [](Planner each) { return toQString(nameOf(each)); });
            throw FileError(FileError::tr("an entrant must start with a .py file or one of %1.")
                                .arg(names.join(QLatin1String(", "))));
        }
        for (const QString& assignment : settings.split(comma, Qt::SkipEmptyParts)) {
            applyToEntrant(choice, assignment);
        }
        return choice;
    });
}

QString entrantText(const EntrantChoice& choice) {
    QString head = toQString(nameOf(choice.planner));
    QStringList assignments = changedSettings(choice);
    if (choice.planner == Planner::Paper && choice.scriptPath.endsWith(".py", Qt::CaseInsensitive)) {
        head = choice.scriptPath;
    } else if (!choice.scriptPath.isEmpty()) {
        assignments.prepend("script=" + choice.scriptPath);
    }
    if (!choice.name.isEmpty()) {
        assignments << "name=" + choice.name;
    }
    return assignments.isEmpty() ? head : head + u':' + assignments.join(u',');
}

QString entrantName(const EntrantChoice& choice) {
    EntrantChoice brief = choice;
    brief.scriptPath = QFileInfo(choice.scriptPath).fileName();
    return oneLine((choice.name.isEmpty() ? entrantText(brief) : choice.name).toStdString());
}

Entrant entrantOf(const EntrantChoice& choice, std::shared_ptr<const Script> script) {
    const QString name = entrantName(choice);
    if (!script && !choice.scriptPath.isEmpty()) {
        throw FileError(FileError::tr("%1: its script has not been loaded.").arg(name));
    }
    const auto isForGa = [](const QString& assignment) {
        return !entryOf(Planner::Script).reads(assignment.section(u'=', 0, 0).toStdString());
    };
    if (script && script->isSearch() &&
        (choice.planner != Planner::Paper || std::ranges::any_of(changedSettings(choice), isForGa))) {
        throw FileError(
            FileError::tr("%1: the script is a whole search, so it takes no GA and no settings of one.")
                .arg(name));
    }
    const PlanOptions options{.planner = choice.planner, .ga = choice.ga};
    return {name.toStdString(), script ? withScript(options, std::move(script)) : options};
}

} // namespace relaylab
