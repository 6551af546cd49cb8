#pragma once

#include <QColor>
#include <QFont>
#include <QPen>

namespace relaylab::ui {

/// Every colour and size that the window uses. The hues are from Okabe and Ito's colour-blind-safe set.
struct Theme {
    bool isDark = false;
    double scale = 1; ///< above 1 in presenter mode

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
    QColor droneText;
    QColor optimum;
    QColor optimumText;
    QColor storm;
    QColor jam;
    QColor warning;
    QColor warningFill;
    QColor mine;

    static Theme make(bool dark, double scale);

    [[nodiscard]] int px(double size) const { return qRound(size * scale); }
    /// Lines grow faster than type, since a projector washes thin ones out.
    [[nodiscard]] double lineWidth(double width) const { return width * scale * scale; }
    [[nodiscard]] QFont font(double size = 13, QFont::Weight weight = QFont::Normal) const;
    /// Tells the `index`th of several curves or routes from the others, by dashes as well as by colour.
    [[nodiscard]] QPen seriesPen(int index, double width) const;
};

/// The theme in force. Like the application's palette, it is one for all windows.
const Theme& theme();

/// Also sets the application's style, palette, font and style sheet.
void applyTheme(const Theme& next);

QColor faded(QColor colour, double opacity);

} // namespace relaylab::ui
