#pragma once

#include "core/planners/planner.h"

#include <QObject>

#include <set>

namespace relaylab::ui {

enum class Tool { Select, Point, Parcel, Storm, Jam, NoFly, MyRoute };
/// The tabs above and below the generation slider, in their order.
enum class RunPage { Convergence, Population, FamilyTree, Stall, Pseudocode };
enum class PlanPage { Legs, Compare, WhatIf, Parcels, Properties, Parameters };
enum class Measure { Cost, Gap, Fitness, Diversity, Operators };

/// How the user has chosen to look at things. It never affects a result.
struct View {
    Tool tool = Tool::Select;
    RunPage runPage = RunPage::Convergence;
    PlanPage planPage = PlanPage::Legs;
    Measure measure = Measure::Cost;
    bool byEvaluations = false;
    bool populationAsPlot = false;
    bool whatIfRelease = false;
    bool showsCloud = true;
    bool showsOptimum = true;
    bool showsNames = true;
    std::set<Planner> overlays;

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

    void requestRename() {
        set(&View::planPage, PlanPage::Properties);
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
