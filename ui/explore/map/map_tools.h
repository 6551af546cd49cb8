#pragma once

#include "ui/explore/map/drags.h"

namespace relaylab::ui {

/// The radius of a zone that is placed with one click. It looks the same at any zoom.
inline double usualZoneRadiusKm(const Viewport& viewport) {
    constexpr double pixels = 45;
    return pixels / viewport.pixelsPerKm();
}

/// Turns a press of the left button into a drag, according to the chosen tool.
class MapTools {
    Q_DECLARE_TR_FUNCTIONS(MapTools)

public:
    MapTools(Workspace& workspace, Viewport& viewport) : workspace_(workspace), viewport_(viewport) {}

    Drag press(const Pointer& pointer);
    /// What lies under the pointer. Of points that lie on each other, a selected one counts as the topmost.
    [[nodiscard]] Hit hitUnder(QPointF pixel) const;
    /// The point under the pointer, and those that its marker hides. Empty if there is none.
    [[nodiscard]] std::vector<PointIndex> stackUnder(QPointF pixel) const;
    /// What a click on that point does, for the keyboard and for a menu.
    void choose(PointIndex point, bool addsToSelection);
    /// Forgets a half-made parcel. False if there was none.
    bool abort();

    [[nodiscard]] Qt::CursorShape cursorAt(QPointF pixel) const;
    /// What to do next, for the tools that need an instruction.
    [[nodiscard]] QString hint() const;
    void paint(MapCanvas& canvas, QPointF pointer) const;

private:
    Drag pressToSelect(const Pointer& pointer, const Hit& hit);
    void chooseParcelEnd(const ParcelEnd& end);

    Workspace& workspace_;
    Viewport& viewport_;
    std::optional<ParcelEnd> origin_;
};

} // namespace relaylab::ui
