#include "ui/explore/map/drags.h"

#include "ui/toolkit/theme.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct Drags {
    Q_DECLARE_TR_FUNCTIONS(Drags)
};

class PanDrag : public Drag {
public:
    PanDrag(Viewport& viewport, Position grabbed, std::function<void()> onClick)
        : viewport_(viewport), grabbed_(grabbed), onClick_(std::move(onClick)) {}

    void move(const Pointer& pointer) override { viewport_.pin(grabbed_, pointer.pixel); }
    void click() override {
        if (onClick_) {
            onClick_();
        }
    }

private:
    Viewport& viewport_;
    Position grabbed_;
    std::function<void()> onClick_;
};

class BandDrag : public Drag {
public:
    BandDrag(Workspace& workspace, const Pointer& start)
        : workspace_(workspace), start_(start.place), end_(start.place),
          kept_(start.modifiers.testFlag(Qt::ControlModifier) ? workspace.selection.picked() : Picked()) {}

    void move(const Pointer& pointer) override { end_ = pointer.place; }

    void finish() override {
        const QRectF band = QRectF(QPointF(start_.x, start_.y), QPointF(end_.x, end_.y)).normalized();
        const Scenario& scenario = workspace_.scenario();
        Picked inside;
        for (const Point& point : scenario.points) {
            if (band.contains(point.position.x, point.position.y)) {
                inside.points.push_back(point.id);
            }
        }
        for (int index = 0; index < std::ssize(scenario.zones); ++index) {
            if (band.contains(scenario.zones[index].centre.x, scenario.zones[index].centre.y)) {
                inside.zones.push_back(index);
            }
        }
        kept_.add(inside);
        workspace_.selection.pick(kept_);
    }

    void paint(MapCanvas& canvas) const override {
        canvas.painter.setPen(QPen(theme().accentText, 1));
        canvas.painter.setBrush(faded(theme().accent, 0.1));
        canvas.painter.drawRect(QRectF(canvas.viewport.toScreen(start_), canvas.viewport.toScreen(end_)));
    }

private:
    Workspace& workspace_;
    Position start_;
    Position end_;
    Picked kept_;
};

class MoveDrag : public Drag {
public:
    MoveDrag(Workspace& workspace, Position start, Picked grabbed)
        : workspace_(workspace), start_(start), moved_(workspace.selection.picked()),
          grabbed_(std::move(grabbed)) {}

    void move(const Pointer& pointer) override {
        workspace_.document.preview(
            [&](Scenario& scenario) { dropped_ = edits::move(scenario, moved_, pointer.place - start_); });
    }
    void finish() override {
        workspace_.document.commitGesture(Drags::tr("Move"));
        workspace_.editor.reportDroppedRoads(dropped_);
    }
    void click() override { workspace_.selection.pick(grabbed_); }

private:
    Workspace& workspace_;
    Position start_;
    Picked moved_;
    Picked grabbed_;
    int dropped_ = 0;
};

class ResizeDrag : public Drag {
public:
    ResizeDrag(Workspace& workspace, Position start, int zone)
        : workspace_(workspace), start_(start), zone_(zone) {}

    void move(const Pointer& pointer) override {
        workspace_.document.preview([&](Scenario& scenario) {
            Zone& zone = scenario.zones[zone_];
            zone.radiusKm = edits::tidiedRadius(zone.radiusKm + distance(zone.centre, pointer.place) -
                                                distance(zone.centre, start_));
        });
    }
    void finish() override { workspace_.document.commitGesture(Drags::tr("Resize zone")); }

private:
    Workspace& workspace_;
    Position start_;
    int zone_;
};

class NewZoneDrag : public Drag {
public:
    NewZoneDrag(Workspace& workspace, Position centre, ZoneKind kind, double clickRadiusKm)
        : workspace_(workspace), centre_(centre), kind_(kind), clickRadiusKm_(clickRadiusKm),
          announced_(workspace.view->drawsSurprises ? workspace.replanning.possibleAnnouncement()
                                                    : std::nullopt) {
        if (announced_) {
            workspace.view.set(&View::policy, Policy::Replan);
            workspace.replanning.beginSurprise(*announced_);
        }
    }
    NewZoneDrag(const NewZoneDrag&) = delete;
    NewZoneDrag& operator=(const NewZoneDrag&) = delete;
    ~NewZoneDrag() override {
        if (announced_) {
            workspace_.replanning.endSurprise(false);
        }
    }

    void move(const Pointer& pointer) override { preview(distance(centre_, pointer.place)); }
    void click() override {
        preview(clickRadiusKm_);
        finish();
    }
    void finish() override {
        if (workspace_.document.isInGesture()) {
            workspace_.document.commitGesture(announced_ ? Drags::tr("Add surprise") : Drags::tr("Add zone"));
            workspace_.selection.pick(made_);
            if (std::exchange(announced_, std::nullopt)) {
                workspace_.replanning.endSurprise(true);
            }
        }
        workspace_.view.set(&View::tool, Tool::Select);
    }

private:
    void preview(double radiusKm) {
        workspace_.document.preview([&](Scenario& scenario) {
            made_ = edits::addZone(scenario, kind_, centre_, radiusKm);
            scenario.zones.back().announced = announced_;
        });
    }

    Workspace& workspace_;
    Position centre_;
    ZoneKind kind_;
    double clickRadiusKm_;
    std::optional<Minute> announced_;
    Picked made_;
};

class ParcelEndDrag : public Drag {
public:
    ParcelEndDrag(Workspace& workspace, const Viewport& viewport, Position start, int parcel,
                  ParcelEnd Parcel::*end)
        : workspace_(workspace), viewport_(viewport), parcel_(parcel), end_(end),
          grabOffset_(placeOf(workspace.scenario(), workspace.scenario().parcels[parcel].*end) - start) {}

    void move(const Pointer& pointer) override {
        workspace_.document.preview([&](Scenario& scenario) {
            scenario.parcels[parcel_].*end_ =
                endAt(scenario, viewport_, pointer.place + grabOffset_, pointer.pixel);
        });
    }
    void finish() override { workspace_.document.commitGesture(Drags::tr("Move parcel end")); }
    void paint(MapCanvas& canvas) const override { paintSnapRings(canvas); }

private:
    Workspace& workspace_;
    const Viewport& viewport_;
    int parcel_;
    ParcelEnd Parcel::*end_;
    Position grabOffset_;
};

} // namespace

ParcelEnd endAt(const Scenario& scenario, const Viewport& viewport, Position place, QPointF pointer) {
    // Zoomed out, 500 m is smaller than a marker, so touching the marker counts too.
    for (const auto point : {scenario.snap(place), pointAt(scenario, viewport, viewport.toScreen(place)),
                             pointAt(scenario, viewport, pointer)}) {
        if (point) {
            return scenario.points[*point].id;
        }
    }
    return edits::tidied(place);
}

void paintSnapRings(MapCanvas& canvas) {
    canvas.painter.setPen(QPen(faded(theme().accentText, 0.7), 1));
    canvas.painter.setBrush(faded(theme().accent, 0.08));
    for (const Point& point : canvas.scenario.points) {
        canvas.drawCircle(point.position, canvas.scenario.parameters.snapKm);
    }
}

std::unique_ptr<Drag> panDrag(Viewport& viewport, const Pointer& start, std::function<void()> onClick) {
    return std::make_unique<PanDrag>(viewport, start.place, std::move(onClick));
}

std::unique_ptr<Drag> bandDrag(Workspace& workspace, const Pointer& start) {
    return std::make_unique<BandDrag>(workspace, start);
}

std::unique_ptr<Drag> moveDrag(Workspace& workspace, const Pointer& start, Picked grabbed) {
    return std::make_unique<MoveDrag>(workspace, start.place, std::move(grabbed));
}

std::unique_ptr<Drag> resizeDrag(Workspace& workspace, const Pointer& start, int zone) {
    return std::make_unique<ResizeDrag>(workspace, start.place, zone);
}

std::unique_ptr<Drag> newZoneDrag(Workspace& workspace, const Pointer& start, ZoneKind kind,
                                  double clickRadiusKm) {
    return std::make_unique<NewZoneDrag>(workspace, start.place, kind, clickRadiusKm);
}

std::unique_ptr<Drag> parcelEndDrag(Workspace& workspace, const Viewport& viewport, const Pointer& start,
                                    int parcel, ParcelEnd Parcel::*end) {
    return std::make_unique<ParcelEndDrag>(workspace, viewport, start.place, parcel, end);
}

} // namespace relaylab::ui
