#include "core/io/setting_text.h"

#include "core/io/file_error.h"
#include "core/io/text.h"

#include <QCoreApplication>

namespace relaylab {
namespace {

struct SettingText {
    Q_DECLARE_TR_FUNCTIONS(SettingText)
};

} // namespace

QString settingWord(const Setting& setting, double value) {
    return setting.words.empty() ? QString::number(value, 'g', 15)
                                 : toQString(setting.words.at(static_cast<std::size_t>(value)));
}

QString allowedText(const Setting& setting) {
    QStringList words;
    std::ranges::transform(setting.words, std::back_inserter(words), toQString);
    return words.isEmpty() ? rangeText(setting.range)
                           : SettingText::tr("one of %1").arg(words.join(QLatin1String(", ")));
}

double parseSetting(const Setting& setting, const QString& word) {
    if (const auto found = std::ranges::find(setting.words, word.trimmed().toStdString());
        found != setting.words.end()) {
        return static_cast<double>(found - setting.words.begin());
    }
    bool isNumber = false;
    const double value = word.toDouble(&isNumber);
    if (!isNumber || setting.kind == Setting::Kind::Choice || !setting.range.contains(value)) {
        throw FileError(SettingText::tr("%1 is \"%2\": it must be %3.")
                            .arg(toQString(setting.key), oneLine(word.toStdString()), allowedText(setting)));
    }
    return value;
}

const Setting& applySetting(GaSettings& settings, const QString& assignment) {
    const Setting* setting = settingNamed(assignment.section(u'=', 0, 0).trimmed().toStdString());
    if (setting == nullptr || !assignment.contains(u'=')) {
        QStringList keys;
        for (const Setting& each : allSettings()) {
            keys << toQString(each.key);
        }
        throw FileError(SettingText::tr("\"%1\" must be KEY=VALUE, with one of these keys: %2.")
                            .arg(oneLine(assignment.toStdString()), keys.join(QLatin1String(", "))));
    }
    setting->set(settings, parseSetting(*setting, assignment.section(u'=', 1)));
    return *setting;
}

} // namespace relaylab
