#include "ui/toolkit/appearance.h"

#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QIcon>
#include <QSettings>

namespace relaylab::ui {

Appearance::Appearance(const QString& language)
    : dark_(QSettings().value("appearance/dark").toBool()),
      language_(language.isEmpty() ? QSettings().value("appearance/language").toString() : language) {
    QApplication::setStyle(QStringLiteral("Fusion"));
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/relaylab.svg")));
    translators_.use(language_);
    apply();
}

void Appearance::setDark(bool dark) {
    dark_ = dark;
    QSettings().setValue("appearance/dark", dark);
    apply();
}

void Appearance::setPresenting(bool presenting) {
    presenting_ = presenting;
    apply();
}

void Appearance::setLanguage(const QString& language) {
    language_ = language;
    QSettings().setValue("appearance/language", language);
    translators_.use(language);
    emit changed();
}

void Appearance::apply() {

    applyTheme(Theme::make(dark_));
    emit changed();
}

} // namespace relaylab::ui
