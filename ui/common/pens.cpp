#include "ui/common/pens.h"

#include "core/planners/planner_table.h"

#include <array>

namespace relaylab::ui {

QColor colourOf(Mode mode) {
    return mode == Mode::Vehicle ? theme().accent : QColor(0xd55e00);
}

QColor textColourOf(Mode mode) {
    return mode == Mode::Vehicle ? theme().accentText : theme().droneText;
}

QColor colourOf(ZoneKind kind) {
    return std::array{theme().storm, theme().jam, theme().warning}.at(static_cast<std::size_t>(kind));
}

QColor geneColour(PointIndex point) {
    constexpr double goldenTurn = 0.381966; // keeps any run of points far apart in hue
    const auto hue = static_cast<float>(std::fmod(0.6 + point * goldenTurn, 1.0));
    return theme().isDark ? QColor::fromHslF(hue, 0.35F, 0.3F) : QColor::fromHslF(hue, 0.55F, 0.84F);
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto between = [share](float first, float second) {
        return std::lerp(first, second, static_cast<float>(share));
    };
    return QColor::fromRgbF(between(from.redF(), to.redF()), between(from.greenF(), to.greenF()),
                            between(from.blueF(), to.blueF()));
}

QPen solidPen(const QColor& colour, double width) {
    return {colour, theme().lineWidth(width), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen optimumBand(double width) {
    return solidPen(faded(theme().optimum, theme().isDark ? 0.42 : 0.28), width);
}

QPen penOf(Mode mode, double width) {
    QPen pen = solidPen(colourOf(mode), width);
    if (mode == Mode::Drone) {
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern({2.4, 1.4});
    }
    return pen;
}

QPen penOf(Planner planner, double width) {
    const std::array colours{theme().text, theme().jam,   theme().storm,   theme().optimumText,
                             theme().mine, theme().muted, theme().warning, theme().accentText};
    const std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const PlannerEntry& entry = entryOf(planner);
    return {colours.at(static_cast<std::size_t>(entry.hue)), theme().lineWidth(width),
            styles.at(static_cast<std::size_t>(entry.dashes))};
}

} // namespace relaylab::ui
