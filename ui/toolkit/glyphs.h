#pragma once

#include <QIcon>
#include <QPointF>

class QPainter;

namespace relaylab::ui {

enum class Glyph {
    Play,
    Pause,
    Previous,
    Next,
    Reset,
    Close,
    Van,
    Drone,
    Parcel,
    Flag,
    Plus,
    Minus,
    Fit,
    Enlarge
};

/// A glyph is painted rather than loaded, so that it takes the theme's colour and is sharp at any size.
void paintGlyph(QPainter& painter, Glyph glyph, QPointF centre, double size, const QColor& colour);

/// The icon has the theme's text colour, unless `colour` is valid.
QIcon iconOf(Glyph glyph, const QColor& colour = {});

} // namespace relaylab::ui
