#pragma once

#include "ui/workspace/breeding.h"
#include "ui/workspace/live_run.h"

#include <QStringList>

namespace relaylab::ui {

/// What there is to show and to say about one step. It keeps its run alive, so it outlasts an edit.
struct StepView {
    struct Timetable {
        QString caption;
        Route route;
        bool isLit = false;
    };

    /// A chromosome in the middle of the table.
    struct Row {
        int slot = 0; ///< the parents have 0 and 1, and the children 2 and 3
        QString label;
        QString note;
        Strand genes;      ///< with the fixed ends
        int firstGene = 0; ///< how many fixed ends stand before the chromosome's own genes
    };

    std::shared_ptr<const LiveRun> run;
    std::shared_ptr<const Breeding> breeding;
    int index = 0;

    [[nodiscard]] const BreedingStep& step() const { return breeding->steps[index]; }
    [[nodiscard]] const Problem& problem() const { return *run->problem; }
    /// Only for a run on routes.
    [[nodiscard]] const Trip& trip() const { return run->routes()->trip(); }
    /// Null where the step's operation is of another kind.
    template <class Kind>
    [[nodiscard]] const Kind* operation() const {
        return std::get_if<Kind>(&breeding->operations[step().operation]);
    }
    /// Null before the couple has been crossed, and where it is not.
    [[nodiscard]] const Crossover* crossover() const;
    [[nodiscard]] const Individual* parent(int side) const {
        return step().parents.at(side) < 0 ? nullptr : &breeding->parents[step().parents.at(side)];
    }
    [[nodiscard]] bool hasCouple() const { return parent(0) != nullptr; }
    /// The slot of the child, or of the lone chromosome, that this step works on.
    [[nodiscard]] int slotInHand() const { return hasCouple() ? 2 + step().side : 1; }
    [[nodiscard]] std::vector<Row> rows() const;
    /// The phases of a child's making, and which of them this step is in, or -1.
    [[nodiscard]] std::pair<QStringList, int> phases() const;
    /// Whether this step has added a member to the new generation.
    [[nodiscard]] bool hasJustJoined() const {
        return step().filled > (index > 0 ? breeding->steps[index - 1].filled : 0);
    }
    /// The timetables that the chromosome in hand has had so far. Empty for a step that does not time it.
    [[nodiscard]] std::vector<Timetable> timetables() const;

    bool operator==(const StepView&) const = default;
};

} // namespace relaylab::ui
