#pragma once

#include "core/course/lessons/screen.h"

#include <QObject>

#include <algorithm>
#include <set>

namespace relaylab::ui {

enum class Tool { Select, Point, Parcel, Storm, Jam, NoFly, MyRoute };
/// The window's three views.
enum class Stage { Explore, Inspect, Present };
/// The four pictures of Inspect.
enum class Pane { Plot, Map, Population, Pages };
/// The tabs of Inspect and of Explore, in their order.
enum class RunPage { FamilyTree, Stall, Fitness, Pseudocode, Settings };
enum class PlanPage { Legs, Compare, WhatIf, Parcels, Properties, Parameters };

/// How the user has chosen to look at things. It never affects a result.
struct View {
    Stage stage = Stage::Explore;
    std::optional<Pane> enlarged;
    std::vector<Exhibit> exhibits{Exhibit::Map, Exhibit::Plot}; ///< one or two
    Tool tool = Tool::Select;
    RunPage runPage = RunPage::FamilyTree;
    PlanPage planPage = PlanPage::Legs;
    Measure measure = Measure::Cost;
    bool byEvaluations = false;
    bool isLog = false;
    bool sortsByFitness = false;
    bool whatIfRelease = false;
    bool showsCloud = true;
    bool showsOptimum = true;
    bool showsNames = true;
    std::set<Planner> overlays;
    std::vector<PointIds> routes;   ///< that a lesson draws
    Policy policy = Policy::Replan; ///< whose journey the map follows
    bool drawsSurprises = true;     ///< while a parcel is on its way

    [[nodiscard]] bool presents(Exhibit wanted) const {
        return stage == Stage::Present && std::ranges::count(exhibits, wanted) > 0;
    }
    bool operator==(const View&) const = default;
};

/// Holds the View outside the panels, so that menus and lessons can set it and a rebuilt panel finds it.
class ViewState : public QObject {
    Q_OBJECT

public:
    const View& operator*() const { return view_; }
    const View* operator->() const { return &view_; }

    template <class Value>
    void set(Value View::*member, const std::type_identity_t<Value>& value) {
        if (view_.*member != value) {
            view_.*member = value;
            emit changed();
        }
    }

    void open(PlanPage page) {
        set(&View::planPage, page);
        set(&View::stage, Stage::Explore);
    }
    void requestRename() {
        open(PlanPage::Properties);
        emit renameRequested();
    }

    void reset(const View& view = {}) {
        view_ = view;
        emit changed();
    }

signals:
    void changed();
    /// Asks the properties panel to put the cursor into the selection's name.
    void renameRequested();
    void fitRequested();

private:
    View view_;
};

} // namespace relaylab::ui
