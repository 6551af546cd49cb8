#include "ui/toolkit/appearance.h"

#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QIcon>
#include <QProxyStyle>
#include <QSettings>

namespace relaylab::ui {

namespace {

/// Fusion, but a click on a slider goes to that place, as on a video's.
class SeekingStyle : public QProxyStyle {
public:
    SeekingStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* more) const override {
        return hint == SH_Slider_AbsoluteSetButtons ? static_cast<int>(Qt::LeftButton)
                                                    : QProxyStyle::styleHint(hint, option, widget, more);
    }
};

int clampedTypeSteps(int steps) {
    return std::clamp(steps, -3, 3);
}

} // namespace

Appearance::Appearance(const QString& language)
    : dark_(QSettings().value("appearance/dark").toBool()),
      isAnimated_(QSettings().value("appearance/motion", true).toBool()),
      typeSteps_(clampedTypeSteps(QSettings().value("appearance/typeSteps").toInt())),
      language_(language.isEmpty() ? QSettings().value("appearance/language").toString() : language) {
    QApplication::setStyle(new SeekingStyle);
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/relaylab.svg")));
    translators_.use(language_);
    applyTheme(Theme::make(dark_));
}

void Appearance::setDark(bool dark) {
    dark_ = dark;
    QSettings().setValue("appearance/dark", dark);
    applyTheme(Theme::make(dark));
    emit changed();
}

void Appearance::setAnimated(bool isAnimated) {
    isAnimated_ = isAnimated;
    QSettings().setValue("appearance/motion", isAnimated);
    emit changed();
}

void Appearance::stepTypeSize(int steps) {
    typeSteps_ = clampedTypeSteps(typeSteps_ + steps);
    QSettings().setValue("appearance/typeSteps", typeSteps_);
    emit changed();
}

void Appearance::setLanguage(const QString& language) {
    language_ = language;
    QSettings().setValue("appearance/language", language);
    translators_.use(language);
    emit changed();
}

} // namespace relaylab::ui
