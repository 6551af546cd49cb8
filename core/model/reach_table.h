#pragma once

#include "core/model/equations.h"
#include "core/model/parameters.h"

#include <mutex>
#include <span>
#include <vector>

namespace relaylab::detail {

/// How far one mode can travel in a given number of slots. If a leg may span hundreds of slots, this finds
/// the few counts worth pricing without an exponential for each. A slot's row is made when any thread first
/// needs it.
class ReachTable {
public:
    /// `parameters` and `day` must outlive the table.
    ReachTable(const Parameters& parameters, Mode mode, std::span<const Conditions> day)
        : parameters_(&parameters), mode_(mode), day_(day), rows_(day.size()) {}

    /// A lower bound on the slots that a leg needs if it leaves in this slot, under the city's flow and with
    /// any zones. It is `max_leg_slots` + 1 if no count is enough.
    [[nodiscard]] int leastSlots(int slotOfDay, double km, double flowShare) const;

private:
    struct Reach {
        double flow = 0;
        double logKm = 0; ///< at the ideal flow, with a minute to spare for rounding
    };
    struct Row {
        std::once_flag once;
        std::vector<Reach> reaches;
    };

    [[nodiscard]] std::vector<Reach> reachesFrom(int slotOfDay) const;

    const Parameters* parameters_;
    Mode mode_;
    std::span<const Conditions> day_;
    mutable std::vector<Row> rows_;
};

} // namespace relaylab::detail
