#include "core/io/setting_text.h"

#include "core/io/file_error.h"
#include "core/io/lists.h"
#include "core/io/text.h"

namespace relaylab {
namespace {

std::string assignedKey(const QString& assignment) {
    return assignment.contains(u'=') ? assignment.section(u'=', 0, 0).trimmed().toStdString() : std::string();
}

/// `otherKeys` are allowed besides those of the settings.
[[noreturn]] void refuseKey(const QString& assignment, QStringList otherKeys) {
    otherKeys << mapped(allSettings(), [](const Setting& each) { return toQString(each.key); });
    throw FileError(Text::tr("\"%1\" must be KEY=VALUE, with one of these keys: %2.")
                        .arg(oneLine(assignment.toStdString()), otherKeys.join(QLatin1String(", "))));
}

} // namespace

QString settingWord(const Setting& setting, double value) {
    return setting.words.empty() ? QString::number(value, 'g', 15)
                                 : toQString(setting.words.at(static_cast<std::size_t>(value)));
}

QString allowedText(const Setting& setting) {
    const QStringList words = mapped(setting.words, toQString);
    return words.isEmpty() ? rangeText(setting.range)
                           : Text::tr("one of %1").arg(words.join(QLatin1String(", ")));
}

double parseSetting(const Setting& setting, const QString& word) {
    if (const auto found = std::ranges::find(setting.words, word.trimmed().toStdString());
        found != setting.words.end()) {
        return static_cast<double>(found - setting.words.begin());
    }
    bool isNumber = false;
    const double value = word.toDouble(&isNumber);
    if (!isNumber || setting.kind == Setting::Kind::Choice || !setting.range.contains(value)) {
        throw FileError(Text::tr("%1 is \"%2\": it must be %3.")
                            .arg(toQString(setting.key), oneLine(word.toStdString()), allowedText(setting)));
    }
    return value;
}

const Setting& applySetting(GaSettings& settings, const QString& assignment) {
    const Setting* setting = settingNamed(assignedKey(assignment));
    if (setting == nullptr) {
        refuseKey(assignment, {});
    }
    setting->set(settings, parseSetting(*setting, assignment.section(u'=', 1)));
    return *setting;
}

std::string_view applyToScenario(Scenario& scenario, const QString& assignment) {
    const std::string key = assignedKey(assignment);
    if (settingNamed(key) != nullptr) {
        return applySetting(scenario.ga, assignment).key;
    }
    const auto field = std::ranges::find(parameterFields(), key, &NumberField<Parameters>::key);
    if (field == parameterFields().end()) {
        refuseKey(assignment,
                  mapped(parameterFields(), [](const auto& each) { return toQString(each.key); }));
    }
    const double value =
        parseSetting({.key = field->key, .range = field->range}, assignment.section(u'=', 1));
    if (key != "slots_per_day") {
        field->set(scenario.parameters, value);
    } else if (minutesPerDay % static_cast<int>(value) == 0) {
        setSlotsPerDay(scenario, static_cast<int>(value));
    } else {
        throw FileError(Text::tr("%1 slots do not divide the 1440 minutes of a day.").arg(value));
    }
    return field->key;
}

QStringList changedAssignments(const Parameters& parameters, const GaSettings& settings) {
    QStringList assignments;
    for (const auto& field : parameterFields()) {
        if (field.get(parameters) != field.get({})) {
            assignments << toQString(field.key) + u'=' + settingWord({}, field.get(parameters));
        }
    }
    for (const Setting& setting : allSettings()) {
        if (!setting.isUsualIn(settings)) {
            assignments << toQString(setting.key) + u'=' + settingWord(setting, setting.get(settings));
        }
    }
    return assignments;
}

} // namespace relaylab
