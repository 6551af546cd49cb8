#pragma once

#include "ui/explore/map/map_layers.h"

namespace relaylab::ui {

/// The keyboard's place on the map: a ring that goes from point to point.
class MapCursor {
public:
    /// Nothing before it has been used, or once its point has gone.
    [[nodiscard]] std::optional<PointIndex> pointIn(const Scenario& scenario) const {
        return scenario.findPoint(id_);
    }
    void place(const std::string& pointId) { id_ = pointId; }
    /// To the nearest point that lies that way on the screen. It starts from `start` if it has no place yet.
    void move(const Scenario& scenario, QPointF direction, PointIndex start);
    void paint(MapCanvas& canvas) const;

private:
    std::string id_;
};

} // namespace relaylab::ui
