#pragma once

#include <QColor>
#include <QFont>
#include <QPen>

namespace relaylab::ui {

/// Every colour and size that the window uses. The hues are from Okabe and Ito's colour-blind-safe set.
struct Theme {
    bool isDark = false;
    double scale = 1; ///< above 1 within a ThemeScale

    QColor window;
    QColor card;
    QColor border;
    QColor text;
    QColor muted;
    QColor faint;
    QColor accent;
    QColor accentText;
    QColor highlight;
    QColor water;
    QColor land;
    QColor landBorder;
    QColor river;
    QColor sideStreet;
    QColor mainRoad;
    QColor droneText;
    QColor optimum;
    QColor optimumText;
    QColor storm;
    QColor jam;
    QColor warning;
    QColor warningFill;
    QColor mine;
    QColor noteFill;

    static Theme make(bool dark);

    [[nodiscard]] int px(double size) const { return qRound(size * scale); }

    [[nodiscard]] double lineWidth(double width) const { return width * scale; }
    [[nodiscard]] QFont font(double size = 13, QFont::Weight weight = QFont::Normal) const;
    /// A pen that tells the `index`th of several curves or routes from the others, by dashes as well as by
    /// colour.
    [[nodiscard]] QPen seriesPen(int index, double width) const;
};

/// The theme in force. Like the application's palette, it is one for all windows.
const Theme& theme();

/// Also sets the application's style, palette, font and style sheet.
void applyTheme(const Theme& next);

/// While this object exists, `theme()` has its scale. That lets one view be larger than the window's menus.
class ThemeScale {
public:
    explicit ThemeScale(double scale);
    ThemeScale(const ThemeScale&) = delete;
    ThemeScale& operator=(const ThemeScale&) = delete;
    ~ThemeScale();

private:
    double outer_;
};

/// The style sheet for a widget that is made at the present scale.
QString scaledStyleSheet();

QColor faded(QColor colour, double opacity);

} // namespace relaylab::ui
